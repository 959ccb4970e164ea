import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { StatesController } from '../../controllers/states-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import { BACK_BEHAVIOURS, lengthAfterBack, lengthUpTo, topOf } from '../../core/back-stack.js';
import type { BackBehaviour, PaneKey, Stack } from '../../core/back-stack.js';
import { shares } from '../../core/lists.js';
import { BY_SIZE_CLASS } from '../../core/measures.js';
import { arrange, FALLBACKS, type Fallback, type Room } from '../../core/pane-arrangement.js';
import { columnsOf, type PanePlan } from '../../core/pane-grid.js';
import { integer, length, share } from '../../core/quantities.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { readOrThrow, readOrWarn } from '../../core/refusal.js';
import { scrollerStyles, sharedStyles } from '../../styles/shared.styles.js';
import { sheetStyles } from '../../styles/sheet.styles.js';
import { iconButtonStyles } from '../controls/icon-button.styles.js';
import { sheetHeaderStyles } from '../controls/sheet-header.styles.js';
import { input, resolveInput } from '../input.js';
import { PaneSheetController } from './pane-sheet-controller.js';
import { PanesController } from './panes-controller.js';
import { paneStyles } from './panes.styles.js';

/** What tells one layout of three panes from another. */
export interface ThreePanes<Pane extends string> {
  /** In order on screen. The history starts at the first. */
  readonly names: readonly Pane[];
  /** The pane that takes the most room. */
  readonly main: Pane;
  /** The pane that `fallback` is for, and what it does unless told otherwise. */
  readonly optional: Pane;
  readonly fallback: Fallback;
  /** Whether a `placeholder` slot stands in for an empty main pane. */
  readonly hasPlaceholder?: boolean;
}

/**
 * One to three columns, given to the panes visited most recently.
 *
 * @slot extra - A third pane. While empty, it takes no column.
 * @csspart pane - The box of any pane, which scrolls it.
 * @csspart drag-handle - The handle between the first two panes.
 * @csspart sheet - The surface of a pane that is shown as a sheet.
 * @csspart scrim - What covers the page behind that sheet.
 * @csspart header - The top row of that sheet.
 * @csspart headline - Its headline.
 * @csspart close-button - Its close button.
 * @csspart content - The box that scrolls the pane in that sheet.
 * @cssprop --adaptive-pane-slide - How far a pane slides as it comes or goes: 48 px.
 * @cssstate sheet - The pane that `fallback` is for is shown as a sheet, when it is in front.
 * @fires {CustomEvent<PaneChangeDetail>} pane-change - The active pane, its key or the visible panes changed.
 * @fires {CustomEvent<PaneChangeDetail>} pane-back - The user is about to go back from the pane in `detail`. Cancel it to let a router do that.
 * @fires {CustomEvent<SplitChangeDetail>} split-change - The user has reset the drag handle, or finished moving it.
 */
export abstract class ThreePaneLayout<Pane extends string> extends LitElement {
  static override styles: CSSResultGroup = [
    sharedStyles,
    scrollerStyles,
    paneStyles,
    iconButtonStyles,
    sheetStyles,
    sheetHeaderStyles,
  ];

  /** The most columns, from 1 to 3. Adaptive. Unset, it is 1, 1, 2, 2, 3 by size class. There are never more than fit at 280 px each. */
  @input(adaptive) declare panes?: Adaptive<number>;

  /** What the supporting pane (in list-detail, the extra pane) does with no column. Adaptive. Unset, the one reflows and the other hides. */
  @input(adaptive) declare fallback?: Adaptive<Fallback>;

  /** Puts a drag handle between the first two panes. */
  @input(flag, false) declare resizable: boolean;

  /** The first pane's share of the room that the first two have. */
  @input(share) declare split?: number;

  /** The shares that the drag handle snaps to. */
  @input(shares) declare splitAnchors?: number[] | string;

  /** The width that side panes prefer. Adaptive. Unset, it is 360 px. They never take more than an equal share. */
  @input(adaptive) declare paneWidth?: Adaptive<number>;

  /** The least width of the first pane while another is beside it, whatever `split` or a drag says. */
  @input(length) declare minPaneWidth?: number;

  /** The greatest width of the first pane while another is beside it, whatever `split` or a drag says. */
  @input(length) declare maxPaneWidth?: number;

  /** A name under which `split` is kept from one visit to the next. */
  @input(text) declare persist?: string;

  /** Lets the browser's Back and Forward walk the panes, for pages with no router. */
  @input(flag, false) declare browserHistory: boolean;

  /** Lets a drag from the start edge slide a lone pane off the one behind it. */
  @input(flag, false) declare swipeBack: boolean;

  /** The name of the drag handle. */
  @input(text, 'Resize panes') declare resizeLabel: string;

  /** The headline of a pane that is shown as a sheet. */
  @input(text, 'More') declare sheetLabel: string;

  /** The name of that sheet's close button. */
  @input(text, 'Close') declare closeLabel: string;

  readonly #kind: ThreePanes<Pane>;
  readonly #panes: PanesController;
  readonly #sheet: PaneSheetController;
  readonly #states = new StatesController(this);

