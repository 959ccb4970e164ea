import { fitsTwoPanes } from './measures.js';
import type { SizeClass } from './scales.js';

export const BODY_ORIENTATIONS = ['horizontal', 'vertical'] as const;
export type BodyOrientation = (typeof BODY_ORIENTATIONS)[number];

/** How a scaffold arranges its two bodies when the page has not said. */
export function defaultBodyOrientation(sizeClass: SizeClass): BodyOrientation {
  return fitsTwoPanes(sizeClass) ? 'horizontal' : 'vertical';
}
