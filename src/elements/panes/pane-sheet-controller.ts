import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { viewsWithin } from '../../controllers/scrollers.js';
import { settled } from '../../controllers/settled.js';
import { SheetController } from '../../controllers/sheet-controller.js';
import type { PaneKey } from '../../core/back-stack.js';
import { byId } from '../../screen/tree.js';
import { renderSheetHeader } from '../controls/sheet-header.js';
import type { PanesController } from './panes-controller.js';

interface Host extends ReactiveElement {
  readonly sheetLabel: string;
  readonly closeLabel: string;
  back(): boolean;
}

interface Position {
  readonly key: PaneKey | undefined;
  /** Of the pane's box. */
  readonly top: number;
  /** Of the scrollers in the pane, which Firefox puts back at their top when their slot moves. */
  readonly innerTops: ReadonlyMap<Element, number>;
}

/** Shows one pane as a sheet while the plan says so. Only its slot moves: the user's nodes stay, and keep their state. */
export class PaneSheetController implements ReactiveController {
  readonly #host: Host;
  readonly #panes: PanesController;
  readonly #pane: string;
  /** Made when the pane first goes into a sheet. */
  #sheet?: SheetController;
  #isInSheet = false;
  #isShown = false;
  /** Where the reader was when the pane last showed, for the box that shows it next. */
  #position?: Position;
  #owesPosition = false;

  constructor(host: Host, panes: PanesController, pane: string) {
    this.#host = host;
    this.#panes = panes;
    this.#pane = pane;
    host.addController(this);
  }

  hostUpdate(): void {
    const { plan, screen, motion } = this.#panes;
    const isInSheet = plan.sheet !== undefined;
    const isShown = plan.places.has(this.#pane);
    const changesBox = isInSheet !== this.#isInSheet;
    const mayNeedOffset = changesBox || (isInSheet && !isShown);
    if (this.#isShown && mayNeedOffset) this.#position = this.#readPosition();
    if (changesBox) this.#owesPosition = true;
    this.#isInSheet = isInSheet;
    this.#isShown = isShown;

    if (isInSheet) {
      this.#sheet ??= new SheetController(this.#host, { dismiss: this.#panes.goBack, close: () => this.#host.back() });
    }
    const side = screen.sizeClass === 'compact' ? 'bottom' : 'end';
    this.#sheet?.present({
      open: isInSheet && isShown,
      modal: true,
      side,
      screen,
      duration: isInSheet ? motion.duration : 0,
    });
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#sheet || !this.#isInSheet) return nothing;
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
    const position = this.#position;
    if (!this.#owesPosition || !this.#isShown) return;
    this.#owesPosition = false;
    if (position) void settled().then(() => this.#returnTo(position));
  }

  /** Undefined while nothing is scrolled. */
  #readPosition(): Position | undefined {
    const { slots, scroll } = this.#panes;
    const top = this.#scroller?.scrollTop ?? 0;
    const inner = slots.shownIn(this.#pane).flatMap((content) => [content, ...viewsWithin(content)]);
    const innerTops = new Map(inner.filter((box) => box.scrollTop > 0).map((box) => [box, box.scrollTop]));
    return top > 0 || innerTops.size > 0 ? { key: scroll.keyOf(this.#pane), top, innerTops } : undefined;
  }

  #returnTo({ key, top, innerTops }: Position): void {
    // A new key starts at the top.
    if (key !== this.#panes.scroll.keyOf(this.#pane)) return;
    this.#scroller?.scrollTo({ top });
    for (const [box, innerTop] of innerTops) box.scrollTo({ top: innerTop });
  }

  get #scroller(): HTMLElement | null {
    return this.#isInSheet ? byId(this.#host, 'content') : this.#panes.grid.boxOf(this.#pane);
  }
}
