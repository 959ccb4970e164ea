/*
 * Each element's shadow tree has a fixed shape, so it is built once and then has its properties set. A template
 * library would add an eighth to what every visitor downloads, to do the same.
 */

export type Properties<T> = Partial<Omit<T, 'part'>> & { part?: string };

/** Sets the properties that differ, so that an update which changes nothing touches nothing. */
export function assign<T extends object>(target: T, properties: Properties<T>): T {
  for (const name in properties as T) if (target[name] !== (properties as T)[name]) target[name] = (properties as T)[name];
  return target;
}

/** Gives one of the kit's own boxes its inline style. Writing the same text again would restyle it. */
export function restyle(box: HTMLElement & { written?: string }, declarations: string): void {
  if (box.written !== declarations) box.style.cssText = box.written = declarations;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<HTMLElementTagNameMap[Tag]>,
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  // Styles find a part by its class, which is shorter and quicker to match.
  element.classList.add(...element.part);
  element.append(...children);
  return element;
}

export const slot = (name = '', ...fallback: Node[]): HTMLSlotElement => create('slot', { name }, ...fallback);

/** A box that users can style as `::part(name)`. */
export const part = (name: string, ...children: Node[]): HTMLDivElement => create('div', { part: name }, ...children);

/** Puts a node into a parent unless it is there, since moving it would lay it out anew. */
export const place = (node: Node, parent: Element): unknown => node.parentNode === parent || parent.append(node);

/** Whether a key is held that makes a press or click the browser's to handle. */
export const isModified = (event: MouseEvent | KeyboardEvent): boolean => event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;

/** One of the kit's own buttons. The `iconButtons` styles draw its icon. */
export const iconButton = (name: 'menu' | 'back' | 'close', onclick: () => void): HTMLButtonElement =>
  create('button', { part: `${name}-button`, onclick });

/** The class that makes a lone child fill its box. */
export const fillIfLone = (box: Element, children: number): boolean => box.classList.toggle('_lone', children < 2);
