import { html, type ReactiveElement, type TemplateResult } from 'lit';
import type { FocusCandidate } from '../../../controllers/focus.js';
import type { SlotsController } from '../../../controllers/slots-controller.js';
import type { Size } from '../../../core/box.js';
import { FAB_MARGIN, FAB_SIZE } from '../../../core/measures.js';
import { isStanding, isWide, type NavigationMode } from '../../../core/navigation-mode.js';
import { SizeController } from '../../../screen/size-controller.js';
import { byId, isWithin } from '../../../screen/tree.js';

/** Which of its FABs a scaffold shows, whether that floats, and how the snackbar keeps clear of it. */
export class FabController {
  readonly #host: ReactiveElement;
  readonly #slots: SlotsController;
  readonly #mode: () => NavigationMode;
  /** Until the FAB has been measured, both are what the first-paint stylesheet has taken them for. */
  #isWiderThanRail?: boolean;
  #height = FAB_SIZE;

  constructor(host: ReactiveElement, slots: SlotsController, mode: () => NavigationMode) {
    this.#host = host;
    this.#slots = slots;
    this.#mode = mode;
    const size = new SizeController(host, {
      target: () => (this.#needsMeasuring ? byId(host, 'fab') : null),
      onResize: (box) => this.#onResize(box),
    });
    // The rail may have come, or changed, around a FAB whose size has not.
    host.addController({ hostUpdated: () => size.remeasure() });
  }

  get floats(): boolean {
    return this.#slot !== undefined && (!isStanding(this.#mode()) || this.leavesRail);
  }

  /** Whether the FAB is to be rendered outside the column that it usually heads. */
  get leavesRail(): boolean {
    return this.#mode() === 'rail' && (this.#isWiderThanRail ?? this.#slot === 'extended-fab');
  }

  /** The slot that shows. Either FAB does for both when it is alone. */
  get #slot(): string | undefined {
    const preferred = isWide(this.#mode()) ? ['extended-fab', 'fab'] : ['fab', 'extended-fab'];
    return preferred.find((name) => this.#slots.has(name));
  }

  get #needsMeasuring(): boolean {
    return this.#slot !== undefined && (this.#mode() === 'rail' || (this.floats && this.#slots.has('snackbar')));
  }

  /** One FAB takes over the focus of the other. */
  focusFallback(lost: Element): FocusCandidate[] {
    const slot = this.#slot;
    return slot && isWithin(lost, byId(this.#host, 'fab')) ? this.#slots.shownIn(slot) : [];
  }

  render(label: string): TemplateResult {
    const slot = this.#slot;
    const names = this.floats ? 'fab floating' : 'fab';
    return html`
      <section id="fab" class=${names} part=${names} aria-label=${label} ?hidden=${!slot}>
        <slot name="fab" ?hidden=${slot !== 'fab'}></slot>
        <slot name="extended-fab" ?hidden=${slot !== 'extended-fab'}></slot>
      </section>
    `;
  }

  /** It is there while empty too, since a live region that arrives with its text is not announced. */
  renderSnackbar(): TemplateResult {
    const clearance =
      this.floats && this.#slots.has('snackbar') ? `padding-bottom: ${this.#height + FAB_MARGIN}px` : '';
    return html`
      <div class="snackbar" part="snackbar" aria-live="polite" .style=${clearance}><slot name="snackbar"></slot></div>
    `;
  }

  #onResize({ width, height }: Size): boolean {
    const { leavesRail } = this;
    const movesSnackbar = height !== this.#height && this.#slots.has('snackbar');
    this.#height = height;
    if (this.#mode() === 'rail') this.#isWiderThanRail = width > (byId(this.#host, 'start-column')?.offsetWidth ?? 0);

    const changed = movesSnackbar || this.leavesRail !== leavesRail;
    if (changed) this.#host.requestUpdate();
    return changed;
  }
}
