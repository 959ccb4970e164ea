import { FocusRing } from '@material/web/focus/internal/focus-ring.js';
import { styles as ringStyles } from '@material/web/focus/internal/focus-ring-styles.cssresult.js';
import { css, type CSSResultGroup } from 'lit';
import { focusedElement } from '../../controllers/focus.js';
import { isWithin } from '../../screen/tree.js';
import { focusRingColor } from '../../styles/shared.styles.js';
import { define } from '../define.js';

const widest = css`
  outline-width: var(--md-focus-ring-active-width, 8px);
  outline-offset: calc(-1 * var(--md-focus-ring-active-width, 8px));
`;

const styles = css`
  :host {
    /* Material's default is for light pages only. */
    color: ${focusRingColor};
  }

  /* Material draws an inward ring as a border, whose growth lays the page out in every frame. An outline does not. */
  :host([inward]) {
    border: none;
    outline: var(--md-focus-ring-width, 3px) solid;
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }

  @keyframes inward-grow {
    from {
      outline-width: 0;
      outline-offset: 0;
    }
    to {
      ${widest}
    }
  }

  @keyframes inward-shrink {
    from {
      ${widest}
    }
  }
`;

/** Material Web's focus ring under a tag of the kit's own, so that a page can load its own `md-focus-ring` too. */
export class AdaptiveFocusRing extends FocusRing {
  static override styles: CSSResultGroup = [ringStyles, styles];

  /** It may be rendered only once its control has focus. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#followFocus();
  }

  /** Material asks the control itself, but focus may be on a link that is slotted into it. */
  override handleEvent(event: Parameters<FocusRing['handleEvent']>[0]): void {
    if (event.type === 'focusin') this.#followFocus();
    else super.handleEvent(event);
  }

  #followFocus(): void {
    const focused = focusedElement();
    this.visible = focused !== undefined && isWithin(focused, this.control) && focused.matches(':focus-visible');
  }
}

define('adaptive-focus-ring', AdaptiveFocusRing);
