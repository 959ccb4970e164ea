import type { ReactiveController, ReactiveElement } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { childStyles } from './adaptive-navigation.styles.js';

/** Shared, since the rules of one navigation also reach the others that have its tag. */
const itemTags = new Set(['nav-destination']);

/** `::slotted` cannot reach into wrappers, so the styles for a navigation's children go to the tree that they are in. */
export class ChildStylesController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #items: () => Element[];
  #rules?: AdoptedRules;
  #styledTags = '';

  constructor(host: ReactiveElement, items: () => Element[]) {
    this.#host = host;
    this.#items = items;
    host.addController(this);
  }

  hostConnected(): void {
    const tree = this.#host.getRootNode() as Document | ShadowRoot;
    this.#rules = new AdoptedRules(() => tree);
    this.#styledTags = '';
  }

  /** Any of the elements may be a subclass, under a tag of its own. */
  hostUpdate(): void {
    for (const { localName } of this.#items()) itemTags.add(localName);
    const tags = [...itemTags];
    if (tags.join() === this.#styledTags) return;
    this.#styledTags = tags.join();
    this.#rules?.set(childStyles(this.#host.localName, tags).cssText);
  }

  hostDisconnected(): void {
    this.#rules?.clear();
    this.#rules = undefined;
  }
}
