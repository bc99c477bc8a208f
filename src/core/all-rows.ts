import type { ListState } from './types.js';

/** How `page-sizes` and a URL spell a page that holds every row. */
export const ALL = 'all';

/** The most rows that are drawn in one go. It is also the `pageSize` of a state whose URL says `all`. */
export const MOST_AT_ONCE = 10_000;

/** The most rows that a browser pages. */
export const MOST_ROWS = 2_000_000;

/** The state whose one page is a whole list, as it was given. */
export const EVERY_ROW: ListState = {
  page: 1,
  pageSize: Number.MAX_SAFE_INTEGER,
  sort: [],
  search: '',
  filters: {},
};

export function checkLength(length: number): void {
  if (length > MOST_ROWS) {
    throw new Error(
      `${length} rows are more than the ${MOST_ROWS} that a browser can page. Page them with "server".`,
    );
  }
}
