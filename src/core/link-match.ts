/** Compares a link with a location as a server or a router would: by path segments and parameters, not as text. */

/** The part of an address before the `#`, or the part after it, which a router may read in the same way. */
interface Route {
  readonly segments: readonly string[];
  readonly parameters: URLSearchParams;
}

/** A deeper path outweighs any fragment, and a deeper fragment any number of parameters. */
const PATH_WEIGHT = 1_000_000;
const FRAGMENT_WEIGHT = 1000;

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A stray `%` stands for itself.
    return segment;
  }
}

function routeOf(path: string, query = ''): Route {
  return { segments: path.split('/').filter(Boolean).map(decode), parameters: new URLSearchParams(query) };
}

function fragmentRouteOf({ hash }: URL): Route {
  const [path, query] = hash.replace(/^#!?/, '').split('?');
  return routeOf(path, query);
}

function leadsTo(link: Route, location: Route, { exactly }: { exactly: boolean }): boolean {
  if (exactly && link.segments.length !== location.segments.length) return false;
  return (
    link.segments.every((segment, index) => segment === location.segments[index]) &&
    [...link.parameters].every(([name, value]) => location.parameters.getAll(name).includes(value))
  );
}

/**
 * How well a link matches a location: 0 if it does not, and more the more it says. A link also matches what lies below
 * it, so `/inbox` stays selected at `/inbox/42`. A link to the home of a site, an app or a fragment router does not.
 *
 * @param appHome The path of the app's home, if that is not the root of the site.
 */
export function linkMatch(link: URL, location: URL, appHome = '/'): number {
  if (link.protocol !== location.protocol || link.host !== location.host) return 0;

  const path = routeOf(link.pathname, link.search);
  const fragment = fragmentRouteOf(link);
  const hasFragment = link.href.includes('#');
  const isHome = path.segments.length === 0 || leadsTo(routeOf(appHome), path, { exactly: true });

  if (!leadsTo(path, routeOf(location.pathname, location.search), { exactly: isHome || hasFragment })) return 0;
  if (hasFragment && !leadsTo(fragment, fragmentRouteOf(location), { exactly: fragment.segments.length === 0 })) {
    return 0;
  }

  const parameters = [...path.parameters, ...fragment.parameters].length;
  return 1 + path.segments.length * PATH_WEIGHT + fragment.segments.length * FRAGMENT_WEIGHT + parameters;
}
