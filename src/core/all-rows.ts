/** How `page-sizes` and a URL spell a page that holds every row. */
export const ALL = 'all';

/** The most rows that are drawn in one go. It is also the `pageSize` of a state whose URL says `all`. */
export const MOST_AT_ONCE = 10_000;
