import { resolve, type Adaptive } from './adaptive-value.js';
import { BODY_ORIENTATIONS, type BodyOrientation } from './body-orientation.js';
import { withBreakpoints, type BreakpointsInput } from './breakpoints.js';
import { NAVIGATION_MODES, type NavigationMode } from './navigation-mode.js';
import { share } from './quantities.js';
import { flag, isObject, keyword, type Reader } from './readers.js';
import { refuse } from './refusal.js';
import { FACTS, SCALES, type Fact } from './scales.js';
import { screenFor } from './screen-for.js';

/** The settings of a scaffold that decide its layout. Each is written as the attribute or the property is. */
export interface ScaffoldSettings {
  navigation?: Adaptive<NavigationMode> | null;
  collapsed?: boolean | string | null;
  bodyRatio?: Adaptive<number> | null;
  bodyOrientation?: Adaptive<BodyOrientation> | null;
  breakpoints?: BreakpointsInput | null;
  /** For conditions that name a platform. Unset, it is `web`. */
  platform?: Fact<'platform'> | null;
  /** For conditions that name a design. Unset, it follows from the platform. */
  design?: Fact<'design'> | null;
}

/** Any screen will do to find a mistake, since an adaptive value is always read whole. */
const adaptiveOf =
  (read: Reader<unknown>) =>
  (value: unknown, { breakpoints }: ScaffoldSettings): unknown =>
    resolve(screenFor({ width: 0, breakpoints }), value, read);

/** Each throws if its setting cannot be read. Breakpoints come first, since conditions may name their scales. */
const CHECKS: Record<keyof ScaffoldSettings, (value: unknown, settings: ScaffoldSettings) => unknown> = {
  breakpoints: (value) => withBreakpoints(SCALES, value),
  navigation: adaptiveOf(keyword(NAVIGATION_MODES)),
  collapsed: (value) => flag(value, 'collapsed'),
  bodyRatio: adaptiveOf(share),
  bodyOrientation: adaptiveOf(keyword(BODY_ORIENTATIONS)),
  platform: keyword(FACTS.platform),
  design: keyword(FACTS.design),
};

const NAMES = Object.keys(CHECKS) as (keyof ScaffoldSettings)[];

/** Gives settings the names of their properties, and leaves out those that say nothing. Throws on the first mistake. */
export function readSettings(written: unknown): ScaffoldSettings {
  if (!isObject(written) || Array.isArray(written)) refuse(written, 'an object of settings', TypeError);
  const entries = Object.entries(written)
    .map(([name, value]) => [keyword(NAMES)(name), value] as const)
    .filter(([name, value]) => (value === '' ? name === 'collapsed' : value != null && value !== false));
  const settings: ScaffoldSettings = Object.fromEntries(entries);

  for (const name of NAMES.filter((each) => each in settings)) {
    try {
      CHECKS[name](settings[name], settings);
    } catch (error) {
      if (error instanceof Error) error.message = `${name}: ${error.message}`;
      throw error;
    }
  }
  return settings;
}
