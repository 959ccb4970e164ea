import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { AnnouncerController } from '../../controllers/announcer-controller.js';
import { isModified } from '../../controllers/input-events.js';
import { settled } from '../../controllers/settled.js';
import { fitToViewport } from '../../controllers/sheet-viewport.js';
import { cycleDetent, detentsOf, ROOM_FOR_ACTIONS, stepDetent, type Detents } from '../../core/detents.js';
import type { SheetSide } from '../../core/sheet-state.js';
import { byId } from '../../screen/tree.js';

export interface DetentChangeDetail {
  detent: number;
}

interface Host extends ReactiveElement {
  readonly detents?: number[] | string;
  detent?: number;
  readonly handleLabel: string;
}

const STEPS_BY_KEY: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, Home: -Infinity, End: Infinity };

/** The heights at which a bottom sheet rests, and the handle that steps through them. */
export class DetentsController {
  /** Nothing while the sheet has none, or is not at the bottom. */
  inForce?: Detents;

  readonly #host: Host;
  readonly #rules: AdoptedRules;
  readonly #detentChange: AnnouncerController<DetentChangeDetail>;

  constructor(host: Host) {
    this.#host = host;
    this.#rules = new AdoptedRules(() => host.shadowRoot);
    this.#detentChange = new AnnouncerController(host, 'detent-change');
  }

  /** Call before the host renders. */
  present(side: SheetSide): void {
    const { detents: list, detent = 0 } = this.#host;
    const detents = Array.isArray(list) ? detentsOf(list, detent) : undefined;
    if (detents && detents.current !== detent) this.#host.detent = detents.current;
    if (detents) this.#detentChange.announce({ detent: detents.current });
    this.inForce = side === 'bottom' ? detents : undefined;
  }

  /** Call when the sheet has seen where it is coming from. */
  applyHeight(): void {
    this.#rules.set(this.inForce ? heightRules(this.inForce) : '');
    if (this.inForce) void settled().then(() => this.#keepHandleInWindow());
  }

  renderHandle(): TemplateResult | typeof nothing {
    if (!this.inForce) return nothing;
    const { all, current } = this.inForce;
    return html`
      <button
        id="handle"
        class="handle"
        part="handle"
        aria-label=${this.#host.handleLabel}
        aria-expanded=${current === all.at(-1)}
        @click=${this.#onClick}
        @keydown=${this.#onKeydown}
      ></button>
    `;
  }

  /** The code for drags does this from then on, but it may come late or never. */
  #keepHandleInWindow(): void {
    const dialog = byId<HTMLDialogElement>(this.#host, 'dialog');
    if (dialog?.open) fitToViewport(dialog);
  }

  readonly #onClick = (): void => {
    if (this.inForce) this.#host.detent = cycleDetent(this.inForce);
  };

  readonly #onKeydown = (event: KeyboardEvent): void => {
    const steps = STEPS_BY_KEY[event.key];
    if (!this.inForce || steps === undefined || isModified(event)) return;
    event.preventDefault();
    this.#host.detent = stepDetent(this.inForce, steps);
  };
}

/** A standard sheet takes the room of its lowest detent, and covers what it rises over. */
function heightRules({ all, current }: Detents): string {
  return `
    dialog.standard { margin-top: ${(all[0] - 1) * 100}dvh }
    dialog > .panel { height: ${current * 100}dvh }
    @media (height < ${ROOM_FOR_ACTIONS / current}px) {
      .content { min-height: var(--_below-header) }
    }
  `;
}
