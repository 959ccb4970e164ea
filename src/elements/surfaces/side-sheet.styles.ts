import { css } from 'lit';
import { BOTTOM_SHEET_WIDTH, SHEET_WIDTH } from '../../core/measures.js';
import { color, corner } from '../../styles/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    overflow: clip;
  }

  /* A surface that the page names outweighs this one. */
  :host(:where(:state(modal), :state(detents))) {
    --_ground: ${color('surface-container-low')};
  }

  :host(:state(modal)) {
    display: contents;
  }

  :host(:state(modal)),
  :host(:state(detents)),
  :host(:state(detached)) {
    --_radius: ${corner('large')};
  }

  :host(:state(start)) {
    order: -1;
  }

  .panel {
    width: var(--_width, ${SHEET_WIDTH}px);
    height: var(--_height, auto);
  }

  .bottom > .panel {
    width: var(--_width, ${BOTTOM_SHEET_WIDTH}px);
  }

  .detached > .panel {
    margin: var(--_padding, 16px);
    border-radius: var(--_corners);
  }

  .headline ::slotted(*) {
    margin: 0;
    font: inherit;
  }

  .content {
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
    .panel {
      overflow: auto;
    }

    .content {
      flex: 1 0 auto;
    }
  }

  dialog.standard {
    position: static;
    flex: auto;
    overflow: visible;
  }

  .standard > .scrim {
    display: none;
  }

  .standard > .panel {
    max-width: none;
    padding: 0;
  }

  .standard.bottom > .panel {
    width: var(--_width, 100%);
    max-height: 50dvh;
  }

  /* In a scaffold it lines up with the body, whose margin is already between the two. */
  :host([slot='secondary-navigation']) .standard.end > .panel {
    margin-block: var(--_padding, var(--adaptive-padding));
    margin-inline-start: var(--_padding, 0);
  }
`;
