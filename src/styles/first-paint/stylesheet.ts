/**
 * Lays a page out before the script arrives, or without it. Every rule ends with the element's definition. The
 * measures and declarations are the elements' own; only the selectors differ, since there are no shadow roots yet.
 */
import { css } from 'lit';
import { windowKinds } from '../../core/bands.js';
import { readSettings, type ScaffoldSettings } from '../../core/scaffold-settings.js';
import { appBar } from './app-bar.js';
import { flowingBody } from './flowing-body.js';
import { navigation } from './navigation.js';
import { panes } from './panes.js';
import { Queries } from './queries.js';
import { regions } from './regions.js';
import { scaffold } from './scaffold.js';
import { surfaces } from './surfaces.js';

const conditions = css`
  adaptive-provider:not(:defined) {
    display: contents;
  }

  slot-layout:not(:defined) > [slot] {
    display: none;
  }

  /* Any display above would outweigh the browser's own rule. */
  [hidden='']:not(:defined) {
    display: none !important;
  }
`;

/**
 * Drops comments and indents, and numbers the private properties, which a CSS minifier may not rename. Numbered, they
 * cannot meet those of an element that is defined before its scaffold.
 */
function compact(rules: string): string {
  const plain = rules.replace(/\/\*.*?\*\//gs, '').replace(/\s+/g, ' ');
  const privateProperty = /--_[\w-]+/g;
  const names = [...new Set(plain.match(privateProperty))];
  return plain.replace(privateProperty, (name) => `--_${names.indexOf(name).toString(36)}`).trim();
}

/**
 * The first-paint stylesheet for a scaffold with these settings, to use in place of `adaptive-scaffold.css`. It needs
 * no DOM. Throws if a setting cannot be read.
 */
export function firstPaintStyles(settings: ScaffoldSettings = {}): string {
  const queries = new Queries(windowKinds(readSettings(settings)));
  const parts = [scaffold, flowingBody, panes, surfaces, navigation, appBar].map((part) => part(queries));
  return compact([regions, ...parts, conditions].join(''));
}
