import { move, plays } from '../../controllers/motion.js';
import { settling } from '../../core/drag.js';
import { towardEnd, type Direction } from '../../core/screen-info.js';

/** The pane behind starts this share of the way out of sight, and this faint. */
const PARALLAX = 0.25;
const FAINTEST = 0.4;

export interface SlideOptions {
  /** A pane's box, and that of any pane reflowed under it. */
  readonly front: readonly HTMLElement[];
  readonly behind: HTMLElement;
  /** From rest until the front pane has left, with the gap that trails it. In px. */
  readonly length: number;
  readonly gap: number;
  /** Where the panes share the page's scrolling: how far up the page will jump on going back, in px. */
  readonly pageJump: number;
  readonly dir: Direction;
  readonly duration: number;
}

type Frame = Record<string, string>;

/**
 * The front pane, drawn part of the way off the one behind. Offsets are in px and speeds in px/ms, toward the end edge.
 * Panes may be transparent, so the one behind is cut off where the other begins.
 */
export class PaneSlide {
  readonly #options: SlideOptions;
  readonly #stylesAtRest: Map<HTMLElement, string>;
  #returning: Animation[] = [];

  constructor(options: SlideOptions) {
    const { front, behind, pageJump } = options;
    this.#options = options;
    this.#stylesAtRest = new Map([...front, behind].map((box) => [box, box.style.cssText]));

    for (const box of this.#boxes) {
      for (const arrival of box.getAnimations()) arrival.finish();
      box.style.willChange = 'translate';
    }
    // It stays `hidden` and `inert`, which are the layout's to change.
    behind.style.setProperty('display', behind.classList.contains('lone') ? 'grid' : 'block', 'important');
    behind.style.gridArea = 'auto';
    if (pageJump < 0) behind.style.height = `calc(100% - ${pageJump}px)`;
  }

  /** The motions of `springBack`, while they last. */
  get motions(): Animation[] {
    return this.#returning;
  }

  /** Stops any motion, and returns the offset at which it has stopped. */
  hold(): number {
    const { front, dir } = this.#options;
    const offset = towardEnd(dir, parseFloat(getComputedStyle(front[0]).translate) || 0);
    for (const motion of this.#returning.splice(0)) motion.cancel();
    this.moveTo(offset);
    return offset;
  }

  moveTo(offset: number): void {
    for (const box of this.#boxes) Object.assign(box.style, this.#frameAt(offset, box));
  }

  /** Calls `onRest` when the front pane is back, unless it is held before that. */
  springBack(speed: number, onRest: () => void): void {
    const offset = this.hold();
    if (offset === 0 || !plays(this.#options.duration)) return onRest();

    const timing = settling(-offset, speed, this.#options.duration);
    this.moveTo(0);
    this.#returning = this.#boxes.map((box) =>
      box.animate([this.#frameAt(offset, box), this.#frameAt(0, box)], timing),
    );
    this.#returning[0].addEventListener('finish', onRest);
  }

  /** Call as the layout goes back. The boxes move on from where they are, and keep nothing afterwards. */
  leave(speed: number): Map<Element, Animation | undefined> {
    const { front, behind, length, pageJump, duration } = this.#options;
    const offset = this.hold();
    const heights = front.map((box) => box.offsetHeight);
    this.remove();

    const timing = settling(length - offset, speed, duration);
    const motions = new Map<Element, Animation | undefined>();
    for (const box of this.#boxes) {
      // By the next frame the page has jumped, and it is the front pane that has to make up for that.
      const drop = box === behind ? 0 : -pageJump;
      const size = drop === 0 ? {} : { height: `${heights[front.indexOf(box)]}px` };
      const keyframes = [offset, length].map((each) => ({ ...this.#frameAt(each, box, drop), ...size }));
      motions.set(box, move(box, keyframes, { ...timing, leaving: box !== behind }));
    }
    return motions;
  }

  /** Leaves the boxes as they were found. */
  remove(): void {
    for (const motion of this.#returning.splice(0)) motion.cancel();
    for (const [box, style] of this.#stylesAtRest) box.style.cssText = style;
  }

  get #boxes(): HTMLElement[] {
    return [...this.#stylesAtRest.keys()];
  }

  /** @param drop How far down the box is drawn, in px. */
  #frameAt(offset: number, box: HTMLElement, drop = box === this.#options.behind ? this.#options.pageJump : 0): Frame {
    const { behind, length, gap, dir } = this.#options;
    if (box !== behind) return { translate: `${towardEnd(dir, offset)}px ${drop}px` };

    const remaining = length - offset;
    const lag = remaining * PARALLAX;
    const covered = `${remaining - lag}px`;
    const inset = dir === 'rtl' ? `0 0 0 ${covered}` : `0 ${covered} 0 0`;
    return {
      translate: `${towardEnd(dir, -lag)}px ${drop}px`,
      // A wide gap goes with rounded panes, and a hairline with square ones.
      clipPath: `inset(${inset} round ${gap / 2}px)`,
      opacity: String(1 - ((1 - FAINTEST) * remaining) / length),
    };
  }
}
