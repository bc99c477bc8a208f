// The ways to get from one URL of a list to another.
import { currentHref, followHref, writeHash, writeHref } from '../browser/location.js';
import type { UrlPart } from '../core/hash-route.js';
import type { Settings } from '../core/settings.js';

/** Where a list keeps its URL under `navigation="none"`. */
export interface Memory {
  href?: string;
}

interface Move {
  href: string;
  /** It makes no new history entry. */
  replace: boolean;
  /** The click on a link that asked for it. */
  click?: Event;
  memory: Memory;
}

export interface Navigation {
  /** The page stays, so the elements show the new state and speak of it. */
  isInPlace: boolean;
  /** The page's URL changes, so all its links must follow, and a router may want to make the move itself. */
  changesPageUrl: boolean;
  /** The URL that holds the state. `given` is that of the `url` setting. */
  read(given: string | undefined, memory: Memory): string;
  /** Makes a move, and calls `report` at the moment when the page's scripts should hear of it. */
  go(move: Move, report: () => void): void;
}

/** The browser loads the next page. */
const byLink: Navigation = {
  isInPlace: false,
  changesPageUrl: true,
  read: (given) => given ?? currentHref(),
  go({ href, replace, click }, report) {
    report();
    // The browser follows a clicked link by itself.
    if (!click) followHref(href, replace);
  },
};

/** The URL changes in place. */
const byHistory = (write: typeof writeHref): Navigation => ({
  ...byLink,
  isInPlace: true,
  go({ href, replace }, report) {
    write(href, replace);
    report();
  },
});

/** The page's URL is neither read nor written. Links keep only its `start`. */
const inMemory = (start: RegExp): Navigation => ({
  isInPlace: true,
  changesPageUrl: false,
  read: (given, memory) => memory.href ?? given ?? start.exec(currentHref())![0],
  go({ href, memory }, report) {
    memory.href = href;
    report();
  },
});

/** The start of a URL, before any state: `/orders`, and under a hash router `/app?v=2#/orders`. */
const PATH = /^[^?#]*/;
const ROUTE_PATH = /^[^#]*#?[^?#]*/;

const inQuery = byHistory(writeHref);
const inHash = byHistory(writeHash);

/** The way for each `url-part` and `navigation`. A link to a hash loads no page, so it too moves in place. */
export const NAVIGATIONS: Record<UrlPart, Record<NonNullable<Settings['navigation']>, Navigation>> = {
  query: { link: byLink, push: inQuery, replace: inQuery, none: inMemory(PATH) },
  hash: { link: inHash, push: inHash, replace: inHash, none: inMemory(ROUTE_PATH) },
};
