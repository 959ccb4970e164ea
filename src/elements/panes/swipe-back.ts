import type { ReactiveController } from 'lit';
import { focusedElement } from '../../controllers/focus.js';
import { FrameTask } from '../../controllers/frame-task.js';
import { settled } from '../../controllers/settled.js';
import { isAtStartEdge, watchSwipes, type Swipe, type SwipeOptions } from '../../controllers/swipes.js';
import { restingStop, SIDEWAYS } from '../../core/drag.js';
import { columnsOf, type PanePlan } from '../../core/pane-grid.js';
import { durationOn, towardEnd } from '../../core/screen-info.js';
import { byId, isWithin, pathOf } from '../../screen/tree.js';
import type { PaneLayoutHost } from './pane-layout-host.js';
import { PaneSlide } from './pane-slide.js';
import type { PanesController } from './panes-controller.js';

/** The layouts in which a swipe would go back now. */
const swipeable = new Set<Element>();

/** Lets a drag from the start edge slide a lone pane off the one behind it, until the signal aborts. */
export class SwipeBack implements ReactiveController {
  readonly #host: PaneLayoutHost;
  readonly #panes: PanesController;
  /** The panes that show and the one behind them, as text. A drag does not outlive a change to them. */
  #arrangement = '';
  #behind?: string;
  #watching?: AbortController;
  #slide?: PaneSlide;
  /** Of the release that is going back, toward the end edge. */
  #speed = 0;

  constructor(host: PaneLayoutHost, panes: PanesController, signal: AbortSignal) {
    this.#host = host;
    this.#panes = panes;
    host.addController(this);
    this.hostUpdate();
    signal.addEventListener('abort', () => {
      host.removeController(this);
      this.#stop();
    });
  }

