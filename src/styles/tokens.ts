/** The properties that Material Web reads, each with its baseline value, so that nothing needs a theme. */
import { unsafeCSS, type CSSResult } from 'lit';

const PALETTE = {
  primary: { light: '#6750a4', dark: '#d0bcff' },
  secondary: { light: '#625b71', dark: '#ccc2dc' },
  'secondary-container': { light: '#e8def8', dark: '#4a4458' },
  'on-secondary-container': { light: '#4a4458', dark: '#e8def8' },
  error: { light: '#b3261e', dark: '#f2b8b5' },
  'on-error': { light: '#fff', dark: '#601410' },
  surface: { light: '#fef7ff', dark: '#141218' },
  'surface-container-lowest': { light: '#fff', dark: '#0f0d13' },
  'surface-container-low': { light: '#f7f2fa', dark: '#1d1b20' },
  'surface-container': { light: '#f3edf7', dark: '#211f26' },
  'surface-container-high': { light: '#ece6f0', dark: '#2b2930' },
  'surface-container-highest': { light: '#e6e0e9', dark: '#36343b' },
  'on-surface': { light: '#1d1b20', dark: '#e6e0e9' },
  'on-surface-variant': { light: '#49454f', dark: '#cac4d0' },
  outline: { light: '#79747e', dark: '#938f99' },
  'outline-variant': { light: '#cac4d0', dark: '#49454f' },
};

const TYPE_SCALE = {
  'headline-medium': { weight: '400', size: '1.75rem', lineHeight: '2.25rem', typeface: 'brand' },
  'headline-small': { weight: '400', size: '1.5rem', lineHeight: '2rem', typeface: 'brand' },
  'title-large': { weight: '400', size: '1.375rem', lineHeight: '1.75rem', typeface: 'brand' },
  'title-medium': { weight: '500', size: '1rem', lineHeight: '1.5rem', typeface: 'plain' },
  'title-small': { weight: '500', size: '0.875rem', lineHeight: '1.25rem', typeface: 'plain' },
  'label-large': { weight: '500', size: '0.875rem', lineHeight: '1.25rem', typeface: 'plain' },
  'label-medium': { weight: '500', size: '0.75rem', lineHeight: '1rem', typeface: 'plain' },
  'label-small': { weight: '500', size: '0.6875rem', lineHeight: '1rem', typeface: 'plain' },
};

const CORNERS = { medium: '12px', large: '16px', full: '9999px' };

export function color(role: keyof typeof PALETTE): CSSResult {
  const { light, dark } = PALETTE[role];
  return unsafeCSS(`var(--md-sys-color-${role}, light-dark(${light}, ${dark}))`);
}

/** A value for the `font` shorthand. */
export function font(role: keyof typeof TYPE_SCALE): CSSResult {
  const { weight, size, lineHeight, typeface } = TYPE_SCALE[role];
  const token = (name: string, fallback: string): string => `var(--md-sys-typescale-${role}-${name}, ${fallback})`;
  const family = token('font', `var(--md-ref-typeface-${typeface}, Roboto, system-ui)`);
  return unsafeCSS(`${token('weight', weight)} ${token('size', size)} / ${token('line-height', lineHeight)} ${family}`);
}

export function corner(size: keyof typeof CORNERS): CSSResult {
  return unsafeCSS(`var(--md-sys-shape-corner-${size}, ${CORNERS[size]})`);
}
