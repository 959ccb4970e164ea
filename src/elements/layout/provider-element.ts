import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { AnnouncerController } from '../../controllers/announcer-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import type { BreakpointsInput } from '../../core/breakpoints.js';
import { duration } from '../../core/quantities.js';
import { adaptive, keyword } from '../../core/readers.js';
import { FACTS, type Fact, type SizeClass } from '../../core/scales.js';
import { factsOf, type ScreenInfo } from '../../core/screen-info.js';
import { MEASURES, type Measure } from '../../screen/measurer.js';
import { ScreenProviderController } from '../../screen/screen-provider-controller.js';
import { input } from '../input.js';

/**
 * An element that measures a box and shares the result. A setting left unset comes from the nearest provider above.
 *
 * @fires {CustomEvent<ScreenInfo>} screen-change - A fact of the screen changed.
 * @cssprop --adaptive-margin - Beside the body: 16, 24, 24, 32 or 32 px by size class.
 * @cssprop --adaptive-padding - Above and below the body: 4, 8, 12, 16 or 20 px by size class.
 * @cssprop --adaptive-gap - Between panes: 24 px.
 * @cssprop --adaptive-density - The density in force, as a number.
 * @cssprop --adaptive-duration - On the root element only. The default of `transition-duration`: 300 ms.
 * @cssprop --adaptive-easing - On the root element only. The curve of the kit's motion: Material's standard one.
 * @cssstate compact - The size class is compact.
 * @cssstate medium - The size class is medium.
 * @cssstate expanded - The size class is expanded.
 * @cssstate large - The size class is large.
 * @cssstate extra-large - The size class is extra-large.
 * @cssstate material - The design is Material.
 * @cssstate cupertino - The design is Cupertino.
 * @cssstate fluent - The design is Fluent.
 */
export abstract class ProviderElement extends LitElement {
  /** Whose box decides: the element's own, the one that the provider above measures, or the viewport. */
  @input(keyword(MEASURES), 'self') declare measure: Measure;

  /** Moves thresholds or adds a scale, as in `large=1240, card:narrow=0, card:wide=30rem`. */
  @input(adaptive) declare breakpoints?: BreakpointsInput;

  /** Overrides the detected platform. */
  @input(keyword(FACTS.platform)) declare platform?: Fact<'platform'>;

  /** Overrides the design language that the platform implies. */
  @input(keyword(FACTS.design)) declare design?: Fact<'design'>;

  /** From -4 to 4, each step 4 px of a control's size, or `auto` to follow the size class. Adaptive. 0 unless inherited. */
  @input(adaptive) declare density?: Adaptive<number | 'auto'>;

  /** How long motion lasts, in ms. Unless inherited, it is `--adaptive-duration` or 300; there is none under reduced motion. */
  @input(duration) declare transitionDuration?: number;

  readonly #provider = new ScreenProviderController(this);
  readonly #states = new StatesController(this);
  readonly #densityRule = new AdoptedRules(() => this.shadowRoot);
  readonly #screenChange = new AnnouncerController(this, 'screen-change', factsOf);

  /** Everything known about the room this element has, from the moment it is connected. */
  get screen(): ScreenInfo {
    return this.#provider.value;
  }

  /** The width class of `screen`. */
  get sizeClass(): SizeClass {
    return this.screen.sizeClass;
  }

  protected override update(changed: PropertyValues): void {
    const { screen } = this;
    this.#states.set(screen.sizeClass, screen.design);
    this.#densityRule.set(screen.density === 0 ? '' : `:host { --_own-density: ${screen.density} }`);
    this.#screenChange.announce(screen);
    super.update(changed);
  }
}

/** Every provider's template has this, for its `ScreenProviderController` to watch. */
export const probe: TemplateResult = html`<i id="probe"></i>`;
