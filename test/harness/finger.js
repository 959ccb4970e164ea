/**
 * A finger. In Chromium its touches are real, and scroll as they would on a phone. The other engines get the pointer
 * events of a touch, which scroll nothing. Its events carry their own times, so a busy machine changes no speed.
 *
 *   await drag({ x: 200, y: 400 }, { y: 80 });                  // by 80 px, resting before it lifts
 *   await drag({ x: 200, y: 400 }, { y: 30 }, { speed: 1 });    // a flick, in px/ms
 *
 *   const finger = await touch({ x: 200, y: 400 });
 *   await finger.moveBy({ y: 80 });
 *   await finger.lift();                                        // or flick(), cancel(), addSecond()
 *
 * Call `afterEach(liftFingers)`, so that a test that fails leaves no finger down. Nothing here ends a motion: `settle`.
 */
import { devTools, engine } from './browser.js';

const STEPS = 3;
const REST_MS = 150;

const frame = () => new Promise(requestAnimationFrame);
const down = new Set();

/** The time of the last event, in ms since the epoch. */
let clock = 0;

function elementAt({ x, y }) {
  let hit = document.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  return hit;
}

const TOUCH_TYPES = {
  pointerdown: 'touchStart',
  pointermove: 'touchMove',
  pointerup: 'touchEnd',
  pointercancel: 'touchCancel',
};

class Finger {
  #points;
  #target;

  constructor({ x, y }) {
    this.#points = [{ x, y, id: 0 }];
    this.#target = elementAt({ x, y });
  }

  /** Moves in a straight line, at a speed in px/ms. */
  async moveBy({ x = 0, y = 0 }, { speed = 2, steps = STEPS } = {}) {
    const [point] = this.#points;
    for (let step = 0; step < steps; step++) {
      point.x += x / steps;
      point.y += y / steps;
      await this.send('pointermove', Math.hypot(x, y) / steps / speed);
    }
    await frame();
  }

  /** Rests, and then lets go. */
  lift() {
    return this.#end('pointerup', REST_MS);
  }

  /** Lets go at the speed of the last move. */
  flick() {
    return this.#end('pointerup', 0);
  }

  /** The system takes the touch away. */
  cancel() {
    return this.#end('pointercancel', 0);
  }

  /** Puts down another finger, which lifts with this one. */
  async addSecond({ x, y }) {
    this.#points.push({ x, y, id: 1 });
    await this.send('pointerdown', 1, this.#points[1]);
    await frame();
  }

  async #end(type, delay) {
    down.delete(this);
    await this.send(type, delay);
    await frame();
  }

  async send(type, delay, { x, y, id } = this.#points[0]) {
    clock += delay;
    if (engine === 'chromium') {
      const touchPoints = down.has(this) ? this.#points : [];
      await devTools('Input.dispatchTouchEvent', { type: TOUCH_TYPES[type], touchPoints, timestamp: clock / 1000 });
      return;
    }
    const event = new PointerEvent(type, {
      bubbles: true,
      composed: true,
      cancelable: type !== 'pointercancel',
      pointerType: 'touch',
      pointerId: 100 + id,
      isPrimary: id === 0,
      button: type === 'pointermove' ? -1 : 0,
      clientX: x,
      clientY: y,
    });
    Object.defineProperty(event, 'timeStamp', { value: clock - performance.timeOrigin });
    (id === 0 && this.#target.isConnected ? this.#target : elementAt({ x, y })).dispatchEvent(event);
  }
}

/** Puts a finger down at a point of the viewport. */
export async function touch(point) {
  const finger = new Finger(point);
  down.add(finger);
  clock = Math.max(clock + 1, Date.now());
  await finger.send('pointerdown', 0);
  return finger;
}

/** A whole drag from a point, by `{ x, y }`. With a `speed` it ends in a flick. */
export async function drag(from, by, { speed } = {}) {
  const finger = await touch(from);
  await finger.moveBy(by, { speed });
  await (speed ? finger.flick() : finger.lift());
}

export async function liftFingers() {
  for (const finger of down) await finger.cancel();
}
