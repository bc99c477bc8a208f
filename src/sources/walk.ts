// Gets every row of a list, a part at a time.
import type { ListState, Position } from '../core/types.js';
import type { RowList } from '../elements/table/source.js';

/** Options that every walk takes. */
export interface Walk {
  signal: AbortSignal;
  /** Called after each part, with how many rows there are so far and, if that is known, in all. */
  onProgress?: (count: number, total?: number) => void;
}

/** One page from a server, and where it lies. */
export interface WalkedPage {
  rows: readonly unknown[];
  position: Position;
}

const MOST_FROM_SERVER = 100_000;
/** So many rows are put in order at a time. */
const PART = 2000;
/** Milliseconds of work after which the page gets a turn. */
const TIME_SLICE = 25;

const CHANGED = 'The list changed on the server while its pages were read. Try again.';

export function checkWalkable(count = 0): void {
  if (count <= MOST_FROM_SERVER) return;
  throw new Error(
    `The list has over ${MOST_FROM_SERVER} rows, too many to get page by page. Narrow it with a filter, or do this on the server.`,
  );
}

/** The rows that are in the browser. A long sort is done in slices, so that the page stays alive. */
export async function walkList(list: RowList, state: ListState, walk: Walk): Promise<unknown[]> {
  const pageSize = state.sort.length > 0 ? PART : Number.MAX_SAFE_INTEGER;
  const parts: unknown[][] = [];
  let rested = performance.now();
  for (let page = 1; ; page++) {
    const { rows, to, total, hasNext } = list.page({ ...state, page, pageSize });
    parts.push(rows);
    walk.onProgress?.(to, total);
    if (!hasNext) return ([] as unknown[]).concat(...parts);
    if (performance.now() - rested < TIME_SLICE) continue;
    await new Promise((resolve) => setTimeout(resolve));
    walk.signal.throwIfAborted();
    rested = performance.now();
  }
}

/** The rows of a server's pages. It throws rather than give some twice, or leave some out. */
export async function walkPages(
  ask: (state: ListState) => Promise<WalkedPage>,
  first: ListState,
  walk: Walk,
): Promise<unknown[]> {
  const all: unknown[] = [];
  const cursors = new Set<string>();
  let state: ListState = { ...first, page: 1, cursor: undefined };
  let firstTotal: number | undefined;
  for (;;) {
    const { rows, position } = await ask(state);
    const { page, total, hasNext, nextCursor, cursor } = position;
    walk.signal.throwIfAborted();
    // With no count, a full last page looks as if there were more, and the server's source then comes back to it.
    const isPastEnd = !state.cursor && page === state.page - 1 && total === undefined;
    if (isPastEnd) return all;
    firstTotal ??= total;
    const isOtherPage = state.cursor ? cursor !== state.cursor : page !== state.page;
    if (isOtherPage || (total ?? firstTotal) !== firstTotal) throw new Error(CHANGED);

    for (const row of rows) all.push(row);
    checkWalkable(Math.max(all.length, total ?? 0));
    walk.onProgress?.(all.length, firstTotal);
    if (!hasNext || (rows.length === 0 && !nextCursor)) break;
    if (nextCursor && cursors.has(nextCursor)) throw new Error('The server gave the same cursor twice.');
    if (nextCursor) cursors.add(nextCursor);
    state = { ...state, page: nextCursor ? 1 : state.page + 1, cursor: nextCursor };
  }
  if ((firstTotal ?? all.length) !== all.length) throw new Error(CHANGED);
  return all;
}
