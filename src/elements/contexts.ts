/** Where the families meet. Each owner offers the elements inside it what they need, and no more. */
import { createContext } from '@lit/context';
import type { Membership } from '../controllers/members-controller.js';
import type { NavigationMode } from '../core/navigation-mode.js';

/** What a menu button says and does. */
export interface Menu {
  readonly label: string;
  readonly expanded: boolean;
  readonly toggle: () => void;
}

export interface ScaffoldOwner {
  /** How a navigation is to look, or undefined if it is not the primary one. */
  modeOf(navigation: Element): NavigationMode | undefined;
  /** The menu button that an app bar is to show, if any. */
  menuFor(appBar: Element): Menu | undefined;
  openDrawer(): void;
  closeDrawer(): void;
  /** A navigation may have more or fewer destinations than before. */
  recount(): void;
}

export interface NavigationMember {
  readonly kind: 'navigation';
  readonly element: HTMLElement;
  fitsBar(): boolean;
  hidesOnScroll(): boolean;
}

export interface AppBarMember {
  readonly kind: 'app-bar';
  readonly element: HTMLElement;
  menuButton(): HTMLElement | null;
}

export type ScaffoldMember = NavigationMember | AppBarMember;

export const scaffoldContext = createContext<Membership<ScaffoldOwner, ScaffoldMember>>('adaptive-scaffold/scaffold');

export interface PanesOwner {
  /** Whether an element is in the pane in front, and there is somewhere to go back to from there. */
  offersBack(element: Element): boolean;
  /** Goes back on the user's behalf. */
  goBack(): void;
}

export const panesContext = createContext<Membership<PanesOwner, Element>>('adaptive-scaffold/panes');
