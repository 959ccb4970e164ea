import { linkMatch } from '../../core/link-match.js';
import type { NavDestination } from './nav-destination.js';

/** Where a destination leads, by its own `href` or by a link of the user's inside it. */
export interface DestinationLink {
  /** As written. */
  readonly href: string;
  readonly target: string;
  readonly isDownload: boolean;
}

/** The user's own link, such as a router's. */
export function childLinkOf(destination: Element): HTMLElement | null {
  return destination.querySelector(':scope > a');
}

/** Whether a router has marked the user's own link as the current one. */
export function isMarkedCurrent(destination: Element): boolean {
  const mark = childLinkOf(destination)?.getAttribute('aria-current');
  return Boolean(mark) && mark !== 'false';
}

export function linkOf(destination: NavDestination): DestinationLink | undefined {
  const child = childLinkOf(destination);
  const childHref = child?.getAttribute('href');
  if (child && childHref != null) {
    return { href: childHref, target: child.getAttribute('target') ?? '', isDownload: child.hasAttribute('download') };
  }
  const { href, target = '', download } = destination;
  return href ? { href, target, isDownload: download !== undefined } : undefined;
}

function urlOf({ href }: DestinationLink): URL | undefined {
  return URL.canParse(href, document.baseURI) ? new URL(href, document.baseURI) : undefined;
}

/** Whether following a link leaves this page where it is: it opens another window or app, or downloads a file. */
export function opensElsewhere(link: DestinationLink): boolean {
  const target = link.target || (document.querySelector('base[target]')?.getAttribute('target') ?? '');
  return leadsElsewhere({ ...link, target });
}

/** By the link's own word. A `<base>` that sends every link to a new window does not make any less the current page. */
function leadsElsewhere(link: DestinationLink): boolean {
  const { target } = link;
  const isThisWindow = target === window.name || ['', '_self', '_parent', '_top'].includes(target.toLowerCase());
  // A `javascript:` link is a button in all but name.
  const pageProtocols = [location.protocol, 'http:', 'https:', 'javascript:'];
  return link.isDownload || !isThisWindow || !pageProtocols.includes(urlOf(link)?.protocol ?? location.protocol);
}

/** The destination whose link matches the location best. */
export function destinationAtLocation(destinations: readonly NavDestination[]): NavDestination | undefined {
  const scores = destinations.map((destination) => scoreOf(linkOf(destination)));
  const best = Math.max(...scores);
  return best > 0 ? destinations[scores.indexOf(best)] : undefined;
}

function scoreOf(link: DestinationLink | undefined): number {
  const url = link && urlOf(link);
  if (!url) return 0;
  // A `<base>` names the app's home, and so does a link that is written as `./`.
  const hasHome = /^\.\/?$/.test(link.href) || document.baseURI !== location.href;
  const score = linkMatch(url, new URL(location.href), hasHome ? new URL('.', document.baseURI).pathname : '/');
  return score > 0 && !leadsElsewhere(link) ? score : 0;
}
