import { isModified } from './input-events.js';

/** A link that leads somewhere, and is not a button in all but name. */
const LINK = 'a[href]:not([role=button], [aria-haspopup], [aria-expanded])';

/** Whether a click is a plain one on a link. A router takes the click of its links, so one that was cancelled counts too. */
export function isFollowingLink(event: MouseEvent): boolean {
  return !isModified(event) && event.composedPath().some((node) => node instanceof Element && node.matches(LINK));
}
