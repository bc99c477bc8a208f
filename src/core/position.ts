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

/** Whatever is known of a page. */
export interface KnownPage extends Partial<Page> {
  /** Its rows are those of all the pages up to it, and its `hasNext` is certain. */
  isCumulative?: boolean;
}

type Asked = Pick<ListState, 'page' | 'pageSize' | 'cursor'>;

/** Beside a count of rows or pages alone, a cursor in the URL is someone else's parameter. */
function cursorInForce({ cursor }: Asked, known: Partial<Page>): string | undefined {
  const hasCount = (known.total ?? known.pages) !== undefined;
  const mayUseCursors = Boolean(known.rows ?? known.nextCursor ?? known.prevCursor);
  return hasCount && !mayUseCursors ? undefined : cursor;
}

/** Works out where a page lies from whatever is known. Without `rows`, the page is as full as the total allows. */
export function locate(asked: Asked, known: KnownPage): Position {
  const { page = asked.page, pageSize = asked.pageSize, total, nextCursor, prevCursor } = known;
  const cursor = cursorInForce(asked, known);
  // A cursor says nothing of how many rows came before it, so such a list has no page numbers.
  const usesCursors = (cursor ?? nextCursor ?? prevCursor) !== undefined;
  const countedPages = total === undefined ? known.pages : Math.ceil(total / pageSize);
  const pages = usesCursors ? undefined : countedPages;

  const skipped = known.isCumulative ? 0 : (page - 1) * pageSize;
  const count = known.rows?.length ?? Math.min(pageSize, (total ?? 0) - skipped);
  const hasRowNumbers = !cursor && count > 0;
  return {
    page,
    pages,
    pageSize,
    total,
    from: hasRowNumbers ? skipped + 1 : 0,
    to: hasRowNumbers ? skipped + count : 0,
    hasPrevious: Boolean(prevCursor || known.hasPrevious) || page > 1,
    hasNext: pages === undefined || known.isCumulative ? Boolean(nextCursor || known.hasNext) : page < pages,
    ...(usesCursors && { cursor, nextCursor, prevCursor }),
  };
}
