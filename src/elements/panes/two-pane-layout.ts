import { html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Adaptive } from '../../core/adaptive-value.js';
import { topOf, type Stack } from '../../core/back-stack.js';
import { shares } from '../../core/lists.js';
import { fitsTwoPanes } from '../../core/measures.js';
import type { PanePlan } from '../../core/pane-grid.js';
import { length, share } from '../../core/quantities.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { readOrThrow, readOrWarn } from '../../core/refusal.js';
import { completeStarts, lengthUpToRoute, resolveStack, routesShown } from '../../core/route-arrangement.js';
import type { RoutePair, Starts } from '../../core/route-arrangement.js';
import { scrollerStyles, sharedStyles } from '../../styles/shared.styles.js';
import { define } from '../define.js';
import { attributeOf, input, resolveInput } from '../input.js';
import { PanesController } from './panes-controller.js';
import { paneStyles } from './panes.styles.js';

const PANE_MODES = ['single', 'horizontal', 'vertical'] as const;
export type PaneMode = (typeof PANE_MODES)[number];

const SIDES = ['first', 'second'] as const;

export interface RouteOptions {
  /** Where the route shows when there are two panes. The default is `second`. */
  pane?: 'first' | 'second';
  /** Adds no entry if the route is already in front. */
  singleTop?: boolean;
  /** First goes back to this route. */
  popUpTo?: string;
}

/**
 * Two panes over one back stack. One pane shows the newest entry; two show each pane's newest.
 *
 * @tag two-pane-layout
 * @slot route - Each child's slot name is a route.
 * @csspart pane - The box of any pane, which scrolls it.
 * @csspart drag-handle - The handle between the two panes.
 * @cssprop --adaptive-pane-slide - How far a pane slides as it comes or goes: 48 px.
 * @fires {CustomEvent<PaneChangeDetail>} pane-change - The current route or the visible ones changed.
 * @fires {CustomEvent<PaneChangeDetail>} pane-back - The user is about to go back from the route in `detail`. Cancel it to let a router do that.
 * @fires {CustomEvent<SplitChangeDetail>} split-change - The user has reset the drag handle, or finished moving it.
 */
