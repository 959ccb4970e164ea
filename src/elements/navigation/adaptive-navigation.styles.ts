import type { CSSResult } from '@lit/reactive-element';
import { STANDING_WIDTHS } from '../../core/navigation-mode.js';
import { css } from '../../styles/css.js';
import { navigationBar, navigationColumn, navigationHeading, navigationRule } from '../../styles/geometry.js';
import { color } from '../../styles/tokens.js';

export const styles = css`
  :host {
    display: flex;
    height: 100%;
    min-height: 0;
  }
  :host(:not(:state(modal))) {
    background: ${color('surface-container')};
  }
  ${Object.entries(STANDING_WIDTHS).map(
    ([mode, width]) => css`
      :host(:state(${mode})) {
        width: ${width}px;
      }
    `,
  )}
  :host(:state(_placed)) {
    width: auto;
  }
  :host(:state(none)),
  .bar > slot {
    display: none;
  }
  nav {
    ${navigationColumn}
    flex: auto;
    padding: var(--adaptive-padding, 12px) 12px;
  }
  .modal {
    padding: 12px;
  }
  .rail {
    padding-inline: 0;
    text-align: center;
  }
  nav > slot {
    display: block;
    flex: none;
  }
  .items {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
  }
  .center > .items {
    justify-content: center;
  }
  .end > .items {
    justify-content: end;
  }
  :host(:state(bar)) {
    height: auto;
  }
  .bar {
    padding: 0 0 var(--_inside, env(safe-area-inset-bottom));
  }
  .bar > .items {
    --_destinations: visible;
    ${navigationBar}
  }
`;

const HEADINGS = 'h1, h2, h3, h4, h5, h6';

const onlyDestinations = (state: string): CSSResult => css`
  adaptive-navigation${state} :not(nav-destination, nav-destination *, [hidden], [style*='display: none'], [style*='display:none'], template, style, script) {
    display: contents !important;
    visibility: hidden;
  }
`;

/** For the tree around the element. A user's own rule wins, except that a bar has no room for anything else. */
export const childStyles = css`
  :where(adaptive-navigation :is(${HEADINGS})) {
    ${navigationHeading}
    color: ${color('on-surface-variant')};
  }
  :where(adaptive-navigation hr) {
    ${navigationRule}
    color: ${color('outline-variant')};
  }
  @container style(--_destinations) {
    ${onlyDestinations('')}
  }
  /* For engines that may lack style queries. In Chrome this selector would make any state restyle all that is under it. */
  @supports not (overlay: auto) {
    ${onlyDestinations(':state(bar)')}
  }
`;
