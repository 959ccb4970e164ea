import { html, LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { stagger } from '../../controllers/motion.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import { MIN_FEED_COLUMN } from '../../core/measures.js';
import { integer, length } from '../../core/quantities.js';
import { adaptive, findName, flag } from '../../core/readers.js';
import { readOrWarn } from '../../core/refusal.js';
import { durationOn } from '../../core/screen-info.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { SizeController } from '../../screen/size-controller.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { define } from '../define.js';
import { input, resolveInput } from '../input.js';
import { styles } from './feed-layout.styles.js';

const readColumns = integer(1, 64);
const readSpanCount = integer(1, 1_000_000, 'all');

/**
 * A grid of its children. A child with `data-span` covers that many columns, or all there are.
 *
 * @tag feed-layout
 * @slot - The items.
 */
export class FeedLayout extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, styles];

  /** How many columns. Adaptive. Unset, there are as many as fit `min-column-width`. */
  @input(adaptive) declare columns?: Adaptive<number>;

  /** The least width of a column, in px. */
  @input(length, MIN_FEED_COLUMN) declare minColumnWidth: number;

  /** The room between items, in px. Adaptive. Unset, it is `--adaptive-gap`. */
  @input(adaptive) declare gap?: Adaptive<number>;

  /** Makes items enter one after another, at first and when they are added. */
  @input(flag, false) declare stagger: boolean;

  readonly #screen = new ScreenController(this);
  readonly #rules = new AdoptedRules(() => this.shadowRoot);
  readonly #size: SizeController = new SizeController(this, {
    target: () => (this.#spans.length > 0 ? this : null),
    onResize: ({ width }) => this.#onResize(width),
  });
  readonly #entered = new WeakSet<Element>();
  /** Each different `data-span`, as written. */
  #spans: string[] = [];
  #hasNewItems = false;
  /** A span must not exceed the columns that fit, or the grid would add columns for it. */
  #columnsThatFit = 1;

  constructor() {
    super();
    new SlotsController(this, () => this.#onItemsChange());
    new FocusController(this);
  }

  get #columnWidth(): number {
    return Math.max(1, this.minColumnWidth);
  }

  protected override update(changed: PropertyValues): void {
    const screen = this.#screen.value;
    const columns = resolveInput(this, 'columns', screen, readColumns);
    const gap = resolveInput(this, 'gap', screen, length);
    const rules = [
      `:host { --_column-width: ${this.#columnWidth}px }`,
      columns === undefined ? '' : `:host { grid-template-columns: repeat(${columns}, minmax(0, 1fr)) }`,
      gap === undefined ? '' : `:host { gap: ${gap}px }`,
      ...this.#spans.map((written) => this.#spanRule(written, columns ?? this.#columnsThatFit)),
    ];
    this.#rules.set(rules.join(''));
    this.#size.remeasure();

    if (this.stagger && this.#hasNewItems) this.#staggerNewItems();
    this.#hasNewItems = false;
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  #spanRule(written: string, columns: number): string {
    const span = readOrWarn(this, 'data-span', () => (findName(['all'], written) ? Infinity : readSpanCount(written)));
    if (span === undefined) return '';
    return `::slotted([data-span="${CSS.escape(written)}"]) { grid-column: ${span < columns ? `span ${span}` : '1 / -1'} }`;
  }

  #staggerNewItems(): void {
    const items = [...this.children].filter((item) => !this.#entered.has(item));
    for (const item of items) this.#entered.add(item);
    stagger(items, durationOn(this.#screen.value));
  }

  #onItemsChange(): void {
    const spanning = [...this.querySelectorAll(':scope > [data-span]')];
    this.#spans = [...new Set(spanning.map((item) => item.getAttribute('data-span') ?? ''))];
    this.#hasNewItems = true;
  }

  #onResize(width: number): boolean {
    if (width === 0) return false;
    const style = getComputedStyle(this);
    const px = (value: string): number => parseFloat(value) || 0;
    const bordersAndScrollbar = this.offsetWidth - this.clientWidth;
    const room = width - bordersAndScrollbar - px(style.paddingLeft) - px(style.paddingRight);
    const columns = Math.floor((room + px(style.columnGap)) / (this.#columnWidth + px(style.columnGap)));
    if (columns === this.#columnsThatFit) return false;
    this.#columnsThatFit = columns;
    this.requestUpdate();
    return true;
  }
}

define('feed-layout', FeedLayout);

declare global {
  interface HTMLElementTagNameMap {
    'feed-layout': FeedLayout;
  }
}
