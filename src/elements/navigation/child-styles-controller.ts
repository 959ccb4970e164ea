import type { ReactiveController, ReactiveElement } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { childStyles } from './adaptive-navigation.styles.js';

/** Shared, since the rules of one navigation also reach the others that have its tag. */
const destinationTags = new Set(['nav-destination']);

/** `::slotted` cannot reach into wrappers, so the styles for a navigation's children go to the tree that they are in. */
export class ChildStylesController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #destinations: () => Element[];
  #rules?: AdoptedRules;
  #styledTags = '';

  constructor(host: ReactiveElement, destinations: () => Element[]) {
    this.#host = host;
    this.#destinations = destinations;
    host.addController(this);
  }

  hostConnected(): void {
    const tree = this.#host.getRootNode() as Document | ShadowRoot;
    this.#rules = new AdoptedRules(() => tree);
    this.#styledTags = '';
  }

  /** Either element may be a subclass, under a tag of its own. */
  hostUpdate(): void {
    for (const { localName } of this.#destinations()) destinationTags.add(localName);
    const tags = [...destinationTags];
    if (tags.join() === this.#styledTags) return;
    this.#styledTags = tags.join();
    this.#rules?.set(childStyles(this.#host.localName, tags).cssText);
  }

  hostDisconnected(): void {
    this.#rules?.clear();
    this.#rules = undefined;
  }
}
