import type { Fact } from './scales.js';

/** The platform that a user agent string tells of. The order matters: Android also says Linux, and iOS says Mac. */
export function detectPlatform(userAgent: string, touchPoints: number): Fact<'platform'> {
  const says = (name: string): boolean => userAgent.toLowerCase().includes(name);
  if (says('android')) return 'android';
  if (says('fuchsia')) return 'fuchsia';
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  if (says('like mac') || (says('mac') && touchPoints > 1)) return 'ios';
  if (says('mac')) return 'macos';
  if (says('windows')) return 'windows';
  if (says('linux')) return 'linux';
  return 'web';
}

/** The design language that is at home on a platform. */
export function designOf(platform: Fact<'platform'>): Fact<'design'> {
  if (platform === 'ios' || platform === 'macos') return 'cupertino';
  return platform === 'windows' ? 'fluent' : 'material';
}
