// A server's pages one after another, for load more and for a walk through every row.
import { locate } from '../../core/position.js';
import type { ListState } from '../../core/types.js';
import type { PageResult, Walk } from '../source.js';

/** One of a server's pages, with its own number or cursor. */
export interface PageOfRows extends PageResult {
  page: number;
  pageSize: number;
  rows: readonly unknown[];
  /** Says that the server's numbered pages end before the list does. */
  cutShort?: string;
}

/** The pages that came before are of no use now. */
export class ListChanged extends Error {
  constructor() {
    super('The list has changed on the server since its first rows came. Try again.');
  }
}

const MOST_WALKED = 100_000;

export const hasNextPage = (page: PageOfRows): boolean => locate(page, page).hasNext;

function stateAfter(pages: PageOfRows[], state: ListState): ListState {
  const last = pages.at(-1);
  if (!last) return { ...state, page: 1 };
  const { page, nextCursor: cursor } = last;
  if (!cursor) return { ...state, page: page + 1, cursor: undefined };
  if (pages.some((earlier) => earlier.cursor === cursor))
    throw new Error('The server gave the same cursor twice.');
  return { ...state, page: 1, cursor };
}

/** A server of numbered pages may turn out to go on by a cursor. */
const isPageOf = (asked: ListState, { page, cursor }: PageOfRows): boolean =>
  asked.cursor ? cursor === asked.cursor : cursor !== undefined || page === asked.page;

/** Asks for the pages that follow `pages` in a state's list, adds each to them, and yields it. */
export async function* nextPages<Page extends PageOfRows>(
  pages: Page[],
  state: ListState,
  ask: (state: ListState) => Promise<Page>,
  signal: AbortSignal,
): AsyncGenerator<Page> {
  for (let last = pages.at(-1); !last || hasNextPage(last); last = pages.at(-1)) {
    const asked = stateAfter(pages, state);
    const page = await ask(asked);
    signal.throwIfAborted();
    if (!last || isPageOf(asked, page)) {
      pages.push(page);
      yield page;
    } else if (!asked.cursor && page.page === last.page) {
      // A full last page may look as if there were more. Asked for those, the source comes back to it.
      pages.splice(-1, 1, { ...last, total: page.total, pages: page.pages, hasNext: false });
      return;
    } else {
      // The list has shrunk, or its cursor has expired.
      throw new ListChanged();
    }
  }
}

function checkWalkable(count = 0): void {
  if (count <= MOST_WALKED) return;
  throw new Error(
    `The list has over ${MOST_WALKED} rows, too many to get page by page. Narrow it with a filter, or do this on the server.`,
  );
}

/** The rows of all of a server's pages. It throws rather than give some twice, or leave some out. */
export async function walkPages(
  ask: (state: ListState) => Promise<PageOfRows>,
  state: ListState,
  { signal, onProgress, total: expected }: Walk,
): Promise<unknown[]> {
  checkWalkable(expected);
  const all: unknown[] = [];
  let firstTotal: number | undefined;
  for await (const { rows, total, cursor, nextCursor, cutShort } of nextPages(
    [],
    { ...state, cursor: undefined },
    ask,
    signal,
  )) {
    if (cutShort && !(cursor ?? nextCursor)) throw new Error(cutShort);
    firstTotal ??= total;
    if ((total ?? firstTotal) !== firstTotal) throw new ListChanged();
    for (const row of rows) all.push(row);
    checkWalkable(Math.max(all.length, total ?? 0));
    onProgress?.(all.length, firstTotal);
    if (rows.length === 0 && !nextCursor) break;
  }
  if ((firstTotal ?? all.length) !== all.length) throw new ListChanged();
  return all;
}
