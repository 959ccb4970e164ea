import { onAbort } from '../../screen/connection.js';
import { watchSize } from '../../screen/size-observer.js';
import { ownRules } from '../base/own-rules.js';

/**
 * When the page scrolls, one sticky region has to stop short of another, and what is scrolled into view has to clear
 * them all. This tells CSS how high each region is, until the signal aborts.
 */
export function watchStickyRegions(scaffold: Element, regions: Element[], signal: AbortSignal): void {
  const heights: number[] = [];
  const stylePage = ownRules(document);
  const styleFrame = ownRules(scaffold.shadowRoot!);
  const update = (): boolean => {
    const [top = 0, primary, , bottom = 0] = heights;
    const bar = (scaffold.matches(':state(bar)') && primary) || 0;
    stylePage(`:where(html){scroll-padding:${top}px 0 ${bar + bottom}px}`);
    return styleFrame(`#_frame{--_top:${top}px;--_bar:${bar}px;--_bottom:${bottom}px}`);
  };
  regions.forEach((region, i) => watchSize(region, (_width, height) => ((heights[i] = height), update()), signal));
  onAbort(signal, () => [stylePage(''), styleFrame('')]);
}
