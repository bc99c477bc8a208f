// A bookmark may name a page that the list no longer has.
import type { ServerPage } from './server-page.js';

/** A missing page more than this many times as far as a known one is more likely junk than a bookmark. */
const WIDE_GAP = 1000;

/** Some servers send no rows for such a page. Others send their last page again, which the total gives away. */
export function isPastEnd({ rows, page, pageSize, statedSize, total, pages }: ServerPage): boolean {
  if (page === 1) return false;
  const rowsBefore = (page - 1) * (statedSize ?? pageSize);
  return rows.length === 0 || (total === undefined ? page > (pages ?? Infinity) : rowsBefore >= total);
}

export function lastPageNumber({ total, pages, pageSize }: ServerPage): number | undefined {
  return total === undefined ? pages : Math.ceil(total / pageSize);
}

/** With no total, the last page is found by halving the gap between a page that has rows and one that has none. */
export async function searchForLastPage(
  first: ServerPage,
  pastEnd: number,
  request: (page: number) => Promise<ServerPage>,
): Promise<ServerPage> {
  let last = first;
  let filled = first.page;
  let empty = pastEnd;
  // Most often a few rows were deleted, and the last page is the one just before.
  let guess = empty - 1;
  while (last.hasNext && guess > filled) {
    const reply = await request(guess);
    if (reply.rows.length > 0) {
      last = { ...reply, hasNext: reply.hasNext ?? reply.rows.length >= reply.pageSize };
      filled = guess;
    } else {
      empty = guess;
    }
    guess = pageBetween(filled, empty);
  }
  return { ...last, hasNext: false };
}

/** 1 and 99 give 50. Across a wide gap it halves the number of digits: 1 and 1,000,000 give 1,000. */
function pageBetween(low: number, high: number): number {
  if (high > low * WIDE_GAP) return Math.floor(Math.sqrt(low * high));
  return low + Math.floor((high - low) / 2);
}
