import type { CSSResultGroup } from '@lit/reactive-element';
import { push, type Entry, type PaneKey, type Stack } from '../../core/back-stack.js';
import { GAP, MIN_PANE_WIDTH } from '../../core/figures.js';
import { flag, list, share, text, type Reader } from '../../core/values.js';
import { onAbort, whileChosen, whileConnected } from '../../screen/connection.js';
import { provide } from '../../screen/context.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { remeasure, watchSize } from '../../screen/size-observer.js';
import { pathOf, slotWithin } from '../../screen/tree.js';
import { base } from '../../styles/shared.styles.js';
import { paneContext, type PaneHead } from '../base/contexts.js';
import { join } from '../base/family.js';
import { focused, focusFirst } from '../base/focus.js';
import { hingeIn, type Hinge } from '../base/hinge.js';
import { input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
import { settled } from '../base/settled.js';
import { followHistory, type RecordChange } from './history-sync.js';
import { paneGrid, type Plan } from './pane-grid.js';
import { styles } from './pane-layout.styles.js';

export interface PaneChangeDetail {
  activePane: string;
  visiblePanes: string[];
  key: PaneKey | undefined;
}

export interface SplitChangeDetail {
  split: number;
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const shares: Reader<number[]> = (value) => list(value, share).map(share);

/**
 * Panes over a back stack: what a change of the stack announces, and where it takes focus. A subclass decides which show.
 *
 * @csspart pane - The box of any pane, which scrolls it.
 * @csspart drag-handle - The handle between the first two panes.
 * @fires {CustomEvent<PaneChangeDetail>} pane-change - The active pane, its key or the visible panes changed.
 * @fires {CustomEvent<PaneChangeDetail>} pane-back - The user is about to go back from the pane in `detail`. Cancel it to let a router do that.
 * @fires {CustomEvent<SplitChangeDetail>} split-change - The user has moved the drag handle.
 */
export abstract class PaneLayout extends KitElement {
  static override styles: CSSResultGroup = [base, styles];

  /** Puts a drag handle between the first two panes. */
  @input(flag) declare resizable: boolean;

  /** The first pane's share of the room that the first two have. */
  @input(share) declare split?: number;

  /** The shares that the drag handle snaps to. */
  @input(shares) declare splitAnchors?: number[] | string;

  /** Lets the browser's Back and Forward walk the panes, for pages with no router. */
  @input(flag) declare browserHistory: boolean;

  /** The name of the drag handle. */
  @input(text, 'Resize panes') declare resizeLabel: string;

  /** @internal */
  protected override surroundings = new ScreenController(this);
  /** @internal */
  protected abstract backStack: Stack;
  /** @internal */
  declare hinge?: Hinge;
  /** @internal */
  protected readonly ownGrid = paneGrid(this);
  /** @internal The panes as last rendered. */
  protected placed: Plan[0] = new Map();

  readonly #outerLayout = join(this, paneContext);
  /** What had focus when each entry was pushed. */
  readonly #openers = new WeakMap<Entry, Element | undefined>();
  readonly #followHistory = whileChosen(this, (signal) => {
    this.#recordChange = followHistory(this.id || this.localName, this.backStack, (saved) => this.#restore(saved), signal);
    onAbort(signal, () => (this.#recordChange = undefined));
  });
  #recordChange?: RecordChange;
  /** How many columns the element's own width has room for, or undefined while that is not known. */
  #fitting?: number;
  #wanted = 1;
  /** 1 after going forward and -1 after going back, until that is rendered. */
  #direction = 0;
  #facts?: string;
  #painted = false;

  constructor() {
    super();
    provide<PaneHead>(this, paneContext, this);
    whileConnected(this, (signal) => {
      this.#painted = false;
      watchSize(this.ownGrid.gridBox, (width) => this.#resized(width), signal);
      this.#followHistory(this.browserHistory);
    });
  }

  /** Whether `back()` would go back. */
  abstract get canGoBack(): boolean;

  abstract back(): boolean;

  /** @internal */
  protected abstract plan(): Plan;

  /** @internal Whether this layout can show a stack from the browser's history. */
  protected accepts?(stack: Stack): boolean;

  /** @internal The entry in front. */
  protected get frontEntry(): Entry {
    return this.backStack.at(-1)!;
  }

  /** @internal */
  offersBack(bar: Element): boolean {
    const { pane } = this.frontEntry;
    return slotWithin(this, bar) === pane && this.placed.get(pane) !== 'sheet' && (this.canGoBack || !!this.#outerLayout()?.offersBack(this));
  }

  /** @internal */
  userBack(): void {
    if (!this.canGoBack) this.#outerLayout()?.userBack();
    else if (this.fireOwn('pane-back', this.#detail(this.plan()[0]), true)) this.back();
  }

  /** @internal */
  refuge(): (Element | undefined)[] {
    return [this.frontEntry.pane, ...this.placed.keys()].flatMap((pane) => [...this.shownIn(pane), this.ownGrid.paneBoxes.get(pane)]);
  }

  /** @internal Runs `read` for a method's arguments, so that what it throws names the element. */
  protected demand<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      (error as Error).message = `<${this.localName}> ${(error as Error).message}`;
      throw error;
    }
  }

  /** @internal As many of the columns that are wanted as fit. */
  protected fit(wanted = this.#wanted): number {
    return Math.min((this.#wanted = wanted), this.#fitting ?? 3);
  }

  /** @internal Keeps the oldest `keep` entries, and then adds `entry` if there is one. */
  protected restack(keep: number, entry?: Entry): void {
    const kept = this.backStack.slice(0, keep);
    // A second history entry for the same view would make one press of Back do nothing.
    const adds = !!entry && !(this.browserHistory && same(entry, kept.at(-1)));
    if (!this.backStack[keep] && !adds) return;
    if (adds) this.#openers.set(entry, focused());
    this.#setStack(adds ? push(kept, entry) : kept);
    this.#recordChange?.(this.backStack, keep, adds);
  }

  /** @internal */
  protected render(): void {
    this.#followHistory(this.browserHistory);
    const { sizeClass, fold, dir } = this.surroundings.value;
    const facts = JSON.stringify([sizeClass, fold]);
    // A scaffold is about to change this element's width. Until that is measured, the columns are assumed to fit: that
    // is nearly always right, which saves a layout, and it never hides a pane by mistake.
    if (facts !== this.#facts) this.#fitting = undefined;
    if (!fold) this.hinge = undefined;
    const plan = this.plan();
    this.placed = plan[0];
    if (this.#fitting || this.#direction || !this.#facts) this.#announcePanes();
    this.ownGrid.placePanes(plan, this.frontEntry.pane, this.#direction, dir === 'rtl' ? -1 : 1, this.#painted ? this.motionTime : 0);
    this.#facts = facts;
    this.#direction = 0;
    this.#painted ||= !!this.#fitting;
    remeasure(this.ownGrid.gridBox);
  }

  #setStack(stack: Stack): void {
    const left = this.backStack.slice(stack.length).reverse();
    const shownBefore = [...this.placed.keys()];
    const from = focused();
    this.#direction = left[0] ? -1 : 1;
    this.backStack = stack;
    this.requestUpdate();

    // Focus is never taken on loading, nor from someone typing elsewhere.
    if (!this.#painted || (from?.matches(':read-write') && !pathOf(from).includes(this))) return;
    void settled().then(() => {
      const replaced = shownBefore.some((pane) => !this.placed.has(pane));
      if (stack === this.backStack) focusFirst([...left.map((entry) => this.#openers.get(entry)), ...(replaced ? this.refuge() : [])]);
    });
  }

  #restore(saved: Stack): void {
    // Entries that are the same stay the same objects, and so keep their openers.
    const stack = saved.map((entry, i) => (same(entry, this.backStack[i]) ? this.backStack[i] : entry));
    if (this.accepts?.(stack) === false || same(stack, this.backStack)) return;
    // So that a stack restored on loading counts as a change.
    this.#announcePanes(this.plan()[0]);
    this.#setStack(stack);
  }

  #resized(width: number): boolean {
    if (!width) return false;
    const before = [this.fit(), this.hinge];
    const assumed = !this.#fitting;
    this.#fitting = Math.floor((width + GAP) / (MIN_PANE_WIDTH + GAP)) || 1;
    this.hinge = hingeIn(this.ownGrid.gridBox, this.surroundings.value.fold);
    this.ownGrid.readSplit();
    const changed = !same(before, [this.fit(), this.hinge]);
    if (changed) this.requestUpdate();
    else {
      this.#painted = true;
      if (assumed) this.#announcePanes();
    }
    return changed;
  }

  #announcePanes(places?: Plan[0]): void {
    this.announce('pane-change', this.#detail(places));
  }

  #detail(places = this.placed): PaneChangeDetail {
    const { pane, key } = this.frontEntry;
    return { activePane: pane, visiblePanes: [...places.keys()], key };
  }
}
