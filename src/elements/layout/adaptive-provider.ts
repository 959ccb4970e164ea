import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { FocusController } from '../../controllers/focus-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { keyword } from '../../core/readers.js';
import { MEASURES, type Measure } from '../../screen/measurer.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { define } from '../define.js';
import { input } from '../input.js';
import { styles } from './adaptive-provider.styles.js';
import { probe, ProviderElement } from './provider-element.js';
import { providerStyles } from './provider-element.styles.js';

/**
 * Gives settings, and if asked a box to measure, to everything inside it. It has no box of its own unless
 * `measure` is `self`.
 *
 * @tag adaptive-provider
 * @slot - The content that the settings apply to.
 */
export class AdaptiveProvider extends ProviderElement {
  static override styles: CSSResultGroup = [sharedStyles, providerStyles, styles];

  /** Whose box decides: the one that the provider above measures (the viewport if there is none), its own, or the viewport. */
  @input(keyword(MEASURES), 'inherit') declare measure: Measure;

  readonly #states = new StatesController(this);

  constructor() {
    super();
    new SlotsController(this);
    new FocusController(this);
  }

  protected override update(changed: PropertyValues): void {
    this.#states.set(this.measure);
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`${probe}<slot></slot>`;
  }
}

define('adaptive-provider', AdaptiveProvider);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-provider': AdaptiveProvider;
  }
}
