import type { ScreenInfo } from './screen-info.js';

export const NAVIGATION_MODES = ['bar', 'rail', 'extended-rail', 'drawer', 'modal', 'none'] as const;
export type NavigationMode = (typeof NAVIGATION_MODES)[number];

export const MAX_BAR_DESTINATIONS = 5;

/** Whether a mode stands beside the body. */
export function isStanding(mode: NavigationMode): boolean {
  return mode === 'rail' || isWide(mode);
}

/** Whether a mode has labels beside its icons, and so can collapse into a rail. */
export function isWide(mode: NavigationMode): boolean {
  return mode === 'extended-rail' || mode === 'drawer';
}

/** The way to show navigation when the page has not chosen one. */
export function defaultNavigation({ posture, sizeClass }: ScreenInfo): NavigationMode {
  if (posture === 'book') return 'rail';
  if (posture === 'tabletop' || sizeClass === 'compact') return 'bar';
  if (sizeClass === 'medium') return 'rail';
  return sizeClass === 'expanded' ? 'extended-rail' : 'drawer';
}
