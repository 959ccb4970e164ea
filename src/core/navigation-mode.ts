import { reaches } from './box.js';
import { SOURCE, type ScreenInfo } from './screen-info.js';

export const NAVIGATION_MODES = ['bar', 'rail', 'extended-rail', 'drawer', 'modal', 'none'] as const;
export type NavigationMode = (typeof NAVIGATION_MODES)[number];

export const MAX_BAR_DESTINATIONS = 5;

/** A low window that is narrower than this is an upright phone with its keyboard out, and not a phone on its side. */
const MIN_SIDEWAYS_WIDTH = 480;

/** Whether a mode stands beside the body. */
export function isStanding(mode: NavigationMode): boolean {
  return mode === 'rail' || isWide(mode);
}

/** Whether a mode has labels beside its icons, and so can collapse into a rail. */
export function isWide(mode: NavigationMode): boolean {
  return mode === 'extended-rail' || mode === 'drawer';
}

export function collapse(mode: NavigationMode): NavigationMode {
  return isWide(mode) ? 'rail' : mode;
}

function isPhoneOnItsSide(screen: ScreenInfo): boolean {
  const { heightClass, pointer } = screen;
  return heightClass === 'compact' && pointer === 'coarse' && reaches(screen[SOURCE].box, 'width', MIN_SIDEWAYS_WIDTH);
}

/** The way to show navigation when the page has not chosen one. */
export function defaultNavigation(screen: ScreenInfo): NavigationMode {
  const { posture, sizeClass } = screen;
  if (posture === 'tabletop') return 'bar';
  if (posture === 'book' || isPhoneOnItsSide(screen)) return 'rail';
  if (sizeClass === 'compact') return 'bar';
  if (sizeClass === 'medium') return 'rail';
  return sizeClass === 'expanded' ? 'extended-rail' : 'drawer';
}
