// A server may ignore the position that it is asked for. New numbers on the same rows would then be false.
import { attempt } from '../../../core/attempt.js';
import { sameItems } from '../../../core/equal.js';
import { idOf } from '../../../rows/identity.js';
import { rowText } from '../../../values/text-of.js';
import { lastPageNumber, searchForLastPage } from './list-end.js';
import type { ServerPage } from './server-page.js';

/** Requests another page of the same list. */
type RequestPage = (page: number, cursor?: string) => Promise<ServerPage>;

/** What is kept of the page on screen, to know it again. */
export interface Seen extends Pick<ServerPage, 'page' | 'cursor' | 'nextCursor'> {
  texts: string[];
}

/** With no total, a page this many times as far on is taken to be past the end. */
const FAR = 1000;

const textsOf = ({ rows }: ServerPage): string[] => rows.map((row) => attempt(() => rowText(row)) ?? '');
const haveIds = ({ rows }: ServerPage): boolean => rows.every((row) => idOf(row) !== undefined);
const sameRows = (a: ServerPage, b: ServerPage): boolean => sameItems(textsOf(a), textsOf(b));

export function seenOf(reply: ServerPage): Seen {
  const { page, cursor, nextCursor } = reply;
  return { page, cursor, nextCursor, texts: textsOf(reply) };
}

/** Whether a page can be told from another. One of ten rows that all say "OK" cannot. */
function isDistinctive(reply: ServerPage): boolean {
  const texts = textsOf(reply);
  return texts.length === 1 || new Set(texts).size > 1;
}

export const hasRowsOf = (seen: Seen | undefined, reply: ServerPage): seen is Seen =>
  seen !== undefined && sameItems(seen.texts, textsOf(reply)) && isDistinctive(reply);

/** Whether two pages have a record in common. It holds for one page that was fetched twice while its list changed. */
export function overlap(a: ServerPage, b: ServerPage): boolean {
  const keysOf = (reply: ServerPage): unknown[] =>
    haveIds(reply) ? reply.rows.map((row) => idOf(row)) : textsOf(reply);
  const keys = new Set(keysOf(a));
  return keysOf(b).some((key) => keys.has(key));
}

/** Whether the cursor of the next page led to the page that gave it. */
export async function ignoresCursor(
  reply: ServerPage,
  seen: Seen | undefined,
  request: RequestPage,
): Promise<boolean> {
  if (reply.cursor !== seen?.nextCursor || !hasRowsOf(seen, reply)) return false;
  const mayBeLookalikes = !haveIds(reply) && reply.nextCursor !== reply.cursor;
  return !mayBeLookalikes && sameRows(reply, await request(seen.page, seen.cursor));
}

/** Whether there is cause to spend requests on checking a page's number. */
export function isDoubtful(reply: ServerPage, seen: Seen | undefined): boolean {
  const { rows, page, pageSize, total, pages, statedPage, statedSize, linkParams } = reply;
  if (page === 1 || statedPage || !isDistinctive(reply)) return false;
  if (seen?.page !== page && hasRowsOf(seen, reply)) return true;
  const followsSeen = seen !== undefined && Math.abs(page - seen.page) <= 1;
  if (followsSeen) return false;
  const mayBeLastPageAgain = (total ?? pages) === undefined && rows.length < (statedSize ?? pageSize);
  return mayBeLastPageAgain || Boolean(linkParams?.length);
}

/** A doubtful page under its true number, or undefined if the server does not go where it is asked. */
export async function placed(reply: ServerPage, request: RequestPage): Promise<ServerPage | undefined> {
  // New rows may have pushed those on screen to this page, so the page before is fetched afresh.
  const before = await request(reply.page - 1);
  if (!sameRows(reply, before)) return reply;

  const lastPage = lastPageNumber(reply);
  const farPage = Math.min((lastPage ?? reply.page * FAR) + 1, Number.MAX_SAFE_INTEGER);
  const far = await request(farPage).catch(() => undefined);
  // Rows with no ids may only look like those before them.
  if (!far || !sameRows(reply, far)) return haveIds(reply) ? undefined : reply;

  const shouldGoOn = lastPage !== undefined || reply.hasNext;
  if (shouldGoOn) return undefined;
  const first = before.page === 1 ? before : await request(1);
  if (!sameRows(reply, first)) return asLastPage(reply, first, request);
  const isOnlyPage = reply.hasNext === false || reply.rows.length < reply.pageSize;
  return isOnlyPage ? { ...first, hasNext: false } : undefined;
}

/** Where a server sends its last page for any page past the end, the number is the lowest that gives those rows. */
async function asLastPage(reply: ServerPage, first: ServerPage, request: RequestPage): Promise<ServerPage> {
  const lastButOne = await searchForLastPage({ ...first, hasNext: true }, reply.page - 1, async (page) => {
    const other = await request(page);
    return sameRows(reply, other) ? { ...other, rows: [] } : other;
  });
  return { ...reply, page: lastButOne.page + 1, hasNext: false };
}
