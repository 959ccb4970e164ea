import type { Adaptive } from '../../core/adaptive-value.js';
import { lengthUpTo, type Entry, type Stack } from '../../core/back-stack.js';
import { routesShown } from '../../core/route-arrangement.js';
import { isRoomy } from '../../core/scales.js';
import { keyword, text } from '../../core/values.js';
import { define } from '../base/define.js';
import { adaptive, attributeOf, input } from '../base/input.js';
import type { Plan } from './pane-grid.js';
import { PaneLayout } from './pane-layout.js';
import { styles } from './two-pane-layout.styles.js';

const PANE_MODES = ['single', 'horizontal', 'vertical'] as const;
export type PaneMode = (typeof PANE_MODES)[number];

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
 */
export class TwoPaneLayout extends PaneLayout {
  static override styles = [PaneLayout.styles, styles];

  /** One pane, two side by side, or two stacked. Adaptive. Unset, there are two across a fold or from `expanded`. */
  @input(adaptive) declare paneMode?: Adaptive<PaneMode>;

  /** The route that a single pane starts with. Unset, it is the first pane's. */
  @input(text) declare singleStart?: string;

  /** The route that the first pane starts with. Unset, it is `single-start`, else the first child. */
  @input(text) declare firstStart?: string;

  /** The route that the second pane starts with. Unset, it is the first other child. */
  @input(text) declare secondStart?: string;

  /** @internal The first entry stands for whichever start applies. */
  protected backStack: Stack = [{ pane: '' }];

  /** Whether one pane shows, not two. */
  get singlePane(): boolean {
    return this.#mode() === 'single';
  }

  /** The route of the newest entry. */
  get currentRoute(): string | undefined {
    return this.frontEntry.pane || undefined;
  }

  /** The first pane's newest route, shown or not. */
  get firstRoute(): string | undefined {
    return this.#pair()[0];
  }

  /** The second pane's newest route, shown or not. */
  get secondRoute(): string | undefined {
    return this.#pair()[1];
  }

  /** Whether `back()` would go back. */
  get canGoBack(): boolean {
    return this.#lastOwn() > 0;
  }

  /** Pushes a route. Throws if there is no such route. */
  navigateTo(route: string, options?: RouteOptions): void {
    const { pane, singleTop, popUpTo } = options ?? {};
    const known = keyword(this.#routes());
    const [entry, upTo] = this.demand((): [Entry, string | undefined] => [
      { pane: known(route), side: keyword(['first', 'second'])(pane ?? 'second') },
      popUpTo == null ? undefined : known(popUpTo),
    ]);

    const stack = this.#resolved();
    const keep = (upTo && (lengthUpTo(stack, upTo) || +this.#starts().includes(upTo))) || stack.length;
    const top = stack[keep - 1];
    if (!singleTop || top.pane !== entry.pane) this.restack(keep, entry);
    else if (keep > 1 && top.side !== entry.side) this.restack(keep - 1, entry);
    else this.restack(keep);
  }

  /** Takes the newest entry off. Returns whether there was one above the start. */
  back(): boolean {
    const keep = this.#lastOwn();
    if (keep > 0) this.restack(keep);
    return keep > 0;
  }

  /** @internal */
  protected override get frontEntry(): Entry {
    return this.#resolved().at(-1)!;
  }

  /** @internal */
  protected plan(): Plan {
    const mode = this.#mode();
    const shown = (mode === 'single' ? [this.currentRoute] : this.#pair()).filter((route) => route !== undefined);
    return [new Map(shown.map((route) => [route, 'column'])), mode === 'vertical'];
  }

  /** @internal */
  protected override render(): void {
    for (const route of this.#routes()) this.ownGrid.boxOf(route);
    // The boxes are kept in the order of the screen, which is also the order of Tab.
    const [first, second] = [...this.plan()[0].keys()].map((route) => this.ownGrid.boxOf(route));
    if (second && first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_PRECEDING) {
      const { scrollTop } = second;
      first.after(second);
      second.scrollTop = scrollTop;
    }
    super.render();
  }

  #routes(): string[] {
    return [...new Set([...this.children].map((child) => child.slot).filter(Boolean))];
  }

  /** Where the newest entry is whose route still exists. */
  #lastOwn(): number {
    const routes = this.#routes();
    return this.backStack.findLastIndex(({ pane }) => routes.includes(pane));
  }

  /** The stack with its start named, and without routes whose child is gone. */
  #resolved(): Stack {
    const routes = this.#routes();
    const start = { pane: this.#starts()[this.singlePane ? 0 : 1] ?? '' };
    let last: Entry = start;
    return this.backStack.map((entry, i) => (last = i && routes.includes(entry.pane) ? entry : last));
  }

  /** Of a single pane, the first pane and the second. */
  #starts(): (string | undefined)[] {
    const routes = this.#routes();
    const [single, first, second] = (['singleStart', 'firstStart', 'secondStart'] as const).map((name) =>
      // With no children yet, there is nothing to check against.
      this[name] && routes[0] ? this.attempt(attributeOf(name), () => keyword(routes)(this[name])) : undefined,
    );
    const firstStart = first ?? [single, ...routes].find((route) => route && route !== second);
    return [single ?? firstStart ?? second, firstStart ?? second, second ?? routes.find((route) => route !== firstStart)];
  }

  #pair(): (string | undefined)[] {
    const [, first, second] = this.#starts();
    return routesShown(this.#resolved(), first, second);
  }

  #mode(): PaneMode {
    const wide = isRoomy(this.surroundings.value?.sizeClass);
    const chosen = this.adapt('paneMode', keyword(PANE_MODES));
    return chosen ?? (this.hinge?.[0] ? 'vertical' : this.hinge || wide ? 'horizontal' : 'single');
  }
}

define('two-pane-layout', TwoPaneLayout);

declare global {
  interface HTMLElementTagNameMap {
    'two-pane-layout': TwoPaneLayout;
  }
}
