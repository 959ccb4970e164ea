import { FocusRing } from '@material/web/focus/internal/focus-ring.js';
import { styles as ringStyles } from '@material/web/focus/internal/focus-ring-styles.cssresult.js';
import { css, type CSSResultGroup } from 'lit';
import { focusedElement } from '../../controllers/focus.js';
import { isWithin } from '../../screen/tree.js';
import { focusRingColor } from '../../styles/shared.styles.js';
import { define } from '../define.js';

const styles = css`
  :host {
    /* Material's default is for light pages only. */
    color: ${focusRingColor};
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
