import type { ScreenInfo } from './core/screen-info.js';
import type { NavigationChangeDetail } from './elements/layout/adaptive-scaffold.js';
import type { DestinationSelectDetail } from './elements/navigation/adaptive-navigation.js';
import type { OpenChangeDetail } from './elements/open-change.js';
import type { PaneChangeDetail, SplitChangeDetail } from './elements/panes/pane-layout-host.js';
import type { DetentChangeDetail } from './elements/surfaces/detents-controller.js';

export type {
  DestinationSelectDetail,
  DetentChangeDetail,
  NavigationChangeDetail,
  OpenChangeDetail,
  PaneChangeDetail,
  SplitChangeDetail,
};

declare global {
  interface HTMLElementEventMap {
    'screen-change': CustomEvent<ScreenInfo>;
    'navigation-change': CustomEvent<NavigationChangeDetail>;
    'destination-select': CustomEvent<DestinationSelectDetail>;
    'open-change': CustomEvent<OpenChangeDetail>;
    'detent-change': CustomEvent<DetentChangeDetail>;
    opened: Event;
    closed: Event;
    'pane-change': CustomEvent<PaneChangeDetail>;
    'pane-back': CustomEvent<PaneChangeDetail>;
    'split-change': CustomEvent<SplitChangeDetail>;
  }
}
