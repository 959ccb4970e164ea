import { noChange } from 'lit';
import { Directive, directive, type DirectiveResult, type ElementPart } from 'lit/directive.js';
import { pathOf } from '../screen/tree.js';
import { rescueFocus } from './focus-controller.js';
import { modalWithin } from './modals.js';

export interface RevealOptions {
  /** Starts the motions that bring the box in or take it out. */
  readonly animate?: (box: HTMLElement, leaving: boolean) => (Animation | undefined)[];
  /** Called when a motion has taken the box out. */
  readonly onLeft?: () => void;
}

class RevealDirective extends Directive {
  #shown?: boolean;

  override render(_shown: boolean, _options?: RevealOptions): unknown {
    return noChange;
  }

  override update(part: ElementPart, [shown, options = {}]: Parameters<this['render']>): unknown {
    const box = part.element as HTMLElement;
    const wasShown = this.#shown;
    if (shown === wasShown) return noChange;
    this.#shown = shown;

    box.inert = !shown;
    if (wasShown === undefined && !shown) this.#startHidden(box);
    else if (shown) this.#enter(box, options);
    else void this.#leave(box, options);
    return noChange;
  }

  /** The box is not in the page yet. Once it is, a slot inside may bring it a modal dialog that is already open. */
  #startHidden(box: HTMLElement): void {
    box.hidden = true;
    queueMicrotask(() => this.#hide(box));
  }

  #enter(box: HTMLElement, { animate }: RevealOptions): void {
    box.hidden = false;
    box.removeAttribute('data-holds-modal');
    animate?.(box, false);
  }

  async #leave(box: HTMLElement, { animate, onLeft }: RevealOptions): Promise<void> {
    const ends = animate?.(box, true).flatMap((animation) => animation?.finished ?? []) ?? [];
    if (ends.length === 0) return this.#hide(box);
    await Promise.allSettled(ends);
    this.#hide(box);
    if (!this.#shown) onLeft?.();
  }

  /** A box that holds a modal dialog only goes out of sight, which leaves the dialog in view until it closes. */
  #hide(box: HTMLElement): void {
    if (this.#shown) return;
    const modal = modalWithin(box);
    box.hidden = !modal;
    box.toggleAttribute('data-holds-modal', modal !== undefined);

    const onClose = (): void => {
      this.#hide(box);
      rescueFocus(pathOf(modal));
    };
    modal?.addEventListener('close', onClose, { once: true });
  }
}

/**
 * Shows or hides the element that it is put on, by owning its `hidden` and `inert`. A box that leaves is inert at once,
 * and hidden when its motions have ended.
 */
export const reveal: (shown: boolean, options?: RevealOptions) => DirectiveResult = directive(RevealDirective);
