import { checkLength } from '../../../core/all-rows.js';
import { excerpt, toWhole } from '../../../core/text.js';
import type { ListState, Page } from '../../../core/types.js';
import type { Load, LoadOptions } from '../../../elements/table/options.js';
import type { PageResult } from '../../source.js';

/** What an API's reply tells of how its server pages. */
interface Clues {
  /** The reply has a place for a cursor, though that may be empty. */
  mentionsCursors?: boolean;
  /** The next page's cursor, to be used if the server turns out to ignore the position. */
  spareCursor?: string;
  /** The names that the link to the next page adds to the request, where it does not go on by position. */
  linkParams?: string[];
}

export type Reply = Page & Clues & Pick<PageResult, 'reply' | 'tellsEnd'>;

/** A server's reply to one request, checked. */
export interface ServerPage extends PageResult, Clues {
  rows: readonly unknown[];
  page: number;
  /** The size that the server is taken to use. */
  pageSize: number;
  /** The size that the reply itself names. */
  statedSize?: number;
  /** The page that the reply itself names. */
  statedPage?: number;
  /** The reply itself says that a page follows. */
  namesNext?: boolean;
  /** The error with which the server refused the page or the cursor. There are then no rows. */
  refusal?: unknown;
}

/** WordPress answers a page past the end with 400, Django with 404, PostgREST with 416 and GitHub with 422. */
const REFUSING_STATUSES: unknown[] = [400, 404, 416, 422];

/** Makes one request. Whatever `load` throws is passed on as it is, unless it is a refusal. */
export async function askForPage(load: Load, state: ListState, options: LoadOptions): Promise<ServerPage> {
  options.signal.throwIfAborted();
  const { page, pageSize, cursor } = state;
  let reply: Page;
  try {
    reply = await load(state, options);
  } catch (thrown) {
    // Every list has a first page, so there the same status is a failure.
    const isFirstPage = page === 1 && !cursor;
    const { status } = (thrown ?? {}) as { status?: unknown };
    if (isFirstPage || !REFUSING_STATUSES.includes(status)) throw thrown;
    return { rows: [], page, pageSize, cursor, refusal: thrown };
  }

  if (!Array.isArray(reply?.rows)) {
    throw new Error('load must give an object with an array of rows: { rows, total }.');
  }
  checkLength(reply.rows.length);
  // `45` and `'45'` are a total, and `null` is none.
  const total = toWhole(reply.total);
  if (total === undefined && reply.total != null) throw wrongTotal(reply.total, { ...reply, page });
  return {
    mentionsCursors: 'nextCursor' in reply,
    reply,
    ...reply,
    total,
    page: toWhole(reply.page) || page,
    pageSize,
    statedPage: toWhole(reply.page) || undefined,
    namesNext: reply.hasNext,
    statedSize: toWhole(reply.pageSize) || undefined,
    cursor,
    nextCursor: reply.nextCursor || undefined,
    prevCursor: reply.prevCursor || undefined,
  };
}

/** A total that is wrong would give page links that lead nowhere, or hide rows. So it is an error. */
export function wrongTotal(total: unknown, { rows, page }: Pick<ServerPage, 'rows' | 'page'>): Error {
  const shown = typeof total === 'bigint' ? total : JSON.stringify(total);
  return new Error(`The total is wrong: got ${excerpt(shown)}, with ${rows.length} rows on page ${page}.`);
}

/** Throws if a page contradicts its own total. */
export function checkTotal(reply: ServerPage, pageSize: number): void {
  const { rows, page, total, hasNext } = reply;
  if (total === undefined) return;
  const rowsSoFar = (page - 1) * pageSize + rows.length;
  const hasTooManyRows = rowsSoFar > total;
  const isEmptyTooSoon = rows.length === 0 && rowsSoFar < total;
  const endsTooSoon = hasNext === false && page * pageSize < total;
  if (hasTooManyRows || isEmptyTooSoon || endsTooSoon) throw wrongTotal(total, reply);
}

/**
 * The size that a reply shows its server to use, which may cap or ignore the size asked for and not say so.
 * Undefined for a short page that may be the last, or capped.
 */
export function sizeShownBy(reply: ServerPage): number | undefined {
  const { rows, page, pageSize, statedSize, hasNext } = reply;
  if (statedSize) return statedSize;
  if (fitsExpectedSize(reply)) return pageSize;
  // A page with more after it is full. The first page is as good a measure as there is.
  if (hasNext || page === 1) return rows.length;
  return undefined;
}

function fitsExpectedSize({ rows, page, pageSize, total, hasNext }: ServerPage): boolean {
  const rowsSoFar = (page - 1) * pageSize + rows.length;
  const reachesTotal = total === undefined || rowsSoFar === total;
  const isLast = !hasNext && rows.length <= pageSize && reachesTotal;
  const isFull = rows.length === pageSize && hasNext !== false;
  return isLast || isFull || rows.length === 0;
}

/** A list of one page shows no size. */
export const holdsWholeList = ({ rows, page, total = 0, hasNext }: ServerPage): boolean =>
  page === 1 && !hasNext && rows.length >= total;
