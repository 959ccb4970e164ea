/** All motion starts here. The layout is final at once, and only what the compositor can run moves. */
import { STANDARD_EASING } from '../core/measures.js';
import { mediaQuery } from '../screen/device.js';
import { pageEasing } from '../screen/page-motion.js';

/** A keyframe for the far end of a motion, whose near end is the element at rest. Or a user's own keyframes. */
export type Away = Keyframe | Keyframe[];

export interface MotionOptions {
  readonly duration: number;
  /** Moves out to the far end, not in from it. */
  readonly leaving?: boolean;
  readonly easing?: string;
  readonly delay?: number;
}

interface Motion {
  readonly animation: Animation;
  readonly leaving: boolean;
}

/** The standard easing covers over 99% of the way in this share of the time. */
const ARRIVED = 0.85;

/** Past this share of its time, a motion is not worth adding to. */
const NEARLY_ARRIVED = 2 / 3;

const FRAME_MS = 16;

/** Items past this many are simply there: a long list must not keep its reader waiting. */
const MAX_STAGGERED = 24;

const latest = new WeakMap<Element, Motion>();

let browserHasAnimated = false;

/** Call on `popstate`. What the browser has animated itself, as after a swipe from its edge, is not animated again. */
export function noteTraversal({ hasUAVisualTransition }: PopStateEvent): void {
  if (!hasUAVisualTransition) return;
  browserHasAnimated = true;
  // A router may take until the next frame to answer.
  requestAnimationFrame(() => setTimeout(() => (browserHasAnimated = false)));
}

export function prefersReducedMotion(): boolean {
  return mediaQuery('(prefers-reduced-motion)').matches;
}

/** Whether a motion of this duration would play. */
export function plays(duration: number): boolean {
  return duration > 0 && !browserHasAnimated && !prefersReducedMotion();
}

/**
 * Moves an element in from `away`, or out to it. A motion the other way that is still running turns round where it is.
 * Nothing remains on the element afterwards.
 */
export function move(element: Element | null, away: Away | undefined, options: MotionOptions): Animation | undefined {
  if (!element) return undefined;
  const { duration, leaving = false, delay = 0 } = options;
  const last = latest.get(element);
  const isRunning = last?.animation.playState === 'running';
  const turnsRound = isRunning && last.leaving !== leaving;
  // A motion that has not begun has nothing to undo. Reversed, it would jump to its end and play from there.
  if (!plays(duration) || (turnsRound && elapsed(last.animation) === 0)) {
    last?.animation.cancel();
    return undefined;
  }

  if (turnsRound) {
    last.animation.reverse();
    latest.set(element, { animation: last.animation, leaving });
    return last.animation;
  }

  // Adding to a running motion avoids a jump. Any other is cancelled, since even a finished one that we still hold
  // would keep the next off the compositor.
  const adds = isRunning && elapsed(last.animation) < duration * NEARLY_ARRIVED;
  if (!adds) last?.animation.cancel();
  if (!away) return undefined;

  const keyframes = Array.isArray(away) ? away : [farEnd(away, { leaving, adds })];
  const easing = options.easing ?? pageEasing();
  const animation = element.animate(keyframes, { duration, easing, delay, fill: delay > 0 ? 'backwards' : 'none' });
  latest.set(element, { animation, leaving });
  if (easing === STANDARD_EASING && delay === 0 && !Array.isArray(away)) skipTail(new WeakRef(animation), duration);
  return animation;
}

/** Has items enter one after another. */
export function stagger(items: readonly Element[], duration: number): void {
  for (const [index, item] of items.slice(0, MAX_STAGGERED).entries()) {
    move(item, { opacity: 0, translate: '0 16px' }, { duration, delay: (index * duration) / 8 });
  }
}

function farEnd(away: Keyframe, { leaving, adds }: { leaving: boolean; adds: boolean }): Keyframe {
  return { ...away, offset: leaving ? 1 : 0, composite: adds ? 'add' : 'auto' };
}

function elapsed(animation: Animation): number {
  return Number(animation.currentTime);
}

/** Ends a motion once it has arrived. Chromium would restyle the page for each of its last frames, in which nothing moves. */
function skipTail(motion: WeakRef<Animation>, duration: number): void {
  const animation = motion.deref();
  if (animation?.playState !== 'running' || animation.playbackRate < 0) return;
  const remaining = duration * ARRIVED - elapsed(animation);
  if (remaining < FRAME_MS) animation.finish();
  else setTimeout(skipTail, remaining, motion, duration);
}
