import { EASING } from '../../core/figures.js';
import { css } from '../../styles/css.js';
import { barDestination, destination, inlineDestination, RAIL_SPACING, stackedDestination } from '../../styles/geometry.js';
import { color, corner, font } from '../../styles/tokens.js';

/** A target with its icon above its label. */
const STACKED = ':is(.bar, .rail)';

export const styles = css`
  :host {
    flex: none;
    grid-row: 1;
    visibility: var(--_destinations, inherit);
    color: ${color('on-surface-variant')};
  }
  [part='target'] {
    ${destination}
    ${inlineDestination}
    position: relative;
    width: 100%;
    border: 0;
    border-radius: ${corner('full')};
    color: inherit;
    background: none;
    text-decoration: none;
    cursor: pointer;
    isolation: isolate;
    &:disabled,
    &[inert] {
      opacity: 0.38;
      pointer-events: none;
    }
  }
  ::slotted(a) {
    outline: 0 !important;
    color: inherit !important;
    text-decoration: none !important;
  }
  ::slotted(a)::after,
  .indicator,
  .indicator::before,
  .indicator::after {
    position: absolute;
    inset: 0;
    border-radius: var(--_shape, ${corner('full')});
  }
  ::slotted(a)::after {
    content: '';
  }
  .indicator {
    z-index: -1;
    /* The state layer. */
    @media (hover) {
      :hover > &::before {
        content: '';
        background: currentColor;
        opacity: 0.08;
      }
    }
    :focus-visible > &::before {
      content: '';
      background: currentColor;
      opacity: 0.1;
    }
    /* The ripple, which grows while pressed. */
    :active > &::after {
      content: '';
      background: radial-gradient(closest-side, currentColor 70%, #0000) center / 150% 400% no-repeat;
      opacity: 0.1;
      animation: ripple 0.45s ${EASING};
    }
  }
  @media not (prefers-reduced-motion) {
    @keyframes ripple {
      from {
        background-size: 0% 400%;
      }
    }
  }
  :host(:state(selected)) {
    color: ${color('on-secondary-container')};
  }
  .selected > .indicator {
    background: ${color('secondary-container')};
    /* Shows in forced colours. */
    outline: 1px solid #0000;
  }
  .icon {
    display: flex;
  }
  .icon ::slotted(*) {
    width: 24px;
    height: 24px;
    font-size: 24px;
  }
  ::slotted(svg:not([fill])) {
    fill: currentColor;
  }
  .badge {
    margin-inline-end: 8px;
    white-space: nowrap;
    pointer-events: none;
  }
  .badge:empty,
  ${STACKED} > .badge {
    min-width: 6px;
    min-height: 6px;
    border-radius: 1em;
    outline: 1px solid #0000;
    color: ${color('on-error')};
    background: ${color('error')};
  }

  ${STACKED} {
    ${stackedDestination}
    --_shape: ${corner('large')};
    margin: ${RAIL_SPACING};
    border-radius: var(--_shape);
  }
  .bar {
    ${barDestination}
    height: 100%;
  }
  ${STACKED} > :is(.indicator, .icon, .badge) {
    grid-area: 1 / 1 / 2 / 2;
  }
  ${STACKED} > .indicator {
    width: min(56px, 100%);
    height: 100%;
    margin: auto;
  }
  .bar > .indicator {
    width: min(64px, 100%);
  }
  ${STACKED}.selected > .label {
    color: ${color('on-surface')};
  }
  ${STACKED} > .badge {
    position: absolute;
    inset-block-start: 4px;
    inset-inline-start: calc(50% + 6px);
    margin: 0;
  }
  ${STACKED} > .badge:not(:empty) {
    inset-block: auto 14px;
    inset-inline-start: 50%;
    min-width: 1.45em;
    max-width: 50%;
    padding: 0 4px;
    overflow: hidden;
    font: ${font('label-small')};
  }
`;
