import { isWithin } from '../screen/tree.js';
import { focusedElement } from './focus.js';

/** The visual viewport leaves out a scrollbar too, which covers nothing of a sheet. In px. */
const THICKEST_SCROLLBAR = 32;

/**
 * Keeps a sheet in the part of the window that shows, by padding its dialog. An on-screen keyboard covers the window
 * without making it smaller, and the room of a standard sheet with detents may begin above the window's top.
 */
export function fitToViewport(dialog: HTMLElement): void {
  const { top, bottom } = visiblePart();
  const room = dialog.matches('.standard') ? dialog.getBoundingClientRect() : { top: 0, bottom: innerHeight };
  const above = Math.max(0, Math.round(top - room.top));
  const below = Math.max(0, Math.round(Math.min(room.bottom, innerHeight) - bottom));
  const padding = above > 0 || below > 0 ? `${above}px ${below}px` : '';
  const before = dialog.style.paddingBlock;
  dialog.style.paddingBlock = padding;
  if (dialog.style.paddingBlock === before) return;

  const field = focusedElement();
  if (below > 0 && isWithin(field, dialog)) field?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
}

/** A user who has zoomed in looks at a part of the sheet, and does not want it to follow. */
function visiblePart(): { top: number; bottom: number } {
  if (!visualViewport || visualViewport.scale > 1.01) return { top: 0, bottom: innerHeight };
  const { offsetTop, height } = visualViewport;
  const isCovered = innerHeight - height > THICKEST_SCROLLBAR;
  return { top: offsetTop, bottom: isCovered ? offsetTop + height : innerHeight };
}
