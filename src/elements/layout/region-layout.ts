import type { Adaptive } from '../../core/adaptive-value.js';
import type { Fold } from '../../core/screen-info.js';
import { keyword, share } from '../../core/values.js';
import { whileChosen } from '../../screen/connection.js';
import { remeasure, watchSize } from '../../screen/size-observer.js';
import { assign, create, fillIfLone, part, restyle, slot } from '../base/dom.js';
import '../base/handover.js';
import { gridStyle, hingeIn, shareTracks, type Hinge } from '../base/hinge.js';
import { adaptive, input } from '../base/input.js';
import { CONCEALED, move, reveal } from '../base/motion.js';
import { scroller } from '../base/scroller.js';
import { ProviderElement } from './provider-element.js';

const TEXT_NODE = 3;

const ORIENTATIONS = ['horizontal', 'vertical'] as const;
export type BodyOrientation = (typeof ORIENTATIONS)[number];

/**
 * The six regions that the layout and the scaffold have in common, and the split between the two bodies.
 *
 * @slot - The same as `body`.
 * @slot body - The main content.
 * @slot secondary-body - Shares the room with the body.
 * @slot top-navigation - Spans the top.
 * @slot bottom-navigation - Spans the bottom.
 * @slot primary-navigation - Stands at the start.
 * @slot secondary-navigation - Stands at the end.
 * @csspart body - The box of the body, which scrolls it.
 * @csspart secondary-body - The box of the secondary body, which scrolls it.
 * @csspart top-navigation - The box of that slot.
 * @csspart bottom-navigation - The box of that slot.
 * @csspart primary-navigation - The box of that slot.
 * @csspart secondary-navigation - The box of that slot.
 */
export abstract class RegionLayout extends ProviderElement {
  /** The body's share of the room that the two bodies have. Adaptive. Unset, a scaffold gives each half, and a layout splits at its own middle. */
  @input(adaptive) declare bodyRatio?: Adaptive<number>;

  /** Whether the bodies are side by side or stacked. Adaptive. Unset, they are side by side, except in a scaffold below `expanded`. */
  @input(adaptive) declare bodyOrientation?: Adaptive<BodyOrientation>;

  /** @internal The boxes of the top, primary, secondary and bottom navigation. */
  protected readonly regionBoxes = ['top', 'primary', 'secondary', 'bottom'].map((name) => part(`${name}-navigation`, slot(`${name}-navigation`)));
  /** @internal */
  protected readonly firstBody = scroller(this, 'body', slot('body'), slot());
  readonly #secondBody = assign(scroller(this, 'secondary-body', slot('secondary-body')), CONCEALED);
  /** @internal */
  protected readonly bodies = create('div', { id: '_bodies' }, this.firstBody, this.#secondBody);
  /** @internal Holds all the regions. A subclass fills it. */
  protected readonly outerFrame = this.shadowRoot!.appendChild(create('div', { id: '_frame' }));

  /** How many nodes the body holds, counting no further than two. */
  #bodyNodes = 0;
  #hinge?: Hinge;
  readonly #watchHinge = whileChosen<Fold>(this, (signal, fold) => {
    const measured = (): boolean => {
      const changed = String(this.#hinge) !== String((this.#hinge = hingeIn(this.bodies, fold)));
      if (changed) this.requestUpdate();
      return changed;
    };
    watchSize(this.bodies, measured, signal);
  });

  /** @internal Whether the bodies are stacked when the page has not said. */
  protected stacksByDefault?(): boolean;

  /** @internal The tracks of the bodies when no ratio is given, if they are not halves. */
  protected unsetTracks?(stacked: boolean): string;

  /** @internal */
  override readChildren(): void {
    super.readChildren();
    this.#bodyNodes = this.shownIn('body').length;
    for (let node = this.firstChild; node && this.#bodyNodes < 2; node = node.nextSibling) {
      const { slot: named, nodeType, data } = node as Element & Text;
      if (nodeType === TEXT_NODE ? data.trim() : named === '' && !(node as Element).matches('[hidden],script,style,template')) this.#bodyNodes++;
    }
  }

  /** @internal */
  refuge(): Element[] {
    return [this.firstBody, this.#secondBody];
  }

  /** @internal */
  protected override render(): void {
    super.render();
    const second = this.#secondBody;
    const secondNodes = this.shownIn('secondary-body').length;
    const hinge = this.screen.fold && this.#hinge;
    const orientation = this.adapt('bodyOrientation', keyword(ORIENTATIONS));
    const stacked = hinge?.[0] ?? (orientation ? orientation === 'vertical' : !!this.stacksByDefault?.());
    const ratio = this.adapt('bodyRatio', share);
    const tracks = hinge?.[1] ?? ((ratio === undefined && this.unsetTracks?.(stacked)) || shareTracks(ratio ?? 0.5));

    restyle(this.bodies, secondNodes && this.#bodyNodes ? gridStyle(stacked, tracks, hinge?.[2]) : '');
    assign(this.firstBody, { hidden: !!secondNodes && !this.#bodyNodes });
    fillIfLone(this.firstBody, this.#bodyNodes);
    fillIfLone(second, secondNodes);
    reveal(second, !!secondNodes, (leaving) => {
      // It leaves from where it was, over the body that has already taken its room.
      restyle(second, leaving ? `inset-${stacked ? 'block' : 'inline'}-start:${(ratio ?? 0.5) * 100}%` : '');
      return [move(second, { translate: stacked ? '0 100%' : this.screen.dir === 'rtl' ? '-100%' : '100%' }, this.motionTime, leaving)];
    });
    this.#watchHinge(this.screen.fold);
    remeasure(this.bodies);
  }
}