  /** Runs when the layout has its new plan, and before it renders that. */
  hostUpdate(): void {
    const { plan, grid, screen } = this.#panes;
    const behind = this.#paneBehind(plan);
    const arrangement = JSON.stringify([...plan.places, behind, screen.dir]);
    if (arrangement === this.#arrangement) return;

    // A router that has cancelled `pane-back` may go back a moment later, and that continues the slide too.
    const columns = columnsOf(plan);
    const wentBack = columns.length === 1 && columns[0] === this.#behind;
    if (this.#slide && wentBack) grid.ownMotions = this.#slide.leave(this.#speed);
    this.#stop();
    this.#arrangement = arrangement;
    this.#behind = behind;
    if (behind !== undefined) this.#watch();
  }

  /** There is none beside another column, nor under a sheet, which has a drag of its own. */
  #paneBehind(plan: PanePlan): string | undefined {
    if (columnsOf(plan).length !== 1 || !this.#host.canGoBack) return undefined;
    const pane = this.#panes.paneAfterBack();
    const hasSheet = [...plan.places.values()].includes('sheet');
    return pane === undefined || hasSheet || plan.places.has(pane) ? undefined : pane;
  }

  #watch(): void {
    const grid = byId(this.#host, 'grid');
    if (!grid) return;
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const watch = (box: HTMLElement, begins: (press: PointerEvent) => boolean): void =>
      watchSwipes(box, this.#swipeOptions(begins, signal));

    swipeable.add(this.#host);
    watch(grid, (press) => isAtStartEdge(press, grid) || this.#slide !== undefined);
    // A finger that comes in from the edge of a phone lands in the margin beside the layout.
    const findMargin = new FrameTask(() => {
      const around = this.#boxAround(grid);
      if (around) watch(around, (press) => this.#isInMargin(press, grid));
    });
    findMargin.schedule();
    signal.addEventListener('abort', () => findMargin.cancel());
  }

  #swipeOptions(begins: (press: PointerEvent) => boolean, signal: AbortSignal): SwipeOptions {
    return {
      axisFor: (press) => (begins(press) ? 'x' : undefined),
      motions: () => this.#slide?.motions ?? [],
      claim: ({ sign }) => (this.#slide || this.#towardEnd(sign) > 0 ? this.#claim(signal) : undefined),
      signal,
    };
  }

  /** The nearest box that reaches past the grid's start edge. */
  #boxAround(grid: Element): HTMLElement | undefined {
    const start = this.#startEdgeOf(grid);
    return pathOf(grid)
      .filter((box) => box instanceof HTMLElement)
      .find((box) => box.offsetWidth > 0 && this.#startEdgeOf(box) < start);
  }

  #startEdgeOf(box: Element): number {
    const { left, right } = box.getBoundingClientRect();
    return Math.min(this.#towardEnd(left), this.#towardEnd(right));
  }

  #isInMargin(press: PointerEvent, grid: Element): boolean {
    const host = this.#host;
    const { top, bottom } = grid.getBoundingClientRect();
    const isOnNothingElse = isWithin(host, press.composedPath()[0] as Element);
    const isBeside = press.y >= top && press.y <= bottom && isAtStartEdge(press, press.currentTarget as Element);
    const innerGoesFirst = [...swipeable].some(
      (other) => other !== host && isWithin(other, host) && other.clientWidth > 0,
    );
    return isOnNothingElse && isBeside && !innerGoesFirst;
  }

  #claim(signal: AbortSignal): Swipe | undefined {
    const width = this.#host.clientWidth;
    const slide = this.#slide ?? this.#startSlide();
    if (!slide) return undefined;
    this.#slide = slide;

    const from = slide.hold();
    let position = from;
    return {
      onMove: (distance) => {
        position = Math.max(0, Math.min(from + this.#towardEnd(distance), width));
        slide.moveTo(position);
      },
      onRelease: (velocity) => {
        const speed = this.#towardEnd(velocity);
        const stop = restingStop([0, width], { from: 0, position, speed }, SIDEWAYS);
        if (stop === 0) this.#springBack(speed);
        else void this.#goBack(speed, signal);
      },
      onCancel: () => this.#springBack(0),
    };
  }

  #startSlide(): PaneSlide | undefined {
    const { plan, grid, scroll, screen } = this.#panes;
    const frame = byId(this.#host, 'grid');
    const behind = this.#behind === undefined ? null : grid.boxOf(this.#behind);
    if (!frame || !behind || this.#behind === undefined) return undefined;
    const gap = parseFloat(getComputedStyle(frame).columnGap) || 0;
    return new PaneSlide({
      front: [...plan.places.keys()].flatMap((pane) => grid.boxOf(pane) ?? []),
      behind,
      length: frame.clientWidth + gap,
      gap,
      pageJump: scroll.jumpTo(this.#behind),
      dir: screen.dir,
      duration: durationOn(screen),
    });
  }

  async #goBack(speed: number, signal: AbortSignal): Promise<void> {
    this.#speed = speed;
    this.#panes.goBack();
    await settled();
    this.#speed = 0;
    const isStillInFront = !signal.aborted;
    if (isStillInFront) this.#springBack(0);
    else hideFocusRingIn(this.#host);
  }

  #springBack(speed: number): void {
    this.#slide?.springBack(speed, () => this.#removeSlide());
  }

  #removeSlide(): void {
    this.#slide?.remove();
    this.#slide = undefined;
  }

  #stop(): void {
    this.#removeSlide();
    this.#watching?.abort();
    swipeable.delete(this.#host);
  }

  #towardEnd(amount: number): number {
    return towardEnd(this.#panes.screen.dir, amount);
  }
}

/** Going back moves focus. A browser that has seen no tap yet takes that for the keyboard's doing, and draws a ring. */
function hideFocusRingIn(layout: Element): void {
  const focused = focusedElement();
  if (!(focused instanceof HTMLElement) || !isWithin(focused, layout)) return;
  if (!focused.matches('.scroller:focus-visible')) return;
  focused.blur();
  focused.focus({ preventScroll: true, focusVisible: false });
}
