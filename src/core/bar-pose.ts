/** How much of its room a bar has given to content that scrolls. */
export type BarPose = 'full' | 'shrunk' | 'away';

export interface BarRules {
  /** The bar's full height. */
  readonly height: number;
  /** How much of that it can give up and still show. */
  readonly shrinksBy: number;
  readonly hides: boolean;
}

export interface Scroll {
  readonly offset: number;
  /** How far the content has come since it last turned round. Down is positive. */
  readonly travel: number;
  /** How much taller the scroller can become before its offset has to give. */
  readonly spare: number;
}

/** A finger at rest moves less than this. */
const JITTER = 4;

/**
 * A bar only gives way on a scroll down, only takes its room back on a scroll up, and never does what would itself move
 * the offset. So it cannot flicker.
 */
export function poseAfter(pose: BarPose, scroll: Scroll, { height, shrinksBy, hides }: BarRules): BarPose {
  const { offset, travel, spare } = scroll;
  // Until then, a bar that shrank would uncover nothing but the room that it had.
  const isAtTop = offset <= 0 || offset < shrinksBy;

  if (travel > 0) {
    if (hides && travel >= JITTER && offset >= height && spare > height) return 'away';
    return pose === 'full' && shrinksBy > 0 && !isAtTop && spare > shrinksBy ? 'shrunk' : pose;
  }
  if (isAtTop) return 'full';
  return travel <= -JITTER || offset < height ? poseInView(pose, shrinksBy) : pose;
}

/** The least that a bar has to take back in order to show. */
export function poseInView(pose: BarPose, shrinksBy: number): BarPose {
  if (pose !== 'away') return pose;
  return shrinksBy > 0 ? 'shrunk' : 'full';
}
