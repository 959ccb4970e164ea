import { Ripple } from '@material/web/ripple/internal/ripple.js';
import { styles as rippleStyles } from '@material/web/ripple/internal/ripple-styles.cssresult.js';
import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { prefersReducedMotion } from '../../controllers/motion.js';
import { define } from '../define.js';

const styles = css`
  :host {
    /* Material's default is for light pages only. */
    --md-sys-color-on-surface: currentColor;
  }

  @media (prefers-reduced-motion) {
    .surface::before {
      transition: none;
    }
  }
`;

const HOVER_EVENTS = ['pointerenter', 'pointerleave'];

/** Material Web's ripple under a tag of the kit's own, so that a page can load its own `md-ripple` too. */
export class AdaptiveRipple extends Ripple {
  static override styles: CSSResultGroup = [rippleStyles, styles];

  /** Under reduced motion only the hover layer shows. */
  override async handleEvent(event: Event): Promise<void> {
    if (HOVER_EVENTS.includes(event.type) || !prefersReducedMotion()) await super.handleEvent(event);
  }

  protected override updated(changed: PropertyValues): void {
    const wasPressed = changed.get('pressed') === true;
    if (wasPressed) void this.#cleanUp();
  }

  /** Material leaves its last animation in effect. The kit leaves none at rest. */
  async #cleanUp(): Promise<void> {
    const animations = this.shadowRoot?.getAnimations() ?? [];
    await Promise.allSettled(animations.map(({ finished }) => finished));
    for (const animation of animations) animation.cancel();
  }
}

define('adaptive-ripple', AdaptiveRipple);
