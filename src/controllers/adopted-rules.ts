import type { CSSResult } from 'lit';

/**
 * Rules that script works out, for a shadow root or the document. Unlike a `style` attribute, they are not the user's to
 * overwrite, and they leave the user's own rules in charge. Only checked values may go into them.
 */
export class AdoptedRules {
  readonly #root: () => DocumentOrShadowRoot | null;
  #sheet?: CSSStyleSheet;
  #rules = '';

  constructor(root: () => DocumentOrShadowRoot | null) {
    this.#root = root;
  }

  /** Replaces the rules, and returns whether they differ from the last. */
  set(rules: string): boolean {
    const root = this.#root();
    if (!root || rules === this.#rules) return false;
    this.#rules = rules;

    const others = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    // A new one each time: Safari applies outdated rules from a sheet that is adopted again.
    this.#sheet = new CSSStyleSheet();
    this.#sheet.replaceSync(rules);
    root.adoptedStyleSheets = rules ? [...others, this.#sheet] : others;
    return true;
  }

  clear(): void {
    this.set('');
  }
}

/** Adds the styles of a part that has loaded on first use. They go first, so that a subclass's own still win. */
export function addStyles({ shadowRoot }: Element, { styleSheet }: CSSResult): void {
  if (!shadowRoot || !styleSheet || shadowRoot.adoptedStyleSheets.includes(styleSheet)) return;
  shadowRoot.adoptedStyleSheets = [styleSheet, ...shadowRoot.adoptedStyleSheets];
}
