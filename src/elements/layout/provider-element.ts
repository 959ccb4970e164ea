import type { Adaptive } from '../../core/adaptive-value.js';
import { FACTS, type BreakpointsInput, type Fact, type SizeClass } from '../../core/scales.js';
import { factsOf, type ScreenInfo } from '../../core/screen-info.js';
import { duration, keyword } from '../../core/values.js';
import { MEASURES, provideScreen, type Measure } from '../../screen/screen-provider.js';
import { create } from '../base/dom.js';
import { adaptive, input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
import { ownRules } from '../base/own-rules.js';

/**
 * An element that measures a box and shares the result. A setting left unset comes from the nearest provider above.
 *
 * @fires {CustomEvent<ScreenInfo>} screen-change - A fact of the screen changed.
 * @cssprop --adaptive-margin - Beside the body: 16, 24, 24, 32 or 32 px by size class.
 * @cssprop --adaptive-padding - Above and below the body: 4, 8, 12, 16 or 20 px by size class.
 * @cssprop --adaptive-gap - Between panes: 24 px.
 * @cssprop --adaptive-density - The density in force, as a number.
 * @cssstate compact - The size class is compact.
 * @cssstate medium - The size class is medium.
 * @cssstate expanded - The size class is expanded.
 * @cssstate large - The size class is large.
 * @cssstate extra-large - The size class is extra-large.
 */
export abstract class ProviderElement extends KitElement {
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

  /** How long motion lasts, in ms. 300 unless inherited; there is none under reduced motion. */
  @input(duration) declare transitionDuration?: number;

  /** @internal */
  protected override surroundings = provideScreen(this, this.shadowRoot!.appendChild(create('i', {})));
  readonly #style = ownRules(this.shadowRoot!);

  /** Everything known about the room this element has, from the moment it is connected. */
  get screen(): ScreenInfo {
    return this.surroundings.value;
  }

  /** The width class of `screen`. */
  get sizeClass(): SizeClass {
    return this.screen?.sizeClass;
  }

  /** @internal */
  protected render(): void {
    this.surroundings.republish();
    const { screen } = this;
    this.addStates(screen.sizeClass);
    this.#style(screen.density ? `:host{--_own-density:${screen.density}}` : '');
    this.announce('screen-change', screen, factsOf(screen));
  }
}
