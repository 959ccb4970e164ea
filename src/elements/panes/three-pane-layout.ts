import type { CSSResultGroup } from '@lit/reactive-element';
import type { Adaptive } from '../../core/adaptive-value.js';
import { BACK_BEHAVIOURS, lengthAfterBack, lengthUpTo, type BackBehaviour, type PaneKey, type Stack } from '../../core/back-stack.js';
import { PANE_COLUMNS } from '../../core/figures.js';
import { arrange, FALLBACKS, type Fallback, type Room } from '../../core/pane-arrangement.js';
import { SIZE_CLASSES } from '../../core/scales.js';
import { integer, keyword, text } from '../../core/values.js';
import { iconButtons } from '../../styles/shared.styles.js';
import { headedSheetStyles, sheetStyles } from '../../styles/sheet.styles.js';
import { adaptive, input } from '../base/input.js';
import type { Plan } from './pane-grid.js';
import { PaneLayout } from './pane-layout.js';
import { paneSheet } from './pane-sheet.js';

/**
 * One to three columns, given to the panes visited most recently.
 *
 * @slot extra - A third pane. While empty, it takes no column.
 * @cssstate sheet - The pane that `fallback` is for is shown as a sheet, when it is in front.
 * @csspart sheet - The surface of a pane that is shown as a sheet.
 */
export abstract class ThreePaneLayout<Pane extends string> extends PaneLayout {
  static override styles: CSSResultGroup = [PaneLayout.styles, iconButtons, sheetStyles, headedSheetStyles];

  /** The most columns, from 1 to 3. Adaptive. Unset, it is 1, 1, 2, 2, 3 by size class. There are never more than fit at 280 px each. */
  @input(adaptive) declare panes?: Adaptive<number>;

  /** What the supporting pane (in list-detail, the extra pane) does with no column. Adaptive. Unset, the one reflows and the other hides. */
  @input(adaptive) declare fallback?: Adaptive<Fallback>;

  /** The headline of a pane that is shown as a sheet. */
  @input(text, 'More') declare sheetLabel: string;

  /** The name of that sheet's close button. */
  @input(text, 'Close') declare closeLabel: string;

  /** @internal */
  declare protected backStack: Stack;
  readonly #panes: readonly Pane[];
  readonly #main: Pane;
  readonly #optional: Pane;
  readonly #presentSheet: ReturnType<typeof paneSheet>;
  readonly #fallback: Fallback;

  /**
   * @param panes In order on screen. The history starts at the first.
   * @param main The pane that takes the most room. The one after it is the one that `fallback` is for.
   * @param fallback What that pane does unless told otherwise.
   */
  constructor(panes: readonly Pane[], main: Pane, fallback: Fallback) {
    super();
    this.#panes = panes;
    this.#main = main;
    this.#optional = panes[panes.indexOf(main) + 1];
    this.#fallback = fallback;
    this.backStack = [{ pane: panes[0] }];
    for (const pane of panes) this.ownGrid.boxOf(pane);
    this.#presentSheet = paneSheet(this, this.ownGrid.boxOf(this.#optional), () => this.userBack());
  }

  /** The pane in front. Setting it to a pane that is in the history returns there. */
  @input()
  get activePane(): Pane {
    return this.frontEntry.pane as Pane;
  }

  set activePane(value: Pane | null | undefined) {
    const pane = value ? this.attempt('active-pane', () => keyword(this.#panes)(value)) : this.#panes[0];
    const keep = lengthUpTo(this.backStack, pane!);
    if (keep) this.restack(keep);
    else if (pane) this.navigateTo(pane);
  }

  /** The key that the entry in front was pushed with. */
  get currentKey(): PaneKey | undefined {
    return this.frontEntry.key;
  }

  /** The panes that show, in order on screen. */
  get visiblePanes(): Pane[] {
    return [...this.plan()[0].keys()] as Pane[];
  }

  /** Whether `back()` would go back. */
  get canGoBack(): boolean {
    return !!this.#lengthAfterBack('layout');
  }

  /** Brings a pane to the front, with the key of its content. Throws if there is no such pane. */
  navigateTo(pane: Pane, key?: PaneKey | null): void {
    this.restack(this.backStack.length, { pane: this.demand(() => keyword(this.#panes)(pane)), key: key ?? undefined });
  }

  /** Goes back until the visible panes, the pane or the content differ, or by the latest entry. Returns whether it went. */
  back(until?: BackBehaviour): boolean {
    const keep = this.#lengthAfterBack(this.demand(() => keyword(BACK_BEHAVIOURS)(until ?? 'layout')));
    if (keep) this.restack(keep);
    return !!keep;
  }

  /** @internal */
  protected override accepts(stack: Stack): boolean {
    return stack[0].pane === this.#panes[0] && stack.every(({ pane }) => this.#panes.includes(pane as Pane));
  }

  /** @internal */
  protected plan(stack = this.backStack, room = this.#room()): Plan {
    const places = [...arrange(stack, room)].sort(([a], [b]) => this.#panes.indexOf(a as Pane) - this.#panes.indexOf(b as Pane));
    return [new Map(places), this.hinge?.[0], this.#main];
  }

  /** @internal */
  protected override render(): void {
    super.render();
    const { activePane } = this;
    // The attribute follows, so that a framework which sets it to the pane it last named is heard.
    if (activePane !== (this.getAttribute('active-pane') ?? this.#panes[0])) this.setAttribute('active-pane', activePane);
    const sheet = !!this.#room().sheet && 'sheet';
    this.addStates(sheet);
    this.#presentSheet(!!sheet, this.placed.has(this.#optional), this.surroundings.value, this.motionTime);
  }

  #room(): Room {
    const panes = this.#panes;
    const main = this.#main;
    const optional = this.#optional;
    const usual = PANE_COLUMNS[SIZE_CLASSES.indexOf(this.surroundings.value?.sizeClass)] ?? 1;
    const most = this.adapt('panes', integer(1, 3));
    const columns = this.hinge ? Math.min(most ?? 2, 2) : this.fit(most ?? usual);
    const fallback = this.adapt('fallback', keyword(FALLBACKS)) ?? this.#fallback;
    return {
      columns,
      panes: [main, ...panes.filter((pane, i) => pane !== main && (!i || this.shownIn(pane)[0]))],
      sheet: fallback === 'sheet' && columns <= panes.indexOf(optional) ? optional : undefined,
      reflow: fallback === 'reflow' && !this.hinge?.[0] ? [optional, main] : undefined,
    };
  }

  #lengthAfterBack(until: BackBehaviour): number {
    const room = this.#room();
    return lengthAfterBack(this.backStack, until, (stack) => String([...this.plan(stack, room)[0]]));
  }
}
