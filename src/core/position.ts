import { flag, type Rules, when, whole } from './rules.js';
import type { Extent, ListState, Page, Position } from './types.js';

const cursorRule = when('text or a number', (value) => value !== '' && typeof value !== 'object');

export const extentRules: Rules<Extent> = {
  total: whole(0),
  pages: whole(0),
  hasNext: flag,
  nextCursor: cursorRule,
  prevCursor: cursorRule,
};

/** Works out where a page lies from whatever is known. Without `rows`, the page is as full as the total allows. */
export function locate(
  state: Pick<ListState, 'page' | 'pageSize' | 'cursor'>,
  known: Partial<Page>,
): Position {
  const { page = state.page, pageSize = state.pageSize, total, nextCursor, prevCursor } = known;
  // Beside a total alone, a cursor in the URL is someone else's parameter.
  const isNumbered = !(known.rows ?? nextCursor ?? prevCursor) && (total ?? known.pages) !== undefined;
  const cursor = isNumbered ? undefined : state.cursor;
  // A cursor says nothing of how many rows came before it.
  const byCursor = cursor ?? nextCursor ?? prevCursor;
  const pages =
    byCursor !== undefined ? undefined : total === undefined ? known.pages : Math.ceil(total / pageSize);
  const skipped = (page - 1) * pageSize;
  const count = known.rows?.length ?? Math.min(pageSize, (total ?? 0) - skipped);
  const shown = !cursor && count > 0;
  return {
    page,
    pages,
    pageSize,
    total,
    from: shown ? skipped + 1 : 0,
    to: shown ? skipped + count : 0,
    hasPrevious: !!(prevCursor || known.hasPrevious) || page > 1,
    hasNext: pages === undefined ? !!(nextCursor || known.hasNext) : page < pages,
    ...(byCursor !== undefined && { cursor, nextCursor, prevCursor }),
  };
}
