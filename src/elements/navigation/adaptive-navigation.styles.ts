import { css, unsafeCSS, type CSSResult } from 'lit';
import { DESTINATION_HEIGHT } from '../../core/measures.js';
import {
  navigationBar,
  navigationColumn,
  navigationHeading,
  navigationRule,
  railHeadings,
} from '../../styles/geometry.js';
import { drawerWidth, extendedRailWidth, railWidth } from '../../styles/sizes.js';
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

  :host(:state(bar)) {
    height: auto;
  }

  :host(:state(rail)) {
    width: ${railWidth};
  }

  :host(:state(extended-rail)) {
    width: ${extendedRailWidth};
  }

  :host(:state(drawer)) {
    width: ${drawerWidth};
  }

  /* A scaffold gives it its width. */
  :host(:state(_placed)) {
    width: auto;
  }

  :host(:state(none)) {
    display: none;
  }

  :host(:state(_unwrapped)) {
    --_unwrapped: 1;
  }

  nav {
    ${navigationColumn};
    /* So that content with an absolute position scrolls with the rest. */
    position: relative;
    flex: auto;
    padding: var(--adaptive-padding, 12px) 12px;
  }

  .edge {
    display: block;
    flex: none;
  }

  .items {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
  }

  /* The header and footer stay put. */
  .pinned > .items {
    ${navigationColumn};
    position: relative;
    flex-shrink: 1;
    min-height: ${DESTINATION_HEIGHT}px;
    scrollbar-color: ${color('outline')} transparent;
  }

  .align-center > .items {
    justify-content: safe center;
  }

  .align-end > .items {
    justify-content: safe end;
  }

  nav.modal {
    padding: 12px;
  }

  nav.rail {
    ${railHeadings};
    padding-inline: 0;
  }

  /* Not by text-align, which a menu inside would inherit. */
  .rail > .edge {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
  }

  nav.bar {
    padding: 0 0 var(--_inner-safe-area, env(safe-area-inset-bottom));
  }

  .bar > .edge {
    display: none;
  }

  .bar > .items {
    ${navigationBar};
    --_destination-visibility: visible;
  }

  .more {
    grid-row: 1;
  }
`;

/** Other engines may lack style queries. In Chromium, a rule under a state would have any state restyle all that is under it. */
const OUTSIDE_CHROMIUM = css`not (overlay: auto)`;

/**
 * For the tree around a navigation. These outweigh a page's rules for a bare `h2` or `hr`, which are meant for its
 * content, and give way to any rule that says more. But a bar has no room for anything except its items.
 */
export function childStyles(navigationTag: string, itemTags: string[]): CSSResult {
  const navigation = unsafeCSS(CSS.escape(navigationTag));
  const item = unsafeCSS(`:is(${itemTags.map((tag) => CSS.escape(tag)).join(', ')})`);
  const hiddenByPage = unsafeCSS(
    `[hidden], [style*='display: none'], [style*='display:none'], template, style, script`,
  );
  const wrapper = unsafeCSS(`:not(${item}, ${item} *, ${hiddenByPage})`);
  const unwrapped = css`
    display: contents !important;
    visibility: hidden;
  `;

  return css`
    :where(${navigation}) :is(h1, h2, h3, h4, h5, h6) {
      ${navigationHeading};
      color: ${color('on-surface-variant')};
    }

    :where(${navigation}) hr {
      ${navigationRule};
      color: ${color('outline-variant')};
    }

    @container style(--_unwrapped) {
      ${navigation} ${wrapper} {
        ${unwrapped};
      }
    }

    @supports ${OUTSIDE_CHROMIUM} {
      ${navigation}:state(_unwrapped) ${wrapper} {
        ${unwrapped};
      }
    }
  `;
}
