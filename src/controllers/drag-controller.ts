/** A press that strays no further than this, in px, is a tap. */
const SLOP = 2;

export interface Drag {
  readonly axis: 'x' | 'y';
  /** The pointer is so many px from where it was pressed. */
  onMove(distance: number, event: PointerEvent): void;
  /** The pointer has let go after moving, or the browser has taken it away then. */
  onRelease(event: PointerEvent): void;
  onTap(): void;
  /** The browser has taken the pointer away before it moved. */
  onCancel?(): void;
}

/** Follows one pointer from a press to its release, along one axis. For a drag that may be the content's, see `watchSwipes`. */
export class DragController {
  #following?: AbortController;

  /** Call from the `pointerdown` listener of a handle, which has the press to itself. */
  start(press: PointerEvent, drag: Drag): void {
    // Dragging would select the text that the pointer passes.
    press.preventDefault();
    // Capturing keeps the drag going over an iframe.
    (press.currentTarget as Element).setPointerCapture(press.pointerId);
    this.follow(press, drag);
  }

  /** Follows a press, and leaves it to whatever it is on. */
  follow(press: PointerEvent, drag: Drag): void {
    this.cancel();
    this.#following = new AbortController();
    const options = { capture: true, signal: this.#following.signal };
    let hasMoved = false;

    const onMove = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      const distance = event[drag.axis] - press[drag.axis];
      if (Math.abs(distance) > SLOP) hasMoved = true;
      if (hasMoved) drag.onMove(distance, event);
    };
    const onEnd = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      this.cancel();
      if (hasMoved) drag.onRelease(event);
      else if (event.type === 'pointerup') drag.onTap();
      else drag.onCancel?.();
    };

    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', onEnd, options);
    window.addEventListener('pointercancel', onEnd, options);
  }

  /** Stops following, and tells no one. */
  cancel(): void {
    this.#following?.abort();
  }
}
