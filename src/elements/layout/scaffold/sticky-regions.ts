import { AdoptedRules } from '../../../controllers/adopted-rules.js';
import { currentSize } from '../../../screen/border-box.js';
import { watchSize } from '../../../screen/size-observer.js';
import { byId } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

export const STICKY_REGIONS = ['top-navigation', 'primary-navigation', 'bottom-navigation'] as const;
export type StickyRegion = (typeof STICKY_REGIONS)[number];

/**
 * When the page scrolls, one sticky region has to stop short of another. This tells CSS how high each is, until the
 * signal aborts. Returns a function that does so at once.
 */
export function measureStickyRegions(scaffold: AdaptiveScaffold, signal: AbortSignal): () => void {
  const rules = new AdoptedRules(() => scaffold.shadowRoot);
  let barHeight = 0;

  function heightOf(id: StickyRegion): number {
    const region = byId(scaffold, id);
    return region ? currentSize(region).height : 0;
  }

  // New rules restyle the regions. So all are read together, and the bar's height is kept while it is a rail.
  function measure(): boolean {
    if (scaffold.navigationMode === 'bar') barHeight = heightOf('primary-navigation');
    return rules.set(`
      .frame > :not(.bodies) {
        --_top-height: ${heightOf('top-navigation')}px;
        --_bar-height: 0px;
        --_bottom-height: ${heightOf('bottom-navigation')}px;
      }
      .frame.bar > :is(.start-column, .snackbar, .bottom-navigation, .secondary-navigation) {
        --_bar-height: ${barHeight}px;
      }
    `);
  }

  for (const id of STICKY_REGIONS) {
    const region = byId(scaffold, id);
    if (region) watchSize(region, measure, { signal });
  }
  signal.addEventListener('abort', () => rules.clear());
  return measure;
}
