import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { settled } from '../../controllers/settled.js';
import { SheetController } from '../../controllers/sheet-controller.js';
import { byId } from '../../screen/tree.js';
import { renderSheetHeader } from '../controls/sheet-header.js';
import type { PanesController } from './panes-controller.js';

interface Host extends ReactiveElement {
  readonly sheetLabel: string;
  readonly closeLabel: string;
  back(): boolean;
}

/** Shows one pane as a sheet while the plan says so. Only its slot moves: the user's nodes stay, and keep their state. */
export class PaneSheetController implements ReactiveController {
  readonly #host: Host;
  readonly #panes: PanesController;
  readonly #pane: string;
  readonly #sheet: SheetController;
  #isInSheet = false;
  #isShown = false;
  /** How far the pane was scrolled when it last showed, for the box that shows it next. */
  #offset = 0;
  #owesOffset = false;

  constructor(host: Host, panes: PanesController, pane: string) {
    this.#host = host;
    this.#panes = panes;
    this.#pane = pane;
    this.#sheet = new SheetController(host, { dismiss: panes.goBack, close: () => host.back() });
    host.addController(this);
  }

  hostUpdate(): void {
    const { plan, screen, motion } = this.#panes;
    const isInSheet = plan.sheet !== undefined;
    const isShown = plan.places.has(this.#pane);
    const changesBox = isInSheet !== this.#isInSheet;
    const mayNeedOffset = changesBox || (isInSheet && !isShown);
    if (this.#isShown && mayNeedOffset) this.#offset = this.#scroller?.scrollTop ?? 0;
    if (changesBox) this.#owesOffset = this.#offset > 0;
    this.#isInSheet = isInSheet;
    this.#isShown = isShown;

    const side = screen.sizeClass === 'compact' ? 'bottom' : 'end';
    this.#sheet.present({
      open: isInSheet && isShown,
      modal: true,
      side,
      screen,
      duration: isInSheet ? motion.duration : 0,
    });
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#isInSheet) return nothing;
    const { sheetLabel, closeLabel } = this.#host;
    const lone = this.#panes.slots.shownIn(this.#pane).length < 2;
    return this.#sheet.render(
      { part: 'sheet', label: sheetLabel },
      html`
        ${renderSheetHeader(sheetLabel, { label: closeLabel, onClick: this.#panes.goBack })}
        <div
          id="content"
          class="scroller content ${classMap({ lone })}"
          part="content"
          tabindex="0"
          data-view=${this.#pane}
        >
          <slot name=${this.#pane}></slot>
        </div>
      `,
    );
  }

  hostUpdated(): void {
    if (!this.#owesOffset || !this.#isShown) return;
    this.#owesOffset = false;
    void settled().then(() => this.#scroller?.scrollTo({ top: this.#offset }));
  }

  get #scroller(): HTMLElement | null {
    return this.#isInSheet ? byId(this.#host, 'content') : this.#panes.grid.boxOf(this.#pane);
  }
}
