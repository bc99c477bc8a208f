// A server's pages one after another, for load more and for a walk through every row.
import { sameItems } from '../../core/equal.js';
import { memo } from '../../core/memo.js';
import { locate } from '../../core/position.js';
import type { ListState } from '../../core/types.js';
import { fingerprint, idOf } from '../../rows/identity.js';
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
  constructor(advice = 'Try again.') {
    super(`The list has changed on the server since its first rows came. ${advice}`);
  }
}

const BY_SERVER = 'leave it to the server, with <x-export href> or <x-selection all-name>.';

/** What a row says. Of an element it is the text, since its markup may hold a token that is new each time. */
export const contentOf = (row: unknown): string =>
  row instanceof Element ? row.textContent : fingerprint(row);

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
    } else if (!asked.cursor && page.page === last.page && page.total === last.total) {
      // A full last page may look as if there were more. Asked for those, the source comes back to it.
      pages.splice(-1, 1, { ...last, pages: page.pages, hasNext: false });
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
    `The list has over ${MOST_WALKED} rows, too many to get page by page. Narrow it with a filter, or ${BY_SERVER}`,
  );
}

/** The rows of all of a server's pages. It throws rather than give some twice, or leave some out. */
export async function walkPages(
  ask: (state: ListState) => Promise<PageOfRows>,
  state: ListState,
  { signal, onProgress, total: expected }: Walk,
  rowKey?: string,
): Promise<unknown[]> {
  checkWalkable(expected);
  const start = { ...state, page: 1, cursor: undefined };
  const pages: PageOfRows[] = [];
  const all: unknown[] = [];
  const seen = new Set<string>();
  const changed = (): Error => new ListChanged(`Try again, or ${BY_SERVER}`);
  const idsOf = ({ rows }: PageOfRows): unknown[] => rows.map((row) => idOf(row, rowKey)).sort();
  // The lines of an order may share its id, which is then no key.
  const hasKeys = memo<void, boolean>(() => new Set(idsOf(pages[0])).size === pages[0].rows.length);
  // Rows on one page are distinct, however alike. On two pages, only a key tells twins from a row that came twice.
  const keyOf = (row: unknown): string => (hasKeys() && idOf(row, rowKey)) || contentOf(row);
  let firstTotal: number | undefined;

  for await (const { rows, total, cursor, nextCursor, cutShort } of nextPages(pages, start, ask, signal)) {
    if (cutShort && !(cursor ?? nextCursor)) throw new Error(cutShort);
    firstTotal ??= total;
    if ((total ?? firstTotal) !== firstTotal) throw changed();
    const keys = rows.map(keyOf);
    if (keys.some((key) => seen.has(key))) {
      throw new Error(
        `A row came twice, so another may be missing: the list has changed, or its order has ties. Set row-key to a unique field, or ${BY_SERVER}`,
      );
    }
    for (const key of keys) seen.add(key);
    for (const row of rows) all.push(row);
    checkWalkable(Math.max(all.length, total ?? 0));
    onProgress?.(all.length, firstTotal);
    if (rows.length === 0 && !nextCursor) break;
  }
  if ((firstTotal ?? all.length) !== all.length) throw changed();

  // Where a row has left the start and another has joined the end, the total is the same, but a row has slipped past.
  const [first] = pages;
  const maySlip = pages.length > 1 && !first.nextCursor && idsOf(first)[0];
  if (maySlip && !sameItems(idsOf(first), idsOf(await ask(start)))) throw changed();
  return all;
}
