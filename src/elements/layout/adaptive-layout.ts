import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FocusController } from '../../controllers/focus-controller.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import type { BodyOrientation } from '../../core/body-orientation.js';
import { adaptive } from '../../core/readers.js';
import { scrollerStyles, sharedStyles } from '../../styles/shared.styles.js';
import { define } from '../define.js';
import { input } from '../input.js';
import { styles } from './adaptive-layout.styles.js';
import { BodiesController } from './bodies-controller.js';
import { MiddleController } from './middle-controller.js';
import { probe, ProviderElement } from './provider-element.js';
import { providerStyles } from './provider-element.styles.js';
import { renderRegion } from './regions.js';
import { regionStyles } from './regions.styles.js';

/**
 * Six slots and no opinions. The four navigation slots take their content's size, and the bodies fill the rest.
 *
 * @tag adaptive-layout
 * @slot - The same as `body`.
 * @slot body - The main content.
 * @slot secondary-body - Shares the room with the body.
 * @slot top-navigation - Spans the top.
 * @slot bottom-navigation - Spans the bottom.
 * @slot primary-navigation - Stands at the start.
 * @slot secondary-navigation - Stands at the end.
 * @csspart bodies - The box around the body and the secondary body.
 * @csspart body - The box of the body, which scrolls it.
 * @csspart secondary-body - The box of the secondary body, which scrolls it.
 * @csspart top-navigation - The box of that slot.
 * @csspart bottom-navigation - The box of that slot.
 * @csspart primary-navigation - The box of that slot.
 * @csspart secondary-navigation - The box of that slot.
 */
export class AdaptiveLayout extends ProviderElement {
  static override styles: CSSResultGroup = [sharedStyles, scrollerStyles, providerStyles, regionStyles, styles];

  /** The body's share of the room that the two bodies have. Adaptive. Unset, they meet at the middle of the element. */
  @input(adaptive) declare bodyRatio?: Adaptive<number>;

  /** Whether the bodies are side by side or stacked. Adaptive. Unset, they are side by side. */
  @input(adaptive) declare bodyOrientation?: Adaptive<BodyOrientation>;

  readonly #middle = new MiddleController(this);
  readonly #bodies = new BodiesController(this, {
    slots: new SlotsController(this),
    motion: new MotionController(this, () => this.screen),
    defaultTracks: (stacked) => this.#middle.tracks(stacked),
  });

  constructor() {
    super();
    new FocusController(this, () => [this.#bodies.first, this.#bodies.second]);
  }

  protected override render(): TemplateResult {
    return html`
      ${probe}
      <div class="frame">
        ${renderRegion('top')} ${renderRegion('primary')} ${this.#bodies.render()} ${renderRegion('secondary')}
        ${renderRegion('bottom')}
      </div>
    `;
  }
}

define('adaptive-layout', AdaptiveLayout);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-layout': AdaptiveLayout;
  }
}
