import { isWithin } from '../../screen/tree.js';
import { move, plays } from '../motion.js';
import { NO_SPACE, Spacers } from './spacers.js';
import { boxesThatShift, isKitScroller } from './surroundings.js';

export interface Exchange {
  /** The scroller whose content the user is looking at. */
  readonly scroller: Element;
  /** The bar takes all its room back. */
  readonly isFinal: boolean;
  readonly duration: number;
}

/**
 * Passes room between a bar and its content in one step. The content that scrolls stays where it is, and whatever else
 * has moved slides to its new place.
 */
export class RoomExchange {
  readonly #bar: HTMLElement;
  /** The scrollers that have spacers for this bar. */
  readonly #spaced = new Set<HTMLElement>();

  constructor(bar: HTMLElement) {
    this.#bar = bar;
  }

  /** A scroller's offset, less what the spacers for other bars take up of it. */
  ownOffset(scroller: Element, offset: number): number {
    if (!isKitScroller(scroller)) return offset;
    const spacers = Spacers.of(scroller);
    return offset - spacers.total.start + spacers.for(this.#bar).start;
  }

  /** Whether a scroller keeps its range. One of the page's own, beside the bar, is not the kit's to restyle. */
  keepsRange(scroller: Element): boolean {
    return isKitScroller(scroller) || isWithin(this.#bar, scroller);
  }

  /** @param changeBar Gives the bar its new size. */
  run(changeBar: () => void, { scroller, isFinal, duration }: Exchange): void {
    if (scroller instanceof HTMLElement && isKitScroller(scroller) && !isWithin(this.#bar, scroller)) {
      this.#spaced.add(scroller);
    }
    const staying = this.keepsRange(scroller) ? scroller : undefined;
    const sliders = plays(duration) ? boxesThatShift(this.#bar, staying) : [];
    const tops = sliders.map(topEdgeOf);

    this.#keepContentInPlace(changeBar, isFinal);

    const distances = sliders.map((box, index) => tops[index] - topEdgeOf(box));
    for (const [index, box] of sliders.entries()) slide(box, distances[index], duration);
  }

  #keepContentInPlace(changeBar: () => void, isFinal: boolean): void {
    const bar = this.#bar;
    const scrollers = [...this.#spaced].map((box) => {
      const spacers = Spacers.of(box);
      return { box, spacers, space: spacers.for(bar), before: box.getBoundingClientRect() };
    });

    for (const { box, spacers, space } of scrollers) {
      // The browser would take the spacer for new content, and scroll to make up for it.
      box.style.overflowAnchor = 'none';
      // More than enough while the gain is measured, since an offset that has once been cut short stays so.
      if (!isFinal) spacers.set(bar, { start: space.start, end: space.end + innerHeight });
    }
    changeBar();

    const spaces = scrollers.map(({ box, space, before }) => {
      if (isFinal) return NO_SPACE;
      const after = box.getBoundingClientRect();
      return {
        start: Math.max(0, space.start + before.top - after.top),
        end: Math.max(0, space.end + after.bottom - before.bottom),
      };
    });
    for (const [index, { spacers }] of scrollers.entries()) spacers.set(bar, spaces[index]);

    for (const { box } of scrollers) {
      // Lays it out before anchoring is back.
      box.getBoundingClientRect();
      box.style.overflowAnchor = '';
    }
    if (isFinal) this.#spaced.clear();
  }
}

function topEdgeOf(box: Element): number {
  return box.getBoundingClientRect().top;
}

/** Safari may set a motion to start just after the next frame, which would then show its end. */
export function holdFromNow(animation: Animation | undefined): void {
  animation?.effect?.updateTiming({ fill: 'backwards' });
  // One that is turned round ends at its start, and would hold that for good.
  animation?.addEventListener('finish', () => animation.cancel());
}

function slide(box: Element, distance: number, duration: number): void {
  if (Math.abs(distance) < 1) return;
  holdFromNow(move(box, { translate: `0 ${distance}px` }, { duration }));
  // On its way, a pane's header passes over the content that comes after it.
  if (box.matches('[part~=header]')) box.animate({ zIndex: [1, 1] }, duration);
}
