import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** A press that strays no further than this, in px, is a tap. */
const SLOP = 2;

export interface Drag {
  readonly axis: 'x' | 'y';
  /** The pointer is so many px from where it was pressed. */
  onMove(distance: number): void;
  /** The pointer has let go after moving. */
  onRelease(): void;
  onTap(): void;
}

/** Follows one pointer from a press to its release, along one axis. */
export class DragController implements ReactiveController {
  #following?: AbortController;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** Call from the `pointerdown` listener of what is dragged. */
  start(press: PointerEvent, drag: Drag): void {
    this.cancel();
    this.#following = new AbortController();
    const { signal } = this.#following;
    const target = press.currentTarget as HTMLElement;
    let hasMoved = false;

    const onMove = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      const distance = event[drag.axis] - press[drag.axis];
      if (Math.abs(distance) > SLOP) hasMoved = true;
      if (hasMoved) drag.onMove(distance);
    };
    const onEnd = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      this.cancel();
      if (hasMoved) drag.onRelease();
      else drag.onTap();
    };

    // Dragging would select the text that the pointer passes.
    press.preventDefault();
    // Capturing keeps the drag going over an iframe.
    target.setPointerCapture(press.pointerId);
    target.addEventListener('pointermove', onMove, { signal });
    target.addEventListener('lostpointercapture', onEnd, { signal });
  }

  /** Stops following, and tells no one. */
  cancel(): void {
    this.#following?.abort();
  }

  hostDisconnected(): void {
    this.cancel();
  }
}
