import { attempt } from '../core/attempt.js';
import { stateToKeep } from './frameworks.js';

/** A history write that the browser has not taken yet. */
interface Write {
  from: string;
  to: string;
  method: 'pushState' | 'replaceState';
  /** Is called once the browser has taken it. */
  onWritten?: (write: Write) => void;
}

const RETRY_DELAY = 300;

let waiting: Write | undefined;
let timer: number | undefined;

/** The page's URL, counting a write that is still waiting. */
export const currentHref = (): string => (waiting?.from === location.href ? waiting.to : location.href);

/** A write is dropped once the page has gone somewhere else. */
const isDue = ({ from, to }: Write): boolean => from === location.href && to !== location.href;

// Safari throws past 100 writes in 10 seconds and Chrome drops them past 200, so success is read back.
function tryToWrite(write: Write): void {
  clearTimeout(timer);
  waiting = write;
  if (isDue(write)) attempt(() => history[write.method](stateToKeep(), '', write.to));
  if (write.from !== write.to && write.to === location.href) write.onWritten?.(write);
  if (isDue(write)) timer = setTimeout(tryToWrite, RETRY_DELAY, write);
  else if (waiting === write) waiting = undefined;
}

/** Changes the URL in place. `history.state` is kept, since routers own it. */
export function writeHref(href: string, replace: boolean, onWritten?: Write['onWritten']): void {
  // This write takes the place of one that is waiting, and owes the history entry of that one.
  const isNewEntry = !replace || waiting?.method === 'pushState';
  tryToWrite({ from: location.href, to: href, method: isNewEntry ? 'pushState' : 'replaceState', onWritten });
}

/** Fires what a browser fires after a link to a hash, since that is how a hash router hears of a new route. */
function tellOfHash({ from, to }: Write): void {
  dispatchEvent(new PopStateEvent('popstate'));
  dispatchEvent(new HashChangeEvent('hashchange', { oldURL: from, newURL: to }));
}

/**
 * Changes the hash, and tells the page once the running script is done. To assign `location.hash` would drop
 * `history.state`, and an emptied hash would scroll to the top.
 */
export function writeHash(href: string, replace: boolean): void {
  writeHref(href, replace, (write) => queueMicrotask(() => tellOfHash(write)));
}

/** Leaves the page, as a link would. */
export function followHref(href: string, replace: boolean): void {
  if (replace) location.replace(href);
  else location.assign(href);
}

/** Loads a URL that was already written to the history. */
export function reloadAt(href: string): void {
  if (href === location.href) location.reload();
  else location.assign(href);
}

/** Calls back after Back and Forward, and after any script's write where the browser tells of those. */
export function watchLocation(callback: () => void): void {
  addEventListener('popstate', callback);
  addEventListener('hashchange', callback);
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', callback);
}

/** Milliseconds between two looks at the URL. */
const POLL_INTERVAL = 50;

/** Calls back often, in a browser that does not tell of a script's writes. It returns the way to stop. */
export function pollLocation(callback: () => void): () => void {
  if ((window as { navigation?: EventTarget }).navigation) return () => {};
  const poll = setInterval(callback, POLL_INTERVAL);
  return () => clearInterval(poll);
}

/** How this document was loaded. */
export function visitType(): NavigationTimingType | undefined {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type;
}

/** Whether it was by Back, Forward or a reload. */
export const isReturnVisit = (): boolean => visitType() === 'reload' || visitType() === 'back_forward';
