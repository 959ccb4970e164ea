import { css } from 'lit';
import * as geometry from '../geometry.js';
import { below, from } from './selectors.js';

export const navigation = css`
  adaptive-navigation:not(:defined) {
    ${geometry.navigationColumn};
    box-sizing: border-box;
    @container ${below('medium')} {
      ${geometry.navigationBar};
      :not(nav-destination, nav-destination *) {
        display: contents;
        visibility: hidden;
      }
    }
    @container ${from('medium')} {
      padding-block: var(--adaptive-padding);
    }
    @container ${below('expanded')} {
      ${geometry.railHeadings};
    }
    @container ${from('expanded')} {
      padding-inline: 12px;
    }
    :where(h1, h2, h3, h4, h5, h6) {
      ${geometry.navigationHeading};
    }
    :where(hr) {
      ${geometry.navigationRule};
    }
  }

  nav-destination:not(:defined) {
    ${geometry.destination};
    ${geometry.stackedDestination};
    position: relative;
    flex: none;
    grid-row: 1;
    visibility: visible;
    fill: currentColor;
    @container ${below('medium')} {
      ${geometry.barDestination};
    }
    @container ${below('expanded')} {
      /* No selector can see whether there is text, but a destination with none needs this attribute. */
      &[aria-label] {
        ${geometry.iconOnlyDestination};
      }
    }
    @container ${from('expanded')} {
      ${geometry.inlineDestination};
    }
    > [slot='selected-icon'] {
      display: none;
    }
    > [slot='icon'] {
      order: -1;
      width: 24px;
      height: 24px;
    }
    > a {
      color: inherit;
      text-decoration: none;
    }
    > a::after {
      content: '';
      position: absolute;
      inset: 0;
    }
  }
`;
