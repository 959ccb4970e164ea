import { css } from 'lit';
import { forcedColorsOutline } from './geometry.js';
import { color } from './tokens.js';

/** The surface of a group's flyout, and of an app bar's overflow. */
export const popoverSurface = css`
  margin: 0;
  padding: 8px;
  border: 0;
  ${forcedColorsOutline};
  color: inherit;
  background: ${color('surface-container')};
  box-shadow:
    0 1px 2px rgb(0 0 0 / 30%),
    0 2px 6px 2px rgb(0 0 0 / 15%);
`;
