import { css } from 'lit';
import { BOTTOM_SHEET_WIDTH, SHEET_WIDTH } from '../core/measures.js';
import { forcedColorsOutline, oneCell, safeArea } from './geometry.js';
import { color, corner } from './tokens.js';

/** What a sheet leaves uncovered, so that there is scrim to press. */
const MIN_SCRIM = 56;

/** For the template of a `SheetController`, as a modal sheet. A side sheet adds the standard kind. */
export const sheetStyles = css`
  dialog {
    position: fixed;
    inset: 0;
    display: flex;
    justify-content: end;
    width: 100%;
    height: 100%;
    max-width: 100%;
    max-height: 100%;
    margin: 0;
    padding: 0;
    overflow: clip;
    border: 0;
    color: ${color('on-surface')};
    background: none;
  }

  dialog:focus-visible {
    outline: 0;
  }

  dialog:modal {
    visibility: visible;
  }

  dialog::backdrop {
    display: none;
  }

  .scrim {
    position: absolute;
    inset: 0;
    background: color-mix(in srgb, var(--md-sys-color-scrim, #000) 32%, transparent);
  }

  .panel {
    ${oneCell};
    position: relative;
    width: ${SHEET_WIDTH}px;
    max-width: calc(100% - ${MIN_SCRIM}px);
    padding: ${safeArea};
    overflow: auto;
    border-radius: ${corner('large')};
    ${forcedColorsOutline};
    background: ${color('surface-container-low')};
  }

  /* Corners are square where the sheet meets the edge. */
  .end > .panel {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  dialog.start {
    justify-content: start;
  }

  .start > .panel {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  dialog.bottom {
    justify-content: center;
    align-items: end;
  }

  .bottom > .panel {
    width: ${BOTTOM_SHEET_WIDTH}px;
    max-width: 100%;
    max-height: calc(100% - ${MIN_SCRIM}px);
    padding-top: 0;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
`;
