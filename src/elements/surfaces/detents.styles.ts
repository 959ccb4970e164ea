import { css } from 'lit';
import { TOUCH_TARGET } from '../../core/measures.js';
import { barLayer } from '../../styles/geometry.js';
import { focusRingColor } from '../../styles/shared.styles.js';
import { topBarHeight } from '../../styles/sizes.js';
import { color } from '../../styles/tokens.js';

/** What the grip adds to the height of the header, in px. Its target reaches further down, over the headline. */
const GRIP_ROOM = 16;

/** For a sheet with detents. Its heights come from `DetentsController`. */
export const detentStyles = css`
  :host(:state(detents)) {
    overflow: visible;
  }

  dialog.detented.bottom > .panel {
    --_below-header: calc(100% - ${topBarHeight} - ${GRIP_ROOM}px);
    max-height: calc(100% - env(safe-area-inset-top));
    overflow: hidden auto;
    scrollbar-width: none;
  }

  .detented .header {
    margin-top: ${GRIP_ROOM}px;
  }

  .detented .content {
    flex: 1;
  }

  /* They pass over the content while the sheet moves. */
  .detented .actions {
    position: relative;
    background: inherit;
  }

  /* The dialog is all the room that the sheet may rise into. */
  dialog.standard.detented {
    position: relative;
    z-index: ${barLayer};
    height: 100dvh;
    max-height: none;
    overflow: clip;
    pointer-events: none;
  }

  .standard.detented > .panel {
    box-shadow: 0 0 6px color-mix(in srgb, var(--md-sys-color-shadow, #000) 24%, transparent);
    pointer-events: auto;
  }

  .handle {
    position: absolute;
    inset: 0 0 auto;
    display: flex;
    justify-content: center;
    align-items: start;
    width: ${2 * TOUCH_TARGET}px;
    height: ${TOUCH_TARGET}px;
    margin: auto;
    padding: 12px 0 0;
    border: 0;
    outline: 0;
    color: ${color('on-surface-variant')};
    background: none;
    cursor: grab;
    touch-action: none;
  }

  .handle:active {
    cursor: grabbing;
  }

  .handle::before {
    content: '';
    width: 32px;
    height: 4px;
    border-radius: 2px;
    background: currentColor;
  }

  .handle:focus-visible::before {
    outline: var(--md-focus-ring-width, 3px) solid ${focusRingColor};
    outline-offset: 4px;
  }

  @media (forced-colors) {
    .handle::before {
      background: ButtonText;
    }
  }
`;
