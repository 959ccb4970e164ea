import { html, noChange, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { move } from '../../controllers/motion.js';
import { reveal } from '../../controllers/reveal.js';
import { ScrollersController } from '../../controllers/scrollers-controller.js';
import type { SlotsController } from '../../controllers/slots-controller.js';
import type { Hinge } from '../../core/grid.js';
import { SIDE_PANE_WIDTH } from '../../core/measures.js';
import { areaOf, boxOrder, collapsedPane, columnsOf, paneGridStyle, type PanePlan } from '../../core/pane-grid.js';
import { towardEnd, type Direction } from '../../core/screen-info.js';
import { byId } from '../../screen/tree.js';
import { HandleController } from './handle-controller.js';
import type { PaneLayoutHost } from './pane-layout-host.js';
import { SplitController } from './split-controller.js';

/** How far a pane slides as it fades in or out. */
const SLIDE = 'var(--adaptive-pane-slide, 48px)';

export type Travel = 'forward' | 'back';

export interface GridRequest {
  readonly panes: readonly string[];
  readonly plan: PanePlan;
  readonly hinge?: Hinge;
  /** Which way the user has gone, if this update is for that. */
  readonly travel?: Travel;
  readonly dir: Direction;
  readonly duration: number;
}

/** The boxes of a layout's panes: where they are placed, and how they move. */
export class GridController implements ReactiveController {
  readonly handle: HandleController;

  /** For the next render only: boxes that a swipe has set moving already, and that do not fade. */
  ownMotions?: ReadonlyMap<Element, Animation | undefined>;

  readonly #host: PaneLayoutHost;
  readonly #slots: SlotsController;
  readonly #split: SplitController;
  #request: GridRequest = { panes: [], plan: { places: new Map(), stacked: false }, dir: 'ltr', duration: 0 };
  #order: string[] = [];
  #columnsBefore: string[] = [];
  /** A box that is moved in the DOM forgets how far it was scrolled. */
  #offsetsToKeep = new Map<string, number>();

  constructor(host: PaneLayoutHost, slots: SlotsController) {
    this.#host = host;
    this.#slots = slots;
    this.#split = new SplitController(host);
    this.handle = new HandleController(host, this.#split);
    new ScrollersController(host);
    host.addController(this);
  }

  boxOf(pane: string): HTMLElement | null {
    return byId(this.#host, this.#idOf(pane));
  }

  /** Call before the host renders. */
  present(request: GridRequest): void {
    const { panes, plan, hinge } = request;
    const order = boxOrder(this.#order, panes, plan);
    const isReordered = this.#order.some((pane, index) => pane !== order[index]);
    if (isReordered) this.#offsetsToKeep = new Map(this.#order.map((pane) => [pane, this.boxOf(pane)?.scrollTop ?? 0]));
    this.#order = order;
    this.#columnsBefore = columnsOf(this.#request.plan);
    this.#request = request;

    const [first, second] = columnsOf(plan);
    const hasHandle = this.#host.resizable && !hinge && second !== undefined;
    const divided = {
      firstId: this.#idOf(first),
      secondId: this.#idOf(second),
      stacked: plan.stacked,
      limits: plan.widths ?? {},
    };
    this.handle.present(hasHandle ? divided : undefined);
  }

  /** @param renderContent What goes in the box of a pane. */
  render(renderContent: (pane: string) => unknown): TemplateResult {
    const { plan, hinge } = this.#request;
    const boxes = repeat(
      this.#order,
      (pane) => pane,
      (pane) => this.#renderPane(pane, renderContent(pane)),
    );
    return html`<div id="grid" class="grid" .style=${paneGridStyle(plan, hinge, this.#split.current(plan.stacked))}>
      ${boxes}
    </div>`;
  }

  hostUpdated(): void {
    for (const [pane, top] of this.#offsetsToKeep) {
      if (top > 0) this.boxOf(pane)?.scrollTo({ top });
    }
    this.#offsetsToKeep.clear();
    this.ownMotions = undefined;
    if (this.#request.travel) this.#slideColumns();
  }

  #idOf(pane: string): string {
    return `pane-${this.#order.indexOf(pane)}`;
  }

  #renderPane(pane: string, content: unknown): TemplateResult {
    const { plan, hinge } = this.#request;
    const columns = columnsOf(plan);
    const area = areaOf(plan, pane);
    const classes = {
      lone: this.#slots.shownIn(pane).length < 2,
      collapsed: !hinge && collapsedPane(plan, this.#host.split) === pane,
    };
    const isList = plan.main ? pane !== plan.main : columns.length > 1 && pane === columns[0];
    // A pane that leaves keeps its area, and fades out where it was.
    const style = area ? `grid-area: ${area}` : noChange;

    return html`
      <div
        id=${this.#idOf(pane)}
        class="scroller pane ${classMap(classes)}"
        part="pane"
        tabindex="0"
        data-view=${pane}
        ?data-list=${isList}
        .style=${style}
        ${reveal(area !== undefined, { animate: this.#fade })}
      >
        ${content}
      </div>
      ${pane === columns[0] ? this.handle.render() : nothing}
    `;
  }

  readonly #fade = (box: HTMLElement, leaving: boolean): (Animation | undefined)[] => {
    if (this.ownMotions?.has(box)) return [this.ownMotions.get(box)];
    const { travel, dir, duration } = this.#request;
    const ahead = travel === 'back' ? -1 : 1;
    const translate = `calc(${towardEnd(dir, leaving ? -ahead : ahead)} * ${SLIDE})`;
    // After a resize there is no place left for a pane to leave from.
    return [move(box, { opacity: 0, translate }, { duration: leaving && !travel ? 0 : duration, leaving })];
  };

  /** A pane that stays, but in another column, slides across. */
  #slideColumns(): void {
    const { plan, dir, duration } = this.#request;
    for (const [index, pane] of columnsOf(plan).entries()) {
      const indexBefore = this.#columnsBefore.indexOf(pane);
      if (indexBefore === -1 || indexBefore === index) continue;
      const distance = towardEnd(dir, (indexBefore - index) * (plan.widths?.side ?? SIDE_PANE_WIDTH));
      move(this.boxOf(pane), { translate: `${distance}px` }, { duration });
    }
  }
}
