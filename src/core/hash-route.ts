// Under `url-part="hash"`, the route in `/app#/orders?page=2` is taken out as a URL of its own, `/orders?page=2`.
// That is read and changed as any other URL is, and then put back.
import { attempt } from './attempt.js';
import { withoutHash } from './url.js';

/** The part of the page's URL that holds a list's state. */
export type UrlPart = 'query' | 'hash';

/** A route has no origin. This one only lets it parse, and is never asked for anything. */
const NO_ORIGIN = 'http://route.invalid/';

/** A route as the hash has it. `#!/orders?page=2#top` gives `!`, `/orders`, `?page=2` and `#top`. */
interface RouteText {
  bang: string;
  path: string;
  query: string;
  fragment: string;
}

function routeText(page: URL): RouteText {
  const [, bang, path, query, fragment] = /^#?(!?)([^?#]*)([^#]*)(.*)/.exec(page.hash)!;
  return { bang, path, query, fragment };
}

/** The route in a page's hash. An empty hash is the route `/`. */
export function routeOf(page: URL): URL {
  const { path, query, fragment } = routeText(page);
  return Object.assign(new URL(NO_ORIGIN), { pathname: path, search: query, hash: fragment });
}

/** The route as a router takes it: `/orders?page=2`, and for an empty path `/?page=2`. */
export function routeHref(page: URL): string {
  const { path, query, fragment } = routeText(page);
  return (path || '/') + query + fragment;
}

/** The URL whose path and query hold the state: the page's own, or its route. */
export const stateHolder = (page: URL, { urlPart }: { urlPart?: UrlPart }): URL =>
  urlPart === 'hash' ? routeOf(page) : page;

/** A query encodes an apostrophe and a hash does not, so the pairs that were there get their own bytes back. */
function asWritten(query: string, before: string): string {
  const pairsOf = (text: string): string[] => text.slice(1).split('&');
  const written = new Map(pairsOf(before).map((pair) => [pair.replaceAll("'", '%27'), pair]));
  const pairs = pairsOf(query).map((pair) => written.get(pair) ?? pair);
  return query && `?${pairs.join('&')}`;
}

/** A router that writes `#orders` gets `#orders/2`, with no slash in front. */
const inStyleOf = (before: string, path: string): string => (/^[^/]/.test(before) ? path.slice(1) : path);

/** A page's URL with another route. An emptied hash keeps its `#`, since a link without one would load the page. */
export function withRoute(page: URL, route: URL): URL {
  const before = routeOf(page);
  if (route.href === before.href) return page;
  const { bang, path, query, fragment } = routeText(page);
  const newPath = route.pathname === before.pathname ? path : inStyleOf(path, route.pathname);
  const hash = `#${bang}${newPath}${asWritten(route.search, query)}${fragment}`;
  return new URL(withoutHash(page.href) + hash);
}

/** An `action` that is a link within the page, as `#/archive` is, stands for its route. Any other is a route already. */
export function actionRoute(action: string, page: URL): string {
  const link = attempt(() => new URL(action, page));
  const isWithinPage = link?.hash && link.pathname === page.pathname && link.host === page.host;
  return isWithinPage ? routeOf(link).href : action;
}

/** A whole URL, a bare hash, or a path with a route in its hash, as `/app#/orders` has and `/orders#top` has not. */
const PAGE_URL = /^[a-z][\w+.-]*:|^#|^[^#]*#([/!]|.*\?)/i;

/**
 * The page's URL at the route that a router gives. That may be a whole URL, a hash such as `#/orders?page=2`,
 * or the route's own `/orders?page=2`.
 */
export function pageAtRoute(page: URL, given: string): URL {
  const isRoutesOwn = !PAGE_URL.test(given);
  const hash = isRoutesOwn ? `#${routeText(page).bang}${given}` : given.replace(/^[^#]*/, '');
  return new URL(withoutHash(page.href) + hash);
}
