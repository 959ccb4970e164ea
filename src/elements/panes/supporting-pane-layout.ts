import { define } from '../define.js';
import { ThreePaneLayout } from './three-pane-layout.js';

export type SupportingPane = 'main' | 'supporting' | 'extra';

/**
 * Main content with a pane that supports it: beside it where there is room, else under it, hidden or in a sheet.
 *
 * @tag supporting-pane-layout
 * @slot main - The main content, where the history starts.
 * @slot supporting - What supports it. While empty, it takes no column.
 */
export class SupportingPaneLayout extends ThreePaneLayout<SupportingPane> {
  constructor() {
    super({ names: ['main', 'supporting', 'extra'], main: 'main', optional: 'supporting', fallback: 'reflow' });
  }
}

define('supporting-pane-layout', SupportingPaneLayout);

declare global {
  interface HTMLElementTagNameMap {
    'supporting-pane-layout': SupportingPaneLayout;
  }
}
