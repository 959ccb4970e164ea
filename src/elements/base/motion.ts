import { EASING } from '../../core/figures.js';

/** A keyframe for the far end of a motion; the near end is the element at rest. Or a user's own keyframes. */
export type Away = Keyframe | Keyframe[];

const latest = new WeakMap<Element, [Animation, boolean | undefined]>();

/** Whether a motion of this duration plays: not if the user prefers reduced motion. */
export const allowed = (duration: number): boolean => !!duration && !matchMedia('(prefers-reduced-motion)').matches;

/** The standard easing covers over 99% of the way in this share of the time. */
const ARRIVAL = 0.85;
const FRAME = 16;

/** Ends a motion once it has arrived. Chrome would restyle the page for each of its last frames, in which nothing moves. */
function skipTail(motion: WeakRef<Animation>, duration: number): void {
  const animation = motion.deref();
  if (animation?.playState !== 'running' || animation.playbackRate < 0) return;
  const left = duration * ARRIVAL - (animation.currentTime as number);
  if (left < FRAME) animation.finish();
  else setTimeout(skipTail, left, motion, duration);
}

/**
 * Moves an element in from `away`, or out to it. A motion the other way that is still running turns round where it is.
 * Nothing remains on the element afterwards.
 */
export function move(element: Element, away: Away | false | undefined, duration: number, leaving?: boolean, options?: KeyframeAnimationOptions): Animation | undefined {
  const [last, wasLeaving] = latest.get(element) ?? [];
  const turns = !wasLeaving !== !leaving;
  // Past two thirds of its time a motion has all but arrived, and is not worth adding to.
  let animation = last?.playState === 'running' && (turns || (last.currentTime as number) < duration / 1.5) ? last : undefined;

  const moves = allowed(duration);
  // Even a finished motion, while we hold it, would keep the next one off the compositor.
  if (!animation || !moves) last?.cancel();
  if (!moves) return;
  if (animation && turns) animation.reverse();
  else if (!away) return;
  else {
    // Adding to a motion that is still running avoids a jump, though the compositor cannot run the sum.
    const keyframes = Array.isArray(away) ? away : [{ ...away, offset: +!!leaving, composite: animation && 'add' } as const];
    animation = element.animate(keyframes, { duration, easing: EASING, ...options });
    if (!options) skipTail(new WeakRef(animation), duration);
  }
  latest.set(element, [animation, leaving]);
  return animation;
}

/** What a box that `reveal` looks after starts out as. */
export const CONCEALED = { hidden: true, inert: true };

/**
 * Shows or hides a box. A leaving box is inert at once, and hidden when the motions that `animate` starts have ended.
 * If anything changes, it returns a promise of that end.
 */
export function reveal(box: HTMLElement, shown: boolean, animate: (leaving: boolean) => (Animation | undefined)[]): Promise<unknown> | undefined {
  if (box.inert !== shown) return;
  box.inert = !shown;
  box.hidden = false;

  const ends = animate(!shown).flatMap((animation) => animation?.finished ?? []);
  const hide = (): unknown => (box.hidden = box.inert);
  if (!ends.length) hide();
  return Promise.allSettled(ends).then(hide);
}

/** The items past this many are simply there: a long list must not keep its reader waiting. */
const MAX_STAGGERED = 24;

/** Has items enter one after another. */
export function stagger(items: Element[], duration: number): void {
  items.slice(0, MAX_STAGGERED).forEach((item, i) => {
    move(item, { opacity: 0, translate: '0 16px' }, duration, false, { delay: (i * duration) / 8, fill: 'backwards' });
  });
}
