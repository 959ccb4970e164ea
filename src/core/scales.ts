import type { Dimension } from './box.js';

/** Where each class of a scale starts, in px, in rising order. */
export type Scale = Readonly<Record<string, number>>;

export const SCALES = {
  width: { compact: 0, medium: 600, expanded: 840, large: 1200, 'extra-large': 1600 },
  height: { compact: 0, medium: 480, expanded: 900 },
  'screen-size': { 'x-small': 0, small: 600, medium: 1024, large: 1440, 'x-large': 1920 },
  'screen-type': {
    'small-handset': 0,
    'medium-handset': 360,
    'large-handset': 400,
    'small-tablet': 600,
    'large-tablet': 720,
    'small-desktop': 1024,
    'medium-desktop': 1440,
    'large-desktop': 1920,
  },
  'form-factor': { handset: 0, tablet: 600, desktop: 1024 },
  device: { mobile: 0, tablet: 769, desktop: 1025 },
  tailwind: { base: 0, sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 },
};

export type ScaleName = keyof typeof SCALES;
export type ClassOf<Name extends ScaleName> = keyof (typeof SCALES)[Name] & string;
export type SizeClass = ClassOf<'width'>;

/** Every scale in force, the user's own included. */
export type Breakpoints = Readonly<Record<ScaleName, Scale> & Record<string, Scale>>;

export const SIZE_CLASSES = Object.keys(SCALES.width) as SizeClass[];

/** Every scale but `height` goes by the width. */
export function dimensionOf(scale: string): Dimension {
  return scale === 'height' ? 'height' : 'width';
}

/** The facts that are a word, not a range. */
export const FACTS = {
  platform: ['android', 'fuchsia', 'ios', 'macos', 'windows', 'linux', 'web'],
  design: ['material', 'cupertino', 'fluent'],
  orientation: ['portrait', 'landscape'],
  pointer: ['coarse', 'fine'],
  posture: ['flat', 'book', 'tabletop'],
} as const;

export type FactName = keyof typeof FACTS;
export type Fact<Name extends FactName> = (typeof FACTS)[Name][number];

export function isFactName(name: string): name is FactName {
  return name in FACTS;
}

/** Divides `subject:value`, whose subject is a scale or a fact. Text with no subject speaks of the width. */
export function splitTerm(term: string): { subject: string; value: string } {
  const colon = term.indexOf(':');
  if (colon === -1) return { subject: 'width', value: term };
  return { subject: term.slice(0, colon), value: term.slice(colon + 1) };
}
