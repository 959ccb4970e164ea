import { css } from 'lit';
import * as geometry from '../../styles/geometry.js';
import { color, corner, font } from '../../styles/tokens.js';

/** For an element that is an item: a destination or a group. */
export const itemHostStyles = css`
  :host {
    flex: none;
    grid-row: 1;
    justify-self: stretch;
    visibility: var(--_destination-visibility, inherit);
    color: ${color('on-surface-variant')};
  }

  /* It has no box, yet its own display still tells whether the page hides it. */
  :host(:state(_left-out)) {
    display: contents;
  }

  ::slotted(svg:not([fill])) {
    fill: currentColor;
  }
`;

/** For the target and the face of an item. */
export const itemStyles = css`
  .target {
    ${geometry.destination};
    ${geometry.inlineDestination};
    --_shape: ${corner('full')};
    position: relative;
    width: 100%;
    border: 0;
    border-radius: var(--_shape);
    outline: 0;
    color: inherit;
    background: none;
    text-decoration: none;
    cursor: pointer;
    isolation: isolate;
  }

  .target:disabled,
  .target[inert] {
    opacity: 0.38;
    pointer-events: none;
  }

  .target.left-out {
    display: none;
  }

  .target.stacked {
    ${geometry.stackedDestination};
    --_shape: ${corner('large')};
  }

  .target.bar {
    ${geometry.barDestination};
    height: 100%;
  }

  .target.icon-only {
    ${geometry.iconOnlyDestination};
  }

  adaptive-focus-ring {
    --md-sys-shape-corner-full: var(--_shape);
  }

  .indicator {
    position: absolute;
    inset: 0;
    z-index: -1;
    border-radius: var(--_shape);
  }

  .selected > .indicator {
    background: ${color('secondary-container')};
    ${geometry.forcedColorsOutline};
  }

  .stacked > .indicator,
  .stacked > .icon,
  .stacked > .badge-row {
    grid-area: 1 / 1 / 2 / 2;
  }

  .stacked > .indicator {
    width: min(56px, 100%);
    height: 100%;
    margin: auto;
  }

  .bar > .indicator {
    width: min(64px, 100%);
  }

  .icon {
    display: flex;
  }

  .icon ::slotted(*) {
    width: 24px;
    height: 24px;
    font-size: 24px;
  }

  .stacked.selected > .label {
    color: ${color('on-surface')};
  }

  .badge-row {
    display: flex;
    margin-inline-end: 8px;
    pointer-events: none;
  }

  .badge {
    white-space: nowrap;
  }

  .dot,
  .stacked .badge {
    min-width: 6px;
    min-height: 6px;
    border-radius: 1em;
    ${geometry.forcedColorsOutline};
    color: ${color('on-error')};
    background: ${color('error')};
  }

  .stacked > .badge-row {
    position: absolute;
    inset: 0 0 14px;
    align-items: end;
    margin: 0;
  }

  /* A badge starts at the middle of the icon, and further back if it needs the room. */
  .stacked > .badge-row::before {
    content: '';
    flex: 0 1 50%;
  }

  .stacked .dot {
    align-self: start;
    margin-block-start: 4px;
    margin-inline-start: 6px;
  }

  .stacked .count {
    flex: none;
    min-width: 1.45em;
    max-width: 100%;
    padding: 0 4px;
    overflow: hidden;
    font: ${font('label-small')};
    text-overflow: ellipsis;
  }
`;
