import { hasDocument } from '../screen/device.js';

/**
 * Registers a tag, unless another copy of the kit already has. On a server it registers nothing: a shadow tree depends
 * on children and sizes that a server cannot see, so the first-paint stylesheet stands in for it.
 */
export function define(tag: string, element: CustomElementConstructor): void {
  if (hasDocument && !customElements.get(tag)) customElements.define(tag, element);
}
