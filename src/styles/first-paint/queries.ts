/** Turns "where the navigation is a bar" into the queries that hold there. */
import { unsafeCSS, type CSSResult } from 'lit';
import { spansWhere, type Band, type WindowKind } from '../../core/bands.js';
import type { Span } from '../../core/conditions.js';
import { fitsTwoPanes } from '../../core/measures.js';
import { isStanding, isWide } from '../../core/navigation-mode.js';

export type Test = (band: Band) => boolean;

export const hasBar: Test = ({ mode }) => mode === 'bar';
export const stands: Test = ({ mode }) => isStanding(mode);
export const standsWide: Test = ({ mode }) => isWide(mode);
export const hasRoomForSheet: Test = ({ sizeClass }) => fitsTwoPanes(sizeClass);

export function not(holds: Test): Test {
  return (band) => !holds(band);
}

/** In the windows that have all these media features, a test holds at these widths. */
interface Case {
  readonly features: readonly string[];
  readonly widths: string;
}

function range(feature: string, { start, end }: Span): string {
  if (end === Infinity) return `(${feature} >= ${start}px)`;
  return start === 0 ? `(${feature} < ${end}px)` : `(${start}px <= ${feature} < ${end}px)`;
}

const MEDIA_FEATURES: readonly ((kind: WindowKind) => string)[] = [
  ({ pointer }) => (pointer === 'coarse' ? '(pointer: coarse)' : '(not (pointer: coarse))'),
  ({ orientation }) => `(orientation: ${orientation})`,
  ({ heights }) => range('height', heights),
];

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [key: string, items: T[]][] {
  const keys = new Set(items.map(keyOf));
  return [...keys].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

/** Divides the windows by one media feature after another, and leaves out each that makes no difference. */
function casesOf(kinds: readonly WindowKind[], holds: Test, [featureOf, ...later] = MEDIA_FEATURES): Case[] {
  if (!featureOf) {
    const spans = spansWhere(kinds[0].bands, holds);
    return [{ features: [], widths: spans.map((span) => range('width', span)).join(' or ') }];
  }
  const branches = groupBy(kinds, featureOf).map(([feature, some]) => ({
    feature,
    cases: casesOf(some, holds, later),
  }));
  if (groupBy(branches, ({ cases }) => JSON.stringify(cases)).length === 1) return branches[0].cases;
  return branches.flatMap(({ feature, cases }) =>
    cases.map(({ features, widths }) => ({ features: [feature, ...features], widths })),
  );
}

function joined(conditions: readonly string[], operator: 'and' | 'or'): string {
  return conditions.length === 1 ? conditions[0] : `(${conditions.join(` ${operator} `)})`;
}

function anyOf(cases: readonly Case[]): string {
  const conditions = cases.map(({ features }) => joined(features, 'and'));
  return joined(conditions, 'or');
}

/**
 * Widths are those of the container named `shell`. They are never in a media query, because Chromium would compile the
 * whole stylesheet again each time the window crossed one, long after the script had come.
 */
export class Queries {
  readonly #kinds: readonly WindowKind[];

  constructor(kinds: readonly WindowKind[]) {
    this.#kinds = kinds;
  }

  get bands(): Band[] {
    return this.#kinds.flatMap(({ bands }) => bands);
  }

  /** Rules that apply wherever a test holds. */
  where(holds: Test, rules: CSSResult | string): CSSResult {
    const inShell = (widths: string): string => widths && `@container shell ${widths} { ${rules} }`;
    const groups = groupBy(casesOf(this.#kinds, holds), ({ widths }) => widths);
    const [[usualWidths], ...exceptions] = groups.sort(([, a], [, b]) => b.length - a.length);
    if (exceptions.length === 0) return unsafeCSS(inShell(usualWidths));

    const inMedia = (query: string, widths: string): string => widths && `@media ${query} { ${inShell(widths)} }`;
    const usual = inMedia(`not ${anyOf(exceptions.flatMap(([, cases]) => cases))}`, usualWidths);
    return unsafeCSS(usual + exceptions.map(([widths, cases]) => inMedia(anyOf(cases), widths)).join(''));
  }

  /** Declarations that depend on the band, each where it applies. */
  each(declarationsOf: (band: Band) => string): CSSResult {
    const variants = [...new Set(this.bands.map(declarationsOf))];
    if (variants.length === 1) return unsafeCSS(`${variants[0]};`);
    return unsafeCSS(variants.map((text) => this.where((band) => declarationsOf(band) === text, text)).join(''));
  }
}
