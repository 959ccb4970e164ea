/**
 * Returns a way to give a shadow root or document rules of its own. Unlike a `style` attribute, they are not the user's to
 * overwrite and leave the user's own rules in charge. Only checked values may go into the rules. It tells whether they changed.
 */
export function ownRules(root: DocumentOrShadowRoot): (rules: string) => boolean {
  let sheet: CSSStyleSheet | undefined;
  let last = '';
  return (rules) => {
    if (rules === last) return false;
    const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
    // A new one each time: Safari applies outdated rules from a sheet that is adopted again.
    (sheet = new CSSStyleSheet()).replaceSync((last = rules));
    root.adoptedStyleSheets = rules ? [...others, sheet] : others;
    return true;
  };
}
