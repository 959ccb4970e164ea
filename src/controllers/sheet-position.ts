import { actionsInView } from '../core/detents.js';
import { settling } from '../core/drag.js';
import { plays } from './motion.js';

export type Edge = 'left' | 'right' | 'bottom';

/** What a sheet can do, measured when it is taken out of its rest. */
interface Measures {
  readonly edge: Edge;
  /** The extents at which it rests, from the least up. */
  readonly stops: readonly number[];
  /** The height of the actions, which stay at the window's edge while a sheet with detents moves. */
  readonly actionsHeight: number;
  /** How far the content was scrolled, and how much of that it loses in the tallest sheet. */
  readonly scrolled: { readonly top: number; readonly lost: number };
}

/**
 * Draws a sheet at any extent: the px of it that show, from its edge. It is laid out once, at its full size, and from
 * there only translated. At rest nothing of this remains on it.
 */
export class SheetPosition {
  readonly #dialog: HTMLElement;
  readonly #panel: HTMLElement;
  readonly #scrim: HTMLElement | null;
  readonly #content: HTMLElement | null;
  readonly #actions: HTMLElement | null;
  #measures?: Measures;
  #rest?: { readonly promise: Promise<void>; readonly resolve: () => void };

  constructor(dialog: HTMLElement) {
    this.#dialog = dialog;
    this.#panel = dialog.querySelector('.panel') ?? dialog;
    this.#scrim = dialog.querySelector('.scrim');
    this.#content = dialog.querySelector('.content');
    this.#actions = dialog.querySelector('.actions');
  }

  get isAtRest(): boolean {
    return this.#measures === undefined;
  }

  /** Resolves when the sheet is at rest. */
  get rested(): Promise<void> | undefined {
    return this.#rest?.promise;
  }

  get motions(): Animation[] {
    return [this.#panel, this.#scrim, this.#actions].flatMap((box) => box?.getAnimations() ?? []);
  }

  /** As it is on screen now, whatever moves it. */
  extentFrom(edge: Edge): number {
    const room = this.#dialog.getBoundingClientRect();
    const panel = this.#panel.getBoundingClientRect();
    if (edge === 'left') return panel.right - room.left;
    if (edge === 'right') return room.right - panel.left;
    return room.bottom - parseFloat(getComputedStyle(this.#dialog).paddingBottom) - panel.top;
  }

  /** Stops the sheet's motions and takes it over. Returns its extent at each detent, or its one extent. */
  take(edge: Edge, detents?: readonly number[]): readonly number[] {
    for (const motion of this.motions) motion.cancel();
    this.#rest ??= pending();
    this.#measures ??= detents ? this.#raise(detents) : this.#measure(edge);
    return this.#measures.stops;
  }

  showAt(extent: number): void {
    for (const [box, look] of this.#looksAt(extent)) Object.assign(box.style, look);
    this.#keepContentAtItsEnd(extent, 'instant');
  }

  /** Moves from one extent to another, setting off at a speed, and then rests. */
  travel(from: number, to: number, speed: number, duration: number): Animation[] {
    if (!plays(duration) || from === to) {
      this.release();
      return [];
    }
    this.showAt(from);
    this.#keepContentAtItsEnd(to, 'smooth');
    const timing = settling(to - from, speed, duration);
    const motions = [...this.#looksAt(to)].map(([box, look]) => box.animate(look, { ...timing, fill: 'forwards' }));
    // A motion that is cancelled has been taken over.
    motions[0].finished.then(
      () => this.release(),
      () => undefined,
    );
    return motions;
  }

  /** Gives the sheet back to its styles. */
  release(): void {
    if (!this.#measures) return;
    for (const motion of this.motions) motion.cancel();
    for (const box of [this.#panel, this.#scrim, this.#content, this.#actions]) box?.removeAttribute('style');
    this.#rest?.resolve();
    this.#rest = undefined;
    this.#measures = undefined;
  }

  #measure(edge: Edge): Measures {
    return { edge, stops: [this.extentFrom(edge)], actionsHeight: 0, scrolled: { top: 0, lost: 0 } };
  }

  /** Lays the sheet out at its highest detent. */
  #raise(detents: readonly number[]): Measures {
    const content = this.#content ?? this.#panel;
    const top = content.scrollTop;
    this.#panel.style.height = `${Math.max(...detents) * 100}dvh`;
    content.style.minHeight = '0';
    const full = this.extentFrom('bottom');
    const margin = full - this.#panel.getBoundingClientRect().height;
    const stops = detents.map((detent) => Math.min(detent * innerHeight + margin, full));

    // A taller box cannot be scrolled as far, so content that is near its end would jump.
    const lost = top - content.scrollTop;
    if (lost > 0) content.style.borderBottom = `${lost}px solid transparent`;
    return { edge: 'bottom', stops, actionsHeight: this.#actions?.offsetHeight ?? 0, scrolled: { top, lost } };
  }

  #keepContentAtItsEnd(extent: number, behavior: ScrollBehavior): void {
    if (!this.#measures?.scrolled.lost) return;
    const { stops, scrolled } = this.#measures;
    const covered = Math.max(...stops) - extent;
    this.#content?.scrollTo({ top: scrolled.top - Math.max(0, scrolled.lost - covered), behavior });
  }

  #looksAt(extent: number): Map<HTMLElement, Record<string, string>> {
    const looks = new Map<HTMLElement, Record<string, string>>();
    if (!this.#measures) return looks;
    const { edge, stops, actionsHeight } = this.#measures;
    const [least, full] = [Math.min(...stops), Math.max(...stops)];
    const offset = full - extent;
    const translate = { left: `${-offset}px`, right: `${offset}px`, bottom: `0 ${offset}px` }[edge];
    looks.set(this.#panel, { translate });
    if (this.#scrim) looks.set(this.#scrim, { opacity: String(Math.min(extent / least, 1)) });

    if (this.#actions && actionsHeight > 0) {
      const outOfView = actionsHeight * (1 - actionsInView(stops, extent));
      looks.set(this.#actions, { translate: `0 ${Math.max(extent, least) - full + outOfView}px` });
    }
    return looks;
  }
}

function pending(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((fulfil) => {
    resolve = fulfil;
  });
  return { promise, resolve };
}
