import { css } from 'lit';
import { headline, topBar } from '../../styles/geometry.js';
import { color } from '../../styles/tokens.js';

export const sheetHeaderStyles = css`
  .panel {
    display: flex;
    flex-direction: column;
  }

  .header {
    ${topBar};
    flex: none;
    padding: 0 12px;
  }

  .headline {
    ${headline};
    color: ${color('on-surface-variant')};
  }

  .content {
    flex: 1;
  }
`;
