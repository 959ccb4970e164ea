import { AdoptedRules } from '../../../controllers/adopted-rules.js';
import { GivingWay, type PoseChange } from '../../../controllers/giving-way/giving-way.js';
import { durationOn } from '../../../core/screen-info.js';
import { byId } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

/** Has a scaffold's navigation bar leave as the content scrolls down, until the signal aborts. */
export function hideBarOnScroll(scaffold: AdaptiveScaffold, signal: AbortSignal): void {
  const element = byId(scaffold, 'primary-navigation');
  if (!element) return;
  const rules = new AdoptedRules(() => scaffold.shadowRoot);
  const height = (): number => element.getBoundingClientRect().height;

  new GivingWay(
    {
      element,
      edge: 'bottom',
      duration: () => durationOn(scaffold.screen),
      measure: () => ({ height: height(), shrinksBy: 0, hides: true }),
      show: ({ to }: PoseChange) => rules.set(to === 'away' ? awayRules(height()) : ''),
    },
    signal,
  );
}

/** It stays in the layout, so that focus can still enter it. */
function awayRules(height: number): string {
  return `
    .bar .primary-navigation { translate: 0 100%; opacity: 0; pointer-events: none }
    .bar:not(.page) .primary-navigation { margin-top: ${-height}px }
    .frame.bar.page :is(.fab, .snackbar, .bottom-navigation) {
      --_above-bottom: calc(var(--_above-bar) + var(--_bottom-height));
      --_above-bar: env(safe-area-inset-bottom);
    }`;
}
