// The three ways to get from one URL of a list to another.
import { currentHref, followHref, writeHref } from '../browser/location.js';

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
export const linkNavigation: Navigation = {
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
export const historyNavigation = (onWrite: () => void): Navigation => ({
  isInPlace: true,
  isCancelable: true,
  read: (given) => given ?? currentHref(),
  go({ href, replace }, report) {
    writeHref(href, replace);
    onWrite();
    report();
  },
});

/** Where a list keeps its URL under `navigation="none"`. */
export interface Memory {
  href?: string;
}

/** The page's URL is neither read nor written. */
export const memoryNavigation = (memory: () => Memory, onWrite: () => void): Navigation => ({
  isInPlace: true,
  isCancelable: false,
  read: (given) => memory().href ?? given ?? currentHref().replace(/[?#].*/, ''),
  go({ href }, report) {
    memory().href = href;
    onWrite();
    report();
  },
});
