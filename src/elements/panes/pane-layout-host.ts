import type { ReactiveElement } from 'lit';
import type { Adaptive } from '../../core/adaptive-value.js';
import type { PaneKey } from '../../core/back-stack.js';

export interface PaneChangeDetail {
  activePane: string;
  visiblePanes: string[];
  key: PaneKey | undefined;
}

export interface SplitChangeDetail {
  split: number;
}

/** What every pane layout offers, and its controllers rely on. */
export interface PaneLayoutHost extends ReactiveElement {
  readonly resizable: boolean;
  split?: number;
  readonly splitAnchors?: number[] | string;
  readonly paneWidth?: Adaptive<number>;
  readonly minPaneWidth?: number;
  readonly maxPaneWidth?: number;
  readonly persist?: string;
  readonly resizeLabel: string;
  readonly browserHistory: boolean;
  readonly swipeBack: boolean;
  readonly canGoBack: boolean;
  back(): boolean;
}
