import { keyword } from '../../core/values.js';
import { MEASURES, type Measure } from '../../screen/screen-provider.js';
import { base } from '../../styles/shared.styles.js';
import { define } from '../base/define.js';
import { slot } from '../base/dom.js';
import { input } from '../base/input.js';
import { styles } from './adaptive-provider.styles.js';
import { ProviderElement } from './provider-element.js';
import { providerStyles } from './provider-element.styles.js';

/**
 * Gives settings, and if asked a box to measure, to everything inside it. It has no box of its own unless
 * `measure` is `self`.
 *
 * @tag adaptive-provider
 * @slot - The content that the settings apply to.
 */
export class AdaptiveProvider extends ProviderElement {
  static override styles = [base, providerStyles, styles];

  /** Whose box decides: the one that the provider above measures (the viewport if there is none), its own, or the viewport. */
  @input(keyword(MEASURES), 'inherit') declare measure: Measure;

  constructor() {
    super();
    this.shadowRoot!.append(slot());
  }

  /** @internal */
  protected override render(): void {
    super.render();
    this.addStates(this.measure);
  }
}

define('adaptive-provider', AdaptiveProvider);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-provider': AdaptiveProvider;
  }
}
