// Providers come first, so that what is inside them finds its screen at the first try.
export { AdaptiveProvider } from './elements/layout/adaptive-provider.js';
export { AdaptiveLayout } from './elements/layout/adaptive-layout.js';
export { AdaptiveScaffold, type Scrolling } from './elements/layout/adaptive-scaffold.js';
export { SlotLayout } from './elements/layout/slot-layout.js';
export {
  AdaptiveNavigation,
  type Alignment,
  type NavigationOverflow,
} from './elements/navigation/adaptive-navigation.js';
export { NavGroup } from './elements/navigation/nav-group.js';
export { NavDestination } from './elements/navigation/nav-destination.js';
export { ListDetailLayout, type ListDetailPane } from './elements/panes/list-detail-layout.js';
export { SupportingPaneLayout, type SupportingPane } from './elements/panes/supporting-pane-layout.js';
export { TwoPaneLayout, type PaneMode, type RouteOptions } from './elements/panes/two-pane-layout.js';
export { FeedLayout } from './elements/panes/feed-layout.js';
export { TopAppBar, type AppBarSize } from './elements/navigation/top-app-bar.js';
export { PaneContainer } from './elements/surfaces/pane-container.js';
export { SideSheet, type SheetMode } from './elements/surfaces/side-sheet.js';

export { pick, type Adaptive, type Choices } from './core/adaptive-value.js';
export { matches, type Condition } from './core/conditions.js';
export { screenFor, type ScreenOptions } from './core/screen-for.js';
export { screenContext } from './screen/context.js';
export { observeScreen } from './screen/observe-screen.js';
export { ScreenController } from './screen/screen-controller.js';

export type { BackBehaviour, PaneKey } from './core/back-stack.js';
export type { BodyOrientation } from './core/body-orientation.js';
export type { BreakpointsInput } from './core/breakpoints.js';
export type { NavigationMode } from './core/navigation-mode.js';
export type { Fallback } from './core/pane-arrangement.js';
export type { Breakpoints, ClassOf, Fact, SizeClass } from './core/scales.js';
export type { Fold, ScreenInfo } from './core/screen-info.js';
export type { SheetSide } from './core/sheet-state.js';
export type { SlotMotion } from './elements/layout/slot-layout/slot-motion.js';
export type { Surface } from './elements/surfaces/surfaces.js';
export type { Measure } from './screen/measurer.js';
export type * from './events.js';
