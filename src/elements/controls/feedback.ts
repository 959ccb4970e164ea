/** Material Web's ripple and focus ring show nothing until someone points or types, and so they load then. */
import { css } from 'lit';
import { FirstUse } from '../../controllers/first-use.js';
import { hasDocument } from '../../screen/device.js';
import { focusRingColor } from '../../styles/shared.styles.js';

const ripple = new FirstUse(() => import('./ripple.js'));
const focusRing = new FirstUse(() => import('./focus-ring.js'));

/** For a host whose template has an `adaptive-ripple` or an `adaptive-focus-ring`. */
export const feedbackStyles = css`
  :is(adaptive-ripple, adaptive-focus-ring):not(:defined) {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }

  :is(:focus-visible, div:focus-within) > adaptive-focus-ring:not(:defined) {
    border: 3px solid ${focusRingColor};
  }
`;

if (hasDocument) {
  window.addEventListener('pointerover', () => ripple.load(), { capture: true, once: true });
  window.addEventListener('focusin', () => focusRing.load(), { capture: true, once: true });
}
