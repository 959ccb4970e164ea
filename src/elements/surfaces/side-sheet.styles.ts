import { SHEET_WIDTH } from '../../core/figures.js';
import { css } from '../../styles/css.js';
import { color, corner } from '../../styles/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    overflow: clip;
  }
  /* A surface that the page names outweighs this one. */
  :host(:where(:state(modal))) {
    --_ground: ${color('surface-container-low')};
  }
  :host(:state(modal)) {
    display: contents;
  }
  :host(:state(modal)),
  :host(:state(detached)) {
    --_radius: ${corner('large')};
  }
  :host(:state(start)) {
    order: -1;
  }
  ._panel {
    width: var(--_width, ${SHEET_WIDTH}px);
    height: var(--_height, auto);
  }
  .bottom > ._panel {
    width: var(--_width, 640px);
  }
  slot[name='headline']::slotted(*) {
    margin: 0;
    font: inherit;
  }
  ._scroller {
    padding: 0 24px;
  }
  .actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px;
    padding: 16px 24px 24px;
    border-top: 1px solid ${color('outline-variant')};
  }
  /* In a very short window the header and the actions would leave the content no room. */
  @media (height < 400px) {
    ._panel {
      overflow: auto;
    }
    ._scroller {
      flex: 1 0 auto !important;
    }
  }

  #_standard {
    position: static;
    flex: auto;
    margin: 0;
    overflow: visible;
    > .scrim {
      display: none;
    }
    > ._panel {
      max-width: none;
      padding: 0;
    }
    &.bottom > ._panel {
      width: var(--_width, 100%);
      max-height: 50dvh;
    }
  }
  #_detached {
    margin: var(--_padding, 16px);
    border-radius: var(--_upper) var(--_upper) var(--_lower) var(--_lower);
  }
  /* In a scaffold it lines up with the body, whose margin is already between the two. */
  :host([slot='secondary-navigation']) #_standard.end > ._panel {
    margin-block: var(--_padding, var(--adaptive-padding));
    margin-inline-start: var(--_padding, 0);
  }
`;
