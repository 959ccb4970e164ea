import { FrameTask } from '../../../controllers/frame-task.js';
import { pathOf } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

/** The slots whose boxes stick. */
const STICKY_SLOTS = /-navigation$|fab$/;

/**
 * A sticky box is a stacking context, so a fixed dialog that is written in a bar or a standard sheet cannot rise above
 * what is outside that box. While such an overlay shows, this lends its `z-index` to the box.
 */
export class OverlayLift {
  readonly #host: AdaptiveScaffold;
  readonly #mutations = new MutationObserver((records) => this.#onMutations(records));
  readonly #lifting = new FrameTask(() => this.#lift());
  /** Elements in which an overlay may have appeared. */
  readonly #changed = new Set<Element>();
  #overlays: Element[] = [];
  #lifted: HTMLElement[] = [];

  constructor(host: AdaptiveScaffold, signal: AbortSignal) {
    this.#host = host;
    // The body is left out, since it does not stick and changes the most.
    const observeRegions = (): void => {
      this.#mutations.disconnect();
      for (const child of host.querySelectorAll(':scope > [slot]')) {
        if (!STICKY_SLOTS.test(child.slot)) continue;
        this.#mutations.observe(child, { subtree: true, childList: true, attributes: true });
        this.#changed.add(child);
      }
      this.#lifting.schedule();
    };
    observeRegions();
    const onSlotChange = ({ target }: Event): void => {
      if (target instanceof HTMLSlotElement && STICKY_SLOTS.test(target.name)) observeRegions();
    };
    host.renderRoot.addEventListener('slotchange', onSlotChange, { signal });

    signal.addEventListener('abort', () => {
      this.#mutations.disconnect();
      this.#lifting.cancel();
      this.#lower();
    });
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes) {
        if (node instanceof Element) this.#changed.add(node);
      }
    }
    this.#lifting.schedule();
  }

  #lift(): void {
    const candidates = new Set([...this.#overlays, ...[...this.#changed].flatMap(withDescendants)]);
    this.#changed.clear();
    this.#overlays = [...candidates].filter(isOverlay);

    this.#lower();
    for (const overlay of this.#overlays) {
      const box = pathOf(overlay).find((ancestor) => this.#isStickyBox(ancestor));
      const isHigher = box instanceof HTMLElement && layerOf(overlay) > layerOf(box);
      if (!isHigher) continue;
      box.style.zIndex = String(layerOf(overlay));
      this.#lifted.push(box);
    }
  }

  #lower(): void {
    for (const box of this.#lifted.splice(0)) box.style.zIndex = '';
  }

  #isStickyBox(box: Element): boolean {
    return box.getRootNode() === this.#host.renderRoot && getComputedStyle(box).position === 'sticky';
  }
}

/** A library's dialog is opened by an attribute of its host, and has its box in a shadow root. */
function withDescendants(element: Element): Element[] {
  return [element, ...element.querySelectorAll('*'), ...(element.shadowRoot?.querySelectorAll('*') ?? [])];
}

function isOverlay(element: Element): boolean {
  return getComputedStyle(element).position === 'fixed' && element.checkVisibility({ visibilityProperty: true });
}

function layerOf(element: Element): number {
  return Number(getComputedStyle(element).zIndex) || 0;
}