export class TwoPaneLayout extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, scrollerStyles, paneStyles];

  /** One pane, two side by side, or two stacked. Adaptive. Unset, there are two across a fold or from `expanded`. */
  @input(adaptive) declare paneMode?: Adaptive<PaneMode>;

  /** The route that a single pane starts with. Unset, it is the first pane's. */
  @input(text) declare singleStart?: string;

  /** The route that the first pane starts with. Unset, it is `single-start`, else the first child. */
  @input(text) declare firstStart?: string;

  /** The route that the second pane starts with. Unset, it is the first other child. */
  @input(text) declare secondStart?: string;

  /** Puts a drag handle between the two panes. */
  @input(flag, false) declare resizable: boolean;

  /** The first pane's share of the room. */
  @input(share) declare split?: number;

  /** The shares that the drag handle snaps to. */
  @input(shares) declare splitAnchors?: number[] | string;

  /** The width that the first pane prefers, up to half the room. Adaptive. Unset, the two panes are equal. */
  @input(adaptive) declare paneWidth?: Adaptive<number>;

  /** The least width of the first pane while another is beside it, whatever `split` or a drag says. */
  @input(length) declare minPaneWidth?: number;

  /** The greatest width of the first pane while another is beside it, whatever `split` or a drag says. */
  @input(length) declare maxPaneWidth?: number;

  /** A name under which `split` is kept from one visit to the next. */
  @input(text) declare persist?: string;

  /** Lets the browser's Back and Forward walk the routes, for pages with no router. */
  @input(flag, false) declare browserHistory: boolean;

  /** Lets a drag from the start edge slide a lone pane off the one behind it. */
  @input(flag, false) declare swipeBack: boolean;

  /** The name of the drag handle. */
  @input(text, 'Resize panes') declare resizeLabel: string;

  readonly #panes: PanesController = new PanesController(this, {
    // It stands for whichever start applies.
    start: { pane: '' },
    panes: () => this.#routes,
    front: () => topOf(this.#stack),
    plan: () => this.#plan(),
    paneAfterBack: () => this.#stack[this.#newestIndex - 1]?.pane,
  });

  /** Whether one pane shows, not two. */
  get singlePane(): boolean {
    return this.#mode === 'single';
  }

  /** The route of the newest entry. */
  get currentRoute(): string | undefined {
    return topOf(this.#stack).pane || undefined;
  }

  /** The first pane's newest route, shown or not. */
  get firstRoute(): string | undefined {
    return this.#pair.first;
  }

  /** The second pane's newest route, shown or not. */
  get secondRoute(): string | undefined {
    return this.#pair.second;
  }

  /** Whether `back()` would go back. */
  get canGoBack(): boolean {
    return this.#newestIndex > 0;
  }

  /** Pushes a route. Throws if there is no such route. */
  navigateTo(route: string, options?: RouteOptions): void {
    const { pane, singleTop, popUpTo } = options ?? {};
    const readRoute = (name: string): string => readOrThrow(this, () => keyword(this.#routes)(name));
    const entry = { pane: readRoute(route), side: readOrThrow(this, () => keyword(SIDES)(pane ?? 'second')) };

    const stack = this.#stack;
    const kept = popUpTo == null ? stack.length : lengthUpToRoute(stack, readRoute(popUpTo), this.#starts);
    const top = stack[kept - 1];
    if (!singleTop || top.pane !== entry.pane) this.#panes.stack.restack(kept, entry);
    else if (kept > 1 && top.side !== entry.side) this.#panes.stack.restack(kept - 1, entry);
    else this.#panes.stack.restack(kept);
  }

  /** Takes the newest entry off. Returns whether there was one above the start. */
  back(): boolean {
    if (!this.canGoBack) return false;
    this.#panes.stack.restack(this.#newestIndex);
    return true;
  }

  protected override render(): TemplateResult {
    return this.#panes.grid.render((route) => html`<slot name=${route}></slot>`);
  }

  get #routes(): string[] {
    return [...new Set([...this.children].map((child) => child.slot).filter(Boolean))];
  }

  /** Where the newest entry is whose route still exists. */
  get #newestIndex(): number {
    const routes = this.#routes;
    return this.#panes.stack.entries.findLastIndex(({ pane }) => routes.includes(pane));
  }

  get #stack(): Stack {
    const { single, first } = this.#starts;
    return resolveStack(this.#panes.stack.entries, this.#routes, this.singlePane ? single : first);
  }

  get #starts(): Starts {
    const routes = this.#routes;
    const read = (name: 'singleStart' | 'firstStart' | 'secondStart'): string | undefined => {
      // With no children yet, there is nothing to check against.
      if (!this[name] || routes.length === 0) return undefined;
      return readOrWarn(this, attributeOf(name), () => keyword(routes)(this[name]));
    };
    return completeStarts(routes, {
      single: read('singleStart'),
      first: read('firstStart'),
      second: read('secondStart'),
    });
  }

  get #pair(): RoutePair {
    return routesShown(this.#stack, this.#starts);
  }

  get #mode(): PaneMode {
    const { screen, room } = this.#panes;
    const chosen = resolveInput(this, 'paneMode', screen, keyword(PANE_MODES));
    if (chosen) return chosen;
    if (room.hinge) return room.hinge.stacked ? 'vertical' : 'horizontal';
    return fitsTwoPanes(screen.sizeClass) ? 'horizontal' : 'single';
  }

  #plan(): PanePlan {
    const mode = this.#mode;
    const { first, second } = this.#pair;
    const shown = (mode === 'single' ? [this.currentRoute] : [first, second]).filter((route) => route !== undefined);
    return { places: new Map(shown.map((route) => [route, 'column'])), stacked: mode === 'vertical' };
  }
}

define('two-pane-layout', TwoPaneLayout);

declare global {
  interface HTMLElementTagNameMap {
    'two-pane-layout': TwoPaneLayout;
  }
}
