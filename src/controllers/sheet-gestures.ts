import { restingStop, SIDEWAYS, VERTICAL } from '../core/drag.js';
import { durationOn, towardEnd } from '../core/screen-info.js';
import { isOpen } from '../core/sheet-state.js';
import { settled } from './settled.js';
import type { SheetController, SheetOptions, SheetRequest } from './sheet-controller.js';
import { SheetPosition, type Edge } from './sheet-position.js';
import { fitToViewport } from './sheet-viewport.js';
import { watchSwipes, type Swipe, type SwipeStart } from './swipes.js';

/** Lets a finger move a sheet, for as long as that shows: to its edge, which dismisses it, and between its detents. */
export class SheetGestures {
  readonly #sheet: SheetController;
  readonly #options: SheetOptions;
  readonly #dialog: HTMLElement;
  readonly #position: SheetPosition;
  readonly #signal: AbortSignal;
  #request: SheetRequest;
  /** The drag that has the sheet. One that has lost it is not heard any more. */
  #swipe?: Swipe;
  /** The speed of a release, for the motion that the host's answer to it starts. */
  #speed = 0;

  constructor(sheet: SheetController, options: SheetOptions, signal: AbortSignal) {
    this.#sheet = sheet;
    this.#options = options;
    this.#signal = signal;
    this.#request = sheet.request as SheetRequest;
    this.#dialog = sheet.dialog as HTMLElement;
    this.#position = new SheetPosition(this.#dialog);

    signal.addEventListener('abort', () => {
      this.#letGo();
      this.#dialog.removeAttribute('style');
    });
    watchSwipes(this.#dialog, {
      axisFor: () => (this.#edge === 'bottom' ? 'y' : 'x'),
      claim: (start) => this.#claim(start),
      motions: () => this.#position.motions,
      grip: '#handle',
      signal,
    });
    visualViewport?.addEventListener('resize', this.#fit, { signal });
    visualViewport?.addEventListener('scroll', this.#fit, { signal });
    void settled().then(this.#fit);
  }

  /** Resolves when no finger and no motion of this class has the sheet. */
  get rested(): Promise<void> | undefined {
    return this.#position.rested;
  }

  /** Call with each request, before the host renders it. */
  present(request: SheetRequest): void {
    const before = this.#request;
    this.#request = request;
    void settled().then(this.#fit);
    if (layoutKeyOf(request) !== layoutKeyOf(before)) return this.#letGo();

    const { open, detents, duration } = request;
    if (open && before.open && detents?.current !== before.detents?.current) this.#travel(duration);
  }

  /** Takes the sheet in or out from where a drag has left it. One that is at rest is left to its usual motion. */
  slide(duration: number): Animation[] | undefined {
    return this.#position.isAtRest ? undefined : this.#travel(duration);
  }

  /** Puts a sheet that has just been opened at its edge, for a drag to pull it out. */
  pullOut(): Swipe {
    return this.#follow(0, { fallsBackToEdge: true });
  }

  get #edge(): Edge {
    return edgeOf(this.#request);
  }

  /** Turns a distance on screen into one away from the sheet's edge. */
  #outward(distance: number): number {
    return this.#edge === 'left' ? distance : -distance;
  }

  #claim({ sign, scroller }: SwipeStart): Swipe | undefined {
    if (!isOpen(this.#sheet.state)) return undefined;
    const { detents } = this.#request;
    const canRise = detents !== undefined && detents.current < Math.max(...detents.all);
    const rises = canRise && this.#outward(sign) > 0;
    if (scroller && !rises) return undefined;
    return this.#follow(this.#position.extentFrom(this.#edge), { scroller });
  }

  #follow(from: number, { scroller, fallsBackToEdge }: { scroller?: Element; fallsBackToEdge?: boolean }): Swipe {
    const scrollTop = scroller?.scrollTop ?? 0;
    const rests = this.#take();
    const stops = this.#sheet.state === 'modal' ? [0, ...rests] : rests;
    const [least, most] = [Math.min(...stops), Math.max(...stops)];
    const thresholds = this.#edge === 'bottom' ? VERTICAL : SIDEWAYS;
    let position = from;
    let hasScrolled = false;

    const swipe: Swipe = {
      onMove: (distance) => {
        if (this.#swipe !== swipe) return;
        const wanted = from + this.#outward(distance);
        position = Math.max(least, Math.min(wanted, most));
        this.#position.showAt(position);
        // What the sheet cannot rise, its content scrolls.
        hasScrolled ||= wanted > most;
        if (hasScrolled) scroller?.scrollTo({ top: scrollTop + Math.max(0, wanted - most), behavior: 'instant' });
      },
      onRelease: (speedOnScreen) => {
        if (this.#swipe !== swipe) return;
        const speed = this.#outward(speedOnScreen);
        const stop = restingStop(stops, { from, position, speed }, thresholds);
        void this.#end(speed, () => (stop === 0 ? this.#options.dismiss() : this.#chooseDetent(rests, stop)));
      },
      onCancel: () => {
        if (this.#swipe === swipe) void this.#end(0, fallsBackToEdge ? this.#options.close : undefined);
      },
    };
    this.#swipe = swipe;
    this.#position.showAt(from);
    return swipe;
  }

  /** Detents that the room has cut down to one height stand for the highest of them. */
  #chooseDetent(rests: readonly number[], stop: number): void {
    const detent = this.#request.detents?.all[rests.lastIndexOf(stop)];
    if (detent !== undefined) this.#options.restAt?.(detent);
  }

  /** If asking the host starts no motion, because it refuses or because nothing changes, the sheet goes back. */
  async #end(speed: number, ask?: () => void): Promise<void> {
    const swipe = this.#swipe;
    this.#speed = speed;
    ask?.();
    await settled();
    if (this.#swipe === swipe) this.#travel(durationOn(this.#request.screen));
    this.#speed = 0;
  }

  /** Moves the sheet from where it is to where the last request has it. */
  #travel(duration: number): Animation[] {
    const { open, detents } = this.#request;
    const from = this.#position.extentFrom(this.#edge);
    const rests = this.#take();
    const to = open ? rests[detents?.all.indexOf(detents.current) ?? 0] : 0;
    this.#swipe = undefined;
    return this.#position.travel(from, to, this.#speed, duration);
  }

  #take(): readonly number[] {
    return this.#position.take(this.#edge, this.#request.detents?.all);
  }

  #letGo(): void {
    this.#swipe = undefined;
    this.#position.release();
  }

  readonly #fit = (): void => {
    if (!this.#signal.aborted && isOpen(this.#sheet.state)) fitToViewport(this.#dialog);
  };
}

function edgeOf({ side, screen }: SheetRequest): Edge {
  if (side === 'bottom') return 'bottom';
  return towardEnd(screen.dir, side === 'end' ? 1 : -1) > 0 ? 'right' : 'left';
}

/** When this changes, what a drag has measured holds no longer. */
function layoutKeyOf(request: SheetRequest): string {
  return [edgeOf(request), request.modal, request.detents?.all].join();
}
