import { AdoptedRules } from '../../../controllers/adopted-rules.js';
import { watchKeptRoom } from '../../../controllers/giving-way/kept-room.js';
import type { Size } from '../../../core/box.js';
import { watchSize } from '../../../screen/size-observer.js';
import { byId } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

export const STICKY_REGIONS = ['top-navigation', 'primary-navigation', 'bottom-navigation'] as const;
export type StickyRegion = (typeof STICKY_REGIONS)[number];

/** When the page scrolls, one sticky region has to stop short of another. This tells CSS how high each is, until the signal aborts. */
export function measureStickyRegions(scaffold: AdaptiveScaffold, signal: AbortSignal): void {
  const rules = new AdoptedRules(() => scaffold.shadowRoot);
  const heights: Record<StickyRegion, number> = {
    'top-navigation': 0,
    'primary-navigation': 0,
    'bottom-navigation': 0,
  };

  function noteHeight(id: StickyRegion, { height }: Size): boolean {
    heights[id] = height;
    const isBar = scaffold.navigationMode === 'bar';
    return rules.set(`.frame > :not(.bodies) {
      --_top-height: ${heights['top-navigation']}px;
      --_bar-height: ${isBar ? heights['primary-navigation'] : 0}px;
      --_bottom-height: ${heights['bottom-navigation']}px;
    }`);
  }

  for (const id of STICKY_REGIONS) {
    const region = byId(scaffold, id);
    if (!region) continue;
    watchSize(region, (size) => noteHeight(id, size), { signal });
    // An app bar that has given way is about to measure what has moved.
    watchKeptRoom(region, () => noteHeight(id, region.getBoundingClientRect()), signal);
  }
  signal.addEventListener('abort', () => rules.clear());
}
