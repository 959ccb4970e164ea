import { SHEET_WIDTH } from '../core/figures.js';
import { css } from './css.js';
import { headline, safeArea, topBar } from './geometry.js';
import { color, corner } from './tokens.js';

/** A modal sheet. A side sheet adds the standard kind. */
export const sheetStyles = css`
  dialog {
    position: fixed;
    inset: 0;
    z-index: 9;
    display: flex;
    justify-content: end;
    width: 100%;
    height: 100%;
    max-width: 100%;
    max-height: 100%;
    padding: 0;
    overflow: clip;
    border: 0;
    outline: 0 !important;
    color: ${color('on-surface')};
    background: none;
    &::backdrop {
      display: none;
    }
  }
  .scrim {
    position: absolute;
    inset: 0;
    background: color-mix(in srgb, var(--md-sys-color-scrim, #000) 32%, #0000);
  }
  ._panel {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    width: ${SHEET_WIDTH}px;
    max-width: calc(100% - 56px);
    padding: ${safeArea};
    overflow: auto;
    border-radius: ${corner('large')};
    outline: 1px solid #0000;
    background: ${color('surface-container-low')};
  }
  /* Corners are square where the sheet meets the edge. */
  .end > ._panel {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .start {
    justify-content: start;
    > ._panel {
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }
  }
  .bottom {
    justify-content: center;
    align-items: end;
    > ._panel {
      width: 640px;
      max-width: 100%;
      max-height: calc(100% - 56px);
      padding-top: 0;
      border-end-start-radius: 0;
      border-end-end-radius: 0;
    }
  }
`;

/** A sheet with a headline and a close button above its content. */
export const headedSheetStyles = css`
  ._panel {
    display: flex;
    flex-direction: column;
  }
  .header {
    ${topBar}
    flex: none;
    padding: 0 12px;
  }
  .headline {
    ${headline}
    color: ${color('on-surface-variant')};
  }
  .content {
    flex: 1;
  }
`;
