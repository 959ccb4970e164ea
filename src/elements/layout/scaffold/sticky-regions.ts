import { AdoptedRules } from '../../../controllers/adopted-rules.js';
import { watchSize } from '../../../screen/size-observer.js';
import { byId } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

export const STICKY_REGIONS = ['top-navigation', 'primary-navigation', 'bottom-navigation'] as const;
export type StickyRegion = (typeof STICKY_REGIONS)[number];

/** When the page scrolls, one sticky region has to stop short of another. This tells CSS how high each is, until the signal aborts. */
export function measureStickyRegions(scaffold: AdaptiveScaffold, signal: AbortSignal): void {
  const rules = new AdoptedRules(() => scaffold.shadowRoot);
  const heights = STICKY_REGIONS.map(() => 0);

  for (const [index, id] of STICKY_REGIONS.entries()) {
    const region = byId(scaffold, id);
    if (!region) continue;
    const onResize = ({ height }: { height: number }): boolean => {
      heights[index] = height;
      const [top, primary, bottom] = heights;
      const bar = scaffold.navigationMode === 'bar' ? primary : 0;
      return rules.set(
        `.frame > :not(.bodies) { --_top-height: ${top}px; --_bar-height: ${bar}px; --_bottom-height: ${bottom}px }`,
      );
    };
    watchSize(region, onResize, { signal });
    // From an app bar that gives way, and is about to measure what has moved.
    region.addEventListener('resize', () => onResize(region.getBoundingClientRect()), { signal });
  }
  signal.addEventListener('abort', () => rules.clear());
}
