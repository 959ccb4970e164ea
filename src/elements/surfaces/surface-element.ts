import { LitElement, type PropertyValues } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { ScrollersController } from '../../controllers/scrollers-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { length } from '../../core/quantities.js';
import { keyword } from '../../core/readers.js';
import { byId } from '../../screen/tree.js';
import { attributeOf, givenValue, input } from '../input.js';
import { SURFACES, type Surface } from './surfaces.js';

/** Each of these reaches the styles as a private property of the same name. */
const LENGTHS = ['padding', 'width', 'height', 'topRadius', 'bottomRadius'] as const;

/**
 * A Material surface with a fixed head, and content that scrolls in a box called `#content`.
 *
 * @csspart surface - The coloured box.
 * @csspart header - Stays in place while the content scrolls.
 * @csspart content - The box that scrolls.
 * @cssprop --adaptive-pane-radius - The corners of a pane or a standard sheet: 12 px.
 */
export abstract class SurfaceElement extends LitElement {
  /** The colour role of the surface. Unset, a modal sheet has `surface-container-low`. */
  @input(keyword(SURFACES), 'surface') declare surface: Surface;

  /** The room outside the surface, in px. */
  @input(length, 0) declare padding: number;

  /** The width, in px. Unset, a pane fills its room and a sheet is 360. */
  @input(length) declare width?: number;

  /** The height, in px. Unset, it fills its room. */
  @input(length) declare height?: number;

  /** The radius of the top corners, in px. Unset, a modal or detached sheet has 16. */
  @input(length, 12) declare topRadius: number;

  /** The radius of the bottom corners, in px. Unset, a modal or detached sheet has 16. */
  @input(length, 12) declare bottomRadius: number;

  readonly #states = new StatesController(this);
  readonly #lengthRules = new AdoptedRules(() => this.shadowRoot);

  constructor() {
    super();
    new ScrollersController(this);
  }

  /** The element that scrolls the content, for routers. */
  get scroller(): HTMLElement {
    // A router may ask before the first update has come.
    if (!this.hasUpdated) this.performUpdate();
    return byId(this, 'content') ?? this;
  }

  protected override update(changed: PropertyValues): void {
    const rules = LENGTHS.flatMap((name) => {
      const px = givenValue<SurfaceElement, typeof name>(this, name);
      return px === undefined ? [] : `:host { --_${attributeOf(name)}: ${px}px }`;
    });
    this.#lengthRules.set(rules.join(''));
    this.#states.set(givenValue<SurfaceElement, 'surface'>(this, 'surface'));
    super.update(changed);
  }
}
