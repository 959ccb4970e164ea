import { keyword, length } from '../../core/values.js';
import { slot } from '../base/dom.js';
import { ownRules } from '../base/own-rules.js';
import { input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
import { scroller } from '../base/scroller.js';
import { SURFACES, type Surface } from './surfaces.js';

const LENGTHS = { padding: '--_padding', width: '--_width', height: '--_height', topRadius: '--_topRadius', bottomRadius: '--_bottomRadius' };

/**
 * A Material surface with a fixed head and content that scrolls.
 *
 * @csspart surface - The coloured box.
 * @csspart header - Stays in place while the content scrolls.
 * @csspart content - The box that scrolls.
 */
export abstract class SurfaceElement extends KitElement {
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

  readonly #scroller = scroller(this, 'content', slot());
  readonly #style = ownRules(this.shadowRoot!);

  /** The element that scrolls the content, for routers. */
  get scroller(): HTMLElement {
    return this.#scroller;
  }

  /** @internal */
  protected render(): void {
    const own = Object.entries(LENGTHS).map(([name, property]) => (this.given[name] === undefined ? '' : `:host{${property}:${this.given[name]}px}`)).join('');
    this.#style(own);
    this.addStates(this.given.surface as Surface | undefined);
  }
}