  constructor(kind: ThreePanes<Pane>) {
    super();
    const { names } = kind;
    this.#kind = kind;
    this.#panes = new PanesController(this, {
      start: { pane: names[0] },
      accepts: (stack) => stack[0].pane === names[0] && stack.every(({ pane }) => names.includes(pane as Pane)),
      panes: () => names,
      front: () => topOf(this.#stack),
      plan: () => this.#plan(this.#stack, this.#room()),
      paneAfterBack: () => {
        const stack = this.#stack.slice(0, this.#lengthAfterBack('layout'));
        return columnsOf(this.#plan(stack, this.#room()))[0];
      },
      onChange: (before) => this.requestUpdate('activePane', topOf(before).pane),
    });
    this.#sheet = new PaneSheetController(this, this.#panes, kind.optional);
  }

  /** The pane in front. Setting it to a pane that is in the history returns there. */
  @property({ attribute: 'active-pane' })
  get activePane(): Pane {
    return topOf(this.#stack).pane as Pane;
  }

  set activePane(value: Pane | null | undefined) {
    const { names } = this.#kind;
    const pane = value ? readOrWarn(this, 'active-pane', () => keyword(names)(value)) : names[0];
    if (!pane) return;
    const kept = lengthUpTo(this.#stack, pane);
    if (kept > 0) this.#panes.stack.restack(kept);
    else this.navigateTo(pane);
  }

  /** The key that the entry in front was pushed with. */
  get currentKey(): PaneKey | undefined {
    return topOf(this.#stack).key;
  }

  /** The panes that show, in order on screen. */
  get visiblePanes(): Pane[] {
    return [...this.#plan(this.#stack, this.#room()).places.keys()] as Pane[];
  }

  /** Whether `back()` would go back. */
  get canGoBack(): boolean {
    return this.#lengthAfterBack('layout') > 0;
  }

  /** Brings a pane to the front, with the key of its content. A new key starts at the top. Throws if there is no such pane. */
  navigateTo(pane: Pane, key?: PaneKey | null): void {
    const known = readOrThrow(this, () => keyword(this.#kind.names)(pane));
    this.#panes.stack.restack(this.#stack.length, { pane: known, key: key ?? undefined });
  }

  /** Goes back until the visible panes, the pane or the content differ, or by the latest entry. Returns whether it went. */
  back(until?: BackBehaviour): boolean {
    const kept = this.#lengthAfterBack(readOrThrow(this, () => keyword(BACK_BEHAVIOURS)(until ?? 'layout')));
    if (kept > 0) this.#panes.stack.restack(kept);
    return kept > 0;
  }

  get #stack(): Stack {
    return this.#panes.stack.entries;
  }

  protected override update(changed: PropertyValues): void {
    const { activePane } = this;
    // The attribute follows, so that a framework which sets it to the pane that it last named is heard. It is not there
    // for the start, where it would differ from what a server has rendered.
    const written = this.getAttribute('active-pane') ?? this.#kind.names[0];
    if (written !== activePane) this.setAttribute('active-pane', activePane);
    this.#states.set(this.#panes.plan.sheet && 'sheet');
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`${this.#panes.grid.render((pane) => this.#renderContent(pane))}${this.#sheet.render()}`;
  }

  #renderContent(pane: string): TemplateResult | typeof nothing {
    const { plan, slots } = this.#panes;
    if (pane === plan.sheet) return nothing;
    const hasPlaceholder = this.#kind.hasPlaceholder && pane === this.#kind.main;
    return html`
      <slot name=${pane}></slot>
      ${hasPlaceholder ? html`<slot name="placeholder" ?hidden=${slots.has(pane)}></slot>` : nothing}
    `;
  }

  #room(): Room {
    const { names, main, optional } = this.#kind;
    const { screen, slots, room } = this.#panes;
    const most = resolveInput(this, 'panes', screen, integer(1, 3));
    const usual = BY_SIZE_CLASS[screen.sizeClass].paneColumns;
    const columns = room.hinge ? Math.min(most ?? 2, 2) : room.fit(most ?? usual);
    const fallback = resolveInput(this, 'fallback', screen, keyword(FALLBACKS)) ?? this.#kind.fallback;
    // The start and the main pane always count. Another counts only while it has content.
    const others = names.filter((pane) => pane !== main && (pane === names[0] || slots.has(pane)));
    return {
      columns,
      panes: [main, ...others],
      sheet: fallback === 'sheet' && columns <= names.indexOf(optional) ? optional : undefined,
      reflow: fallback === 'reflow' && !room.hinge?.stacked ? { pane: optional, under: main } : undefined,
    };
  }

  #plan(stack: Stack, room: Room): PanePlan {
    const { names, main } = this.#kind;
    const screenOrder = (pane: string): number => names.indexOf(pane as Pane);
    const places = [...arrange(stack, room)].sort(([a], [b]) => screenOrder(a) - screenOrder(b));
    return { places: new Map(places), stacked: this.#panes.room.hinge?.stacked ?? false, main, sheet: room.sheet };
  }

  #lengthAfterBack(until: BackBehaviour): number {
    const room = this.#room();
    return lengthAfterBack(this.#stack, until, (stack) => String([...this.#plan(stack, room).places]));
  }
}
