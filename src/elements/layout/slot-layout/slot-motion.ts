import type { Away } from '../../../controllers/motion.js';
import { isObject, keyword } from '../../../core/readers.js';
import { refuse } from '../../../core/refusal.js';
import { towardEnd, type Direction } from '../../../core/screen-info.js';

const MOTIONS = ['none', 'fade', 'slide-start', 'slide-end', 'slide-top', 'slide-bottom'] as const;

type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

/** A named motion, or keyframes as `Element.animate` takes them. */
export type SlotMotion = (typeof MOTIONS)[number] | Keyframes;

/** The browser checks keyframes as they are set, so that bad ones are warned of and cannot throw later. */
function browserAccepts(keyframes: Keyframes): boolean {
  try {
    new KeyframeEffect(null, keyframes);
    return true;
  } catch {
    return false;
  }
}

export function motion(value: unknown): SlotMotion {
  if (!isObject(value)) return keyword(MOTIONS)(value);
  const keyframes = value as Keyframes;
  return browserAccepts(keyframes) ? keyframes : refuse(value, 'valid keyframes');
}

/** The keyframes of a motion. */
export function awayFor(chosen: SlotMotion, dir: Direction): Away | undefined {
  if (typeof chosen === 'object') return new KeyframeEffect(null, chosen).getKeyframes();
  const named = {
    none: undefined,
    fade: { opacity: 0 },
    'slide-start': { opacity: 0, translate: `${towardEnd(dir, -100)}%` },
    'slide-end': { opacity: 0, translate: `${towardEnd(dir, 100)}%` },
    'slide-top': { opacity: 0, translate: '0 -100%' },
    'slide-bottom': { opacity: 0, translate: '0 100%' },
  };
  return named[chosen];
}
