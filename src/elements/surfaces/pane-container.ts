import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FocusController } from '../../controllers/focus-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { scrollerStyles, sharedStyles } from '../../styles/shared.styles.js';
import { define } from '../define.js';
import { styles } from './pane-container.styles.js';
import { SurfaceElement } from './surface-element.js';
import { surfaceStyles } from './surface-element.styles.js';

/**
 * A Material surface that scrolls its content.
 *
 * @tag pane-container
 * @slot - The content.
 * @slot header - Stays in place while the content scrolls.
 */
export class PaneContainer extends SurfaceElement {
  static override styles: CSSResultGroup = [sharedStyles, scrollerStyles, surfaceStyles, styles];

  constructor() {
    super();
    new SlotsController(this);
    new FocusController(this, () => [this]);
  }

  /** Focuses the content's box, so that keys scroll it. */
  override focus(options?: FocusOptions): void {
    if (this.scroller !== this) this.scroller.focus(options);
  }

  protected override render(): TemplateResult {
    return html`
      <div part="surface">
        <div class="header" part="header"><slot name="header"></slot></div>
        <div id="content" class="scroller content" part="content" tabindex="0" data-view=${this.id || 'content'}>
          <slot></slot>
        </div>
      </div>
    `;
  }
}

define('pane-container', PaneContainer);

declare global {
  interface HTMLElementTagNameMap {
    'pane-container': PaneContainer;
  }
}
