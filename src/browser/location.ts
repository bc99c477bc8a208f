import { shared } from '../core/shared.js';
import { attempt } from '../core/attempt.js';

/** A history write that the browser has not taken yet: where it leads, and from where. */
const waiting = shared as { to?: string; from?: string; push?: boolean; timer?: number };

/** The page's URL, counting a write that is still waiting. */
export const currentHref = (): string => (waiting.from === location.href ? waiting.to! : location.href);

// Safari throws past 100 writes in 10 seconds and Chrome drops them past 200, so success is read back.
function flush(): void {
  const isDue = (): boolean => waiting.from === location.href && waiting.to !== location.href;
  clearTimeout(waiting.timer);
  if (isDue())
    attempt(() => history[waiting.push ? 'pushState' : 'replaceState'](history.state, '', waiting.to));
  if (isDue()) waiting.timer = setTimeout(flush, 300);
  else waiting.from = waiting.push = undefined;
}

/** Changes the URL in place. `history.state` is kept, since routers own it. */
export function writeHref(href: string, replace: boolean): void {
  waiting.push ||= !replace;
  waiting.from = location.href;
  waiting.to = href;
  flush();
}

/** Leaves the page, as a link would. */
export const followHref = (href: string, replace: boolean): void =>
  location[replace ? 'replace' : 'assign'](href);

/** Loads a URL that was already written to the history. */
export const reloadAt = (href: string): void =>
  href === location.href ? location.reload() : followHref(href, false);

/** Calls back after Back and Forward, and after any script's write where the browser tells of those. */
export function watchLocation(callback: () => void): void {
  addEventListener('popstate', callback);
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', callback);
}
