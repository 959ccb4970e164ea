import { createContext } from '@lit/context';
import type { Membership } from '../../controllers/members-controller.js';
import type { NavigationMode } from '../../core/navigation-mode.js';
import type { NavDestination } from './nav-destination.js';

/** What a navigation looks like. In a modal drawer it looks like a drawer. */
export type NavigationLook = Exclude<NavigationMode, 'modal'>;

/** How a navigation has rendered, and so how its destinations are to. */
export interface NavigationView {
  readonly look: NavigationLook;
  readonly selected?: NavDestination;
  /** Destinations that the page hides, and that a bar's own styles would bring back. */
  readonly leftOut: readonly NavDestination[];
}

/** What a navigation offers to its destinations. */
export interface NavigationOwner {
  view(): NavigationView | undefined;
  findSelected(): NavDestination | undefined;
  /** Acts on a user's choice, and returns false if the page cancelled it. */
  choose(destination: NavDestination): boolean;
  /** A destination has changed, so another may be the selected one. */
  destinationChanged(): void;
}

export const navigationContext =
  createContext<Membership<NavigationOwner, NavDestination>>('adaptive-scaffold/navigation');
