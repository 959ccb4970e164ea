import { css } from 'lit';
import { headline, topBar } from '../../styles/geometry.js';
import { largeTopBarHeight, mediumTopBarHeight, topBarHeight } from '../../styles/sizes.js';
import { color, font } from '../../styles/tokens.js';

export const styles = css`
  :host {
    /* The colour of the scaffold or surface that the bar is on. */
    --_at-rest: var(--_ground, ${color('surface')});
    color: ${color('on-surface')};
    background: var(--_at-rest);
  }

  /* On the baseline surface, this tint gives Material's surface container. */
  :host(:state(scrolled)) {
    background: color-mix(in srgb, ${color('primary')} 8%, var(--_at-rest));
  }

  .bar {
    ${topBar};
  }

  .headline {
    ${headline};
  }

  .headline ::slotted(:is(h1, h2, h3, h4, h5, h6)) {
    display: inline;
    font: inherit;
  }

  .subtitle {
    overflow: hidden;
    color: ${color('on-surface-variant')};
    font: ${font('label-medium')};
    text-overflow: ellipsis;
  }

  .side {
    display: contents;
    align-items: center;
    min-width: max-content;
  }

  .trailing {
    justify-content: end;
  }

  .overflow {
    display: flex;
    flex: none;
    align-items: center;
  }

  /* Sides of equal width put the headline in the middle, for as long as it has room there. */
  .centered .side {
    display: flex;
    flex: 1 1 0;
  }

  .small.centered .headline {
    flex: 0 1 auto;
    text-align: center;
  }

  .bar.tall {
    display: grid;
    grid-template: minmax(${topBarHeight}, max-content) 1fr / auto auto;
    align-items: stretch;
  }

  .tall .side {
    display: flex;
  }

  .tall .headline {
    grid-area: 2 / 1 / 2 / 3;
    align-self: end;
    /* Its text is no reason for the columns to be wide. */
    contain: inline-size;
  }

  .bar.medium {
    min-height: ${mediumTopBarHeight};
    .headline {
      padding-bottom: 16px;
      font: ${font('headline-small')};
    }
    .subtitle {
      margin-top: 4px;
      font: ${font('label-large')};
    }
  }

  .bar.large {
    min-height: ${largeTopBarHeight};
    .headline {
      padding-bottom: 20px;
      font: ${font('headline-medium')};
    }
    .subtitle {
      font: ${font('title-medium')};
    }
  }

  .icon-button {
    margin-inline-end: -8px;
  }

  #menu-button {
    margin-inline-start: var(--_menu-indent);
  }
`;
