import { define } from '../define.js';
import { ThreePaneLayout } from './three-pane-layout.js';

export type ListDetailPane = 'list' | 'detail' | 'extra';

/**
 * A list and the item chosen from it: one at a time on a phone, side by side where there is room.
 *
 * @tag list-detail-layout
 * @slot list - The list, where the history starts.
 * @slot detail - The chosen item.
 * @slot placeholder - Shown in the column of an empty detail.
 */
export class ListDetailLayout extends ThreePaneLayout<ListDetailPane> {
  constructor() {
    super({
      names: ['list', 'detail', 'extra'],
      main: 'detail',
      optional: 'extra',
      fallback: 'hide',
      hasPlaceholder: true,
    });
  }
}

define('list-detail-layout', ListDetailLayout);

declare global {
  interface HTMLElementTagNameMap {
    'list-detail-layout': ListDetailLayout;
  }
}
