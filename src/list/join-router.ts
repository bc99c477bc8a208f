import { pollLocation } from '../browser/location.js';
import { routeHref } from '../core/hash-route.js';
import type { ListEventMap } from './events.js';
import { memberOf } from './member.js';
import { registry } from './registry.js';

/** Has a router go to `href`, such as `/orders?page=2`. With `replace`, it makes no new history entry. */
export type RouterNavigate = (href: string, options: { replace: boolean }) => unknown;

/** Where a move leads, as its router spells that. The router of a list in the hash knows only the route. */
function routerHref(event: ListEventMap['before-navigate']): string {
  const { url } = event.detail;
  const members = event.composedPath().map((target) => memberOf(target as Element));
  if (members.find(Boolean)?.urlPart === 'hash') return routeHref(url);
  // A router would read a path that starts with two slashes as another host.
  return url.pathname.startsWith('//') ? url.href : url.pathname + url.search + url.hash;
}

export interface RouterOptions {
  /**
   * A table that gets its rows itself also writes the history itself, so that the server renders nothing for it.
   * It is for a router that follows `history.pushState`, as Next's does. @default false
   */
  shallow?: boolean;
}

function needsNoServer(event: Event): boolean {
  const member = memberOf(event.composedPath()[0] as Element);
  return Boolean(member?.table?.role.getsRows()) && member?.navigation !== 'link';
}

/**
 * Hands every change of URL that an element asks for to a router, and has the elements follow the router's own changes.
 * Call it in the browser. It returns a function that undoes it.
 */
export function joinRouter(navigate: RouterNavigate, { shallow }: RouterOptions = {}): () => void {
  if (typeof navigate !== 'function') {
    throw new TypeError(
      `x-pager: joinRouter takes a function, (href, { replace }) => …; got ${typeof navigate}.`,
    );
  }

  function handOver(event: ListEventMap['before-navigate']): void {
    if (event.defaultPrevented || (shallow && needsNoServer(event))) return;
    event.preventDefault();
    navigate(routerHref(event), { replace: event.detail.replace });
  }

  // On the window, it comes after any listener that may want to cancel the move.
  addEventListener('before-navigate', handOver);
  const stopPolling = pollLocation(() => registry.followUrl());
  registry.routers.add(handOver);
  return () => {
    removeEventListener('before-navigate', handOver);
    stopPolling();
    registry.routers.delete(handOver);
  };
}
