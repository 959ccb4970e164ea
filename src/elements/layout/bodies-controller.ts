import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { MotionController } from '../../controllers/motion-controller.js';
import { move } from '../../controllers/motion.js';
import { reveal } from '../../controllers/reveal.js';
import { ScrollersController } from '../../controllers/scrollers-controller.js';
import type { SlotsController } from '../../controllers/slots-controller.js';
import { BODY_ORIENTATIONS, type BodyOrientation } from '../../core/body-orientation.js';
import { gridStyle, hingeOf, isSameHinge, shareTracks, type Hinge } from '../../core/grid.js';
import { share } from '../../core/quantities.js';
import { keyword } from '../../core/readers.js';
import { towardEnd, type ScreenInfo } from '../../core/screen-info.js';
import { SizeController } from '../../screen/size-controller.js';
import { byId } from '../../screen/tree.js';
import { resolveInput } from '../input.js';

interface Host extends ReactiveElement {
  readonly screen: ScreenInfo;
  readonly bodyRatio?: unknown;
  readonly bodyOrientation?: unknown;
}

export interface BodiesOptions {
  readonly slots: SlotsController;
  readonly motion: MotionController;
  /** For when the page has not said. Without it, the bodies are side by side. */
  readonly defaultOrientation?: () => BodyOrientation;
  /** The tracks of the bodies when the page gives no ratio, if they are not halves. */
  readonly defaultTracks?: (stacked: boolean) => string;
}

/** The body and the secondary body of a scaffold or a layout, and how they share their room. */
export class BodiesController implements ReactiveController {
  readonly #host: Host;
  readonly #options: BodiesOptions;
  readonly #size: SizeController;
  #hinge?: Hinge;
  #stacked = false;
  #ratio?: number;

  constructor(host: Host, options: BodiesOptions) {
    this.#host = host;
    this.#options = options;
    new ScrollersController(host);
    this.#size = new SizeController(host, {
      target: () => (host.screen.fold ? this.box : null),
      onResize: () => this.#measureHinge(),
    });
    host.addController(this);
  }

  /** The box around both. */
  get box(): HTMLElement | null {
    return byId(this.#host, 'bodies');
  }

  get first(): HTMLElement | null {
    return byId(this.#host, 'body');
  }

  get second(): HTMLElement | null {
    return byId(this.#host, 'secondary-body');
  }

  hostUpdate(): void {
    const host = this.#host;
    if (!host.screen.fold) this.#hinge = undefined;
    const orientation = resolveInput(host, 'bodyOrientation', host.screen, keyword(BODY_ORIENTATIONS));
    const wantsStacked = (orientation ?? this.#options.defaultOrientation?.()) === 'vertical';
    this.#stacked = this.#hinge?.stacked ?? wantsStacked;
    this.#ratio = resolveInput(host, 'bodyRatio', host.screen, share);
  }

  render(role?: 'main'): TemplateResult {
    const { slots } = this.#options;
    const firstCount = slots.shownIn('body').length + slots.countUnnamed(2);
    const secondCount = slots.shownIn('secondary-body').length;
    const showsBoth = firstCount > 0 && secondCount > 0;

    return html`
      <div
        id="bodies"
        class="bodies"
        part="bodies"
        role=${role ?? nothing}
        .style=${showsBoth ? this.#gridStyle() : ''}
      >
        <div
          id="body"
          class="scroller ${classMap({ lone: firstCount < 2 })}"
          part="body"
          tabindex="0"
          data-view="body"
          ?data-list=${showsBoth}
          ?hidden=${firstCount === 0 && secondCount > 0}
        >
          <slot name="body"></slot>
          <slot></slot>
        </div>
        <div
          id="secondary-body"
          class="scroller secondary-body ${classMap({ lone: secondCount < 2 })}"
          part="secondary-body"
          tabindex="0"
          data-view="secondary-body"
          ${reveal(secondCount > 0, { animate: this.#slideSecond })}
        >
          <slot name="secondary-body"></slot>
        </div>
      </div>
    `;
  }

  hostUpdated(): void {
    this.#size.remeasure();
  }

  #gridStyle(): string {
    if (this.#hinge) return gridStyle(this.#hinge);
    const stacked = this.#stacked;
    const defaultTracks = this.#options.defaultTracks?.(stacked) ?? shareTracks(0.5);
    return gridStyle({ stacked, tracks: this.#ratio === undefined ? defaultTracks : shareTracks(this.#ratio) });
  }

  /** CSS knows where the fold is, but not where the bodies are. */
  #measureHinge(): boolean {
    const { fold, dir } = this.#host.screen;
    const hinge = fold && this.box ? hingeOf(this.box.getBoundingClientRect(), fold, dir) : undefined;
    if (isSameHinge(hinge, this.#hinge)) return false;
    this.#hinge = hinge;
    this.#host.requestUpdate();
    return true;
  }

  readonly #slideSecond = (box: HTMLElement, leaving: boolean): (Animation | undefined)[] => {
    // It leaves from where it was, over the body that has already taken its room.
    const start = `inset-${this.#stacked ? 'block' : 'inline'}-start: ${(this.#ratio ?? 0.5) * 100}%`;
    box.style.cssText = leaving ? start : '';
    const translate = this.#stacked ? '0 100%' : `${towardEnd(this.#host.screen.dir, 100)}%`;
    return [move(box, { translate }, { duration: this.#options.motion.duration, leaving })];
  };
}
