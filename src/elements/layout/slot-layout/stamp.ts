/**
 * The mark is an attribute, so that it survives when a library saves and restores the page as HTML. It is on the copies
 * too, for one that takes a template's attributes from the server and leaves the copies.
 */
const MARK = 'data-stamped';

/** Puts a copy of each template's content after it, in the same slot, unless that has been done. */
export function stamp(childrenOfOneSlot: Element[]): void {
  const templates = childrenOfOneSlot.filter((child) => child instanceof HTMLTemplateElement);
  const copies = childrenOfOneSlot.filter((child) => !(child instanceof HTMLTemplateElement));

  for (const [index, template] of templates.entries()) {
    const mark = String(index);
    if (template.hasAttribute(MARK) || copies.some((copy) => copy.getAttribute(MARK) === mark)) continue;
    const elements = copyContent(template);
    for (const element of [template, ...elements]) element.setAttribute(MARK, mark);
    template.after(...elements);
  }
}

function copyContent(template: HTMLTemplateElement): Element[] {
  const elements = [...document.importNode(template.content, true).childNodes].flatMap(asElement);
  for (const element of elements) {
    if (template.slot) element.slot = template.slot;
    for (const name of ['data-enter', 'data-exit']) {
      const value = template.getAttribute(name);
      if (value && !element.hasAttribute(name)) element.setAttribute(name, value);
    }
  }
  return elements;
}

/** Text cannot name a slot, so it gets a `<span>`. Spaces between words count as text, and indentation does not. */
function asElement(node: Node): Element[] {
  if (node instanceof Element) return [node];
  if (!(node instanceof Text) || !/\S|^ +$/.test(node.data)) return [];
  const span = document.createElement('span');
  span.append(node);
  return [span];
}
