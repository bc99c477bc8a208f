// The ways to get from one URL of a list to another.
import { currentHref, followHref, writeHash, writeHref } from '../browser/location.js';
import type { UrlPart } from '../core/hash-route.js';
import type { Settings } from '../core/settings.js';

export interface Move {
  href: string;
  /** It makes no new history entry. */
  replace: boolean;
  /** The click on a link that asked for it. */
  click?: Event;
}

export interface Navigation {
  /** The page stays, so the elements show the new state and speak of it. */
  isInPlace: boolean;
  /** The page's URL changes, so a router may want to do that itself. */
  isCancelable: boolean;
  /** The URL that holds the state. `given` is that of the `url` setting. */
  read(given?: string): string;
  /** Makes a move, and calls `report` at the moment when the page's scripts should hear of it. */
  go(move: Move, report: () => void): void;
}

/** The browser loads the next page. */
const linkNavigation: Navigation = {
  isInPlace: false,
  isCancelable: true,
  read: (given) => given ?? currentHref(),
  go({ href, replace, click }, report) {
    report();
    // The browser follows a clicked link by itself.
    if (!click) followHref(href, replace);
  },
};

/** The URL changes in place. */
const historyNavigation = (write: typeof writeHref, onWrite: () => void): Navigation => ({
  isInPlace: true,
  isCancelable: true,
  read: (given) => given ?? currentHref(),
  go({ href, replace }, report) {
    write(href, replace);
    onWrite();
    report();
  },
});

/** Where a list keeps its URL under `navigation="none"`. */
export interface Memory {
  href?: string;
}

/** The page's URL is neither read nor written. Links keep only its `start`. */
const memoryNavigation = (start: RegExp, memory: () => Memory, onWrite: () => void): Navigation => ({
  isInPlace: true,
  isCancelable: false,
  read: (given) => memory().href ?? given ?? start.exec(currentHref())![0],
  go({ href }, report) {
    memory().href = href;
    onWrite();
    report();
  },
});

/** The start of a URL, before any state: `/orders`, and under a hash router `/app?v=2#/orders`. */
const PATH = /^[^?#]*/;
const ROUTE_PATH = /^[^#]*#?[^?#]*/;

/** What the ways of one list need of it. */
export interface NavigationHost {
  memory(): Memory;
  memoryWritten(): void;
  urlWritten(): void;
}

export type Navigations = Record<UrlPart, Record<NonNullable<Settings['navigation']>, Navigation>>;

/** The way for each `url-part` and `navigation`. A link to a hash loads no page, so it too moves in place. */
export function navigationsOf({ memory, memoryWritten, urlWritten }: NavigationHost): Navigations {
  const inQuery = historyNavigation(writeHref, urlWritten);
  const inHash = historyNavigation(writeHash, urlWritten);
  const inMemory = (start: RegExp): Navigation => memoryNavigation(start, memory, memoryWritten);
  return {
    query: { link: linkNavigation, push: inQuery, replace: inQuery, none: inMemory(PATH) },
    hash: { link: inHash, push: inHash, replace: inHash, none: inMemory(ROUTE_PATH) },
  };
}
