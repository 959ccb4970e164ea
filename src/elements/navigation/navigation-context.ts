import { createContext } from '@lit/context';
import type { LitElement } from 'lit';
import type { Membership } from '../../controllers/members-controller.js';
import type { NavigationMode } from '../../core/navigation-mode.js';
import type { NavigationItem } from './items.js';
import type { NavDestination } from './nav-destination.js';

/** What a navigation looks like. In a modal drawer it looks like a drawer. */
export type NavigationLook = Exclude<NavigationMode, 'modal'>;

/** How a navigation or a group has rendered, and so how the items in it are to. */
export interface NavigationView {
  readonly look: NavigationLook;
  readonly selected?: NavDestination;
  /** What stands for the selection: in a bar or rail that may be its group, or the navigation with its More item. */
  readonly indicated?: LitElement;
  /** Items that are behind More, or that the page hides and a bar's own styles would bring back. */
  readonly leftOut?: ReadonlySet<NavigationItem>;
}

/** What a navigation offers to its items. A group offers the same to its own, and passes on what they say. */
export interface NavigationOwner {
  view(): NavigationView | undefined;
  findSelected(): NavDestination | undefined;
  /** How long a motion lasts, in ms. */
  duration(): number;
  /** Acts on a user's choice, and returns false if the page cancelled it. */
  choose(destination: NavDestination): boolean;
  /** A destination has changed, so another may be the selected one. */
  destinationChanged(): void;
  badgeChanged(): void;
}

export const navigationContext =
  createContext<Membership<NavigationOwner, NavigationItem>>('adaptive-scaffold/navigation');
