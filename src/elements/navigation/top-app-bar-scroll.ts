import type { ReactiveController } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { GivingWay, type Bar, type PoseChange } from '../../controllers/giving-way/giving-way.js';
import { keepRoom } from '../../controllers/giving-way/kept-room.js';
import { pinnedBoxOf } from '../../controllers/giving-way/surroundings.js';
import { move, plays } from '../../controllers/motion.js';
import type { BarPose, BarRules } from '../../core/bar-pose.js';
import { durationOn, type ScreenInfo } from '../../core/screen-info.js';
import { byId } from '../../screen/tree.js';
import { barLayer } from '../../styles/geometry.js';
import type { AppBarSize, TopAppBar } from './top-app-bar.js';

export interface AppBarScrollOptions {
  readonly screen: () => ScreenInfo;
  /** The size that the bar has at the top of its content. */
  readonly size: () => AppBarSize;
  /** Gives the bar its pose, at once. */
  readonly setPose: (pose: BarPose) => void;
}

/** It stays in the layout, so that focus can still enter it. */
const AWAY = `position: relative; z-index: ${barLayer}; translate: 0 -100%; opacity: 0; pointer-events: none`;

/** Has an app bar shrink or leave as its content scrolls down, until the signal aborts. */
export class AppBarScroll implements Bar, ReactiveController {
  readonly edge = 'top';
  readonly element: TopAppBar;

  readonly #options: AppBarScrollOptions;
  readonly #rules: AdoptedRules;
  readonly #givingWay: GivingWay;
  #settings: string;
  #fullHeight = 0;
  /** The kit's sticky box around the bar, while it keeps the bar's place in the page. */
  #placeholder?: HTMLElement;

  constructor(element: TopAppBar, options: AppBarScrollOptions, signal: AbortSignal) {
    this.element = element;
    this.#options = options;
    this.#rules = new AdoptedRules(() => element.shadowRoot);
    this.#givingWay = new GivingWay(this, signal);
    this.#settings = this.#readSettings();
    element.addController(this);
    signal.addEventListener('abort', () => element.removeController(this));
  }

  hostUpdated(): void {
    const settings = this.#readSettings();
    if (settings === this.#settings) return;
    this.#settings = settings;
    this.#givingWay.reset();
  }

  duration(): number {
    return durationOn(this.#options.screen());
  }

  measure(): BarRules {
    this.#fullHeight = this.element.getBoundingClientRect().height;
    const isTall = this.#options.size() !== 'small';
    // In a tall bar, the leading box fills the first row.
    const shrinksBy = isTall ? this.#boxOf('bar').height - this.#boxOf('leading').height : 0;
    return { height: this.#fullHeight, shrinksBy, hides: this.element.hideOnScroll };
  }

  show({ from, to, isInFlow, duration }: PoseChange): void {
    const headline = plays(duration) && from !== 'away' && to !== 'away' ? this.#boxOf('headline') : undefined;
    const height = this.#resize(to);
    const given = to === 'away' ? this.#fullHeight : this.#fullHeight - height;
    this.#takeRoom(to, { height, kept: isInFlow && to !== 'full' ? given : 0 });
    if (headline) this.#slideHeadline(headline, duration);
  }

  /** Returns the bar's new height. Until `#takeRoom`, what is around the bar does not learn of it. */
  #resize(pose: BarPose): number {
    const outer = this.element.getBoundingClientRect().height;
    const inner = this.#boxOf('bar').height;
    const { marginBottom } = getComputedStyle(this.element);
    this.#options.setPose(pose);
    if (pose === 'full' || this.#options.size() === 'small') return this.#fullHeight;

    this.#rules.set(`:host { height: ${outer}px !important; margin-bottom: ${marginBottom} !important }`);
    return outer + this.#boxOf('bar').height - inner;
  }

  /** @param kept How much of the room that the bar has given up it still has to fill in the flow of its content. */
  #takeRoom(pose: BarPose, { height, kept }: { height: number; kept: number }): void {
    // A scaffold's sticky box is opaque, and so has to shrink with the bar.
    const pinned = kept > 0 ? pinnedBoxOf(this.element) : undefined;
    const box =
      this.#placeholder ?? (pinned instanceof HTMLElement && pinned.hasAttribute('part') ? pinned : undefined);
    this.#placeholder = kept > 0 ? box : undefined;

    const margin = (box ? 0 : kept) - (pose === 'away' ? height : 0);
    // Important, since a page's reset of margins would win over the host's own.
    const declarations = `margin-bottom: ${margin}px !important; ${pose === 'away' ? AWAY : ''}`;
    this.#rules.set(pose === 'full' ? '' : `@media screen { :host { ${declarations} } }`);
    if (box) keepRoom(box, kept);
  }

  /** The headline passes between the two rows. */
  #slideHeadline(from: DOMRect, duration: number): void {
    const distance = from.top - this.#boxOf('headline').top;
    move(byId(this.element, 'headline'), { translate: `0 ${distance / 4}px`, opacity: 0 }, { duration });
  }

  #boxOf(id: string): DOMRect {
    return byId(this.element, id)?.getBoundingClientRect() ?? new DOMRect();
  }

  /** What the bar's measures depend on. */
  #readSettings(): string {
    const { hideOnScroll, subtitle } = this.element;
    return [this.#options.size(), this.#options.screen().density, hideOnScroll, subtitle !== ''].join();
  }
}
