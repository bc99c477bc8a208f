import type { Dialect } from '../../../core/dialects.js';
import { memo } from '../../../core/memo.js';
import type { ListState } from '../../../core/types.js';
import type { Load, LoadOptions } from '../../../elements/table/options.js';
import type { PageRequest } from '../../source.js';
import type { PageOfRows } from '../../shared/pages.js';
import { isPastEnd, lastPageNumber, searchForLastPage } from './list-end.js';
import { hasRowsOf, ignoresCursor, isDoubtful, overlap, placed, type Seen, seenOf } from './repeats.js';
import {
  askForPage,
  checkTotal,
  holdsWholeList,
  type ServerPage,
  sizeShownBy,
  wrongTotal,
} from './server-page.js';

export interface PagedServer {
  load(request: Pick<PageRequest, 'state' | 'signal' | 'conditions'>): Promise<PageOfRows>;
  /** Forgets what it has learnt. */
  reset(): void;
  /** Whether its dialect has a new `request` function, which asks for other rows. */
  isOutdated?(): boolean;
}

/** The page size that a server was seen to use, where that may not be the one asked for. */
interface LearntSize {
  size?: number;
}

/** Each new search adds a size. One that was forgotten is learnt again from the next reply. */
const MOST_LEARNT = 100;

/** A list that a server pages. It finds out the size that the server really uses, and where the list ends. */
export function pagedServer(load: Load, dialect?: Dialect): PagedServer {
  const noSizes = (): ((question: string) => LearntSize) => memo(() => ({}), MOST_LEARNT);
  let learntFor = noSizes();
  let seen: Seen | undefined;
  return {
    async load({ state, signal, conditions }) {
      const learnt = learntFor(JSON.stringify([state.pageSize, state.search, state.filters]));
      const page = await findPage({ load, dialect, learnt, seen }, state, { signal, conditions });
      if (!signal.aborted) seen = seenOf(page);
      return page;
    },
    reset: () => void (learntFor = noSizes()),
  };
}

interface Server {
  load: Load;
  /** A user's `load` function has none. */
  dialect?: Dialect;
  learnt: LearntSize;
  /** The page that was last found. */
  seen?: Seen;
}

/** Finds the page to show for one state. That takes one request, unless the reply is not the page that was meant. */
function findPage(
  { load, dialect, learnt, seen }: Server,
  wanted: ListState,
  options: LoadOptions,
): Promise<ServerPage> {
  // A `load` function may work out an offset from the size.
  const usesOffset = !dialect || dialect.offset;
  const requestPage = (page: number, cursor?: string): Promise<ServerPage> =>
    request({ ...wanted, page, cursor });
  const findFirst = (): Promise<ServerPage> => find({ ...wanted, page: 1, cursor: undefined });

  /** `isRetry` marks a request that already corrects an earlier one, so that corrections come to an end. */
  async function find(state: ListState, isRetry = false): Promise<ServerPage> {
    const sent = await request(state);
    if (state.cursor) return checkCursor(sent);
    if (sent.nextCursor) return placeAmongCursors(sent);
    if (isPastEnd(sent)) return findLast(sent, state, isRetry);

    const reply = await place(sent, state);
    if (reply.cursor ?? reply.nextCursor) return reply;

    const pageSize = sizeShownBy(reply) ?? (await findFirst()).pageSize;
    const isNewSize = pageSize !== reply.pageSize && !holdsWholeList(reply);
    if (isNewSize) learnt.size = pageSize;
    // An offset that was worked out from the wrong size led to the wrong rows.
    const isMisplaced = isNewSize && usesOffset && reply.page > 1;
    if (isMisplaced && !isRetry) return find(state, true);

    checkTotal(reply, pageSize);
    const isFull = reply.rows.length > 0 && reply.rows.length >= pageSize;
    return { ...reply, pageSize, hasNext: reply.hasNext ?? isFull };
  }

  async function checkCursor(reply: ServerPage): Promise<ServerPage> {
    if (reply.refusal) return findFirst();
    if (await ignoresCursor(reply, seen, requestPage)) throw samePageAgain(reply);
    return reply;
  }

  /** Asked for a page by its number, a server of cursors most often sends its first. A few take both. */
  async function placeAmongCursors(reply: ServerPage): Promise<ServerPage> {
    const { page, statedPage, hasPrevious, prevCursor } = reply;
    if (page === 1 || statedPage || hasPrevious || prevCursor) return reply;
    if (hasPrevious === false) return { ...reply, page: 1 };
    const first = await findFirst();
    return overlap(first, reply) ? first : reply;
  }

  /** A reply under a number that can be vouched for. */
  async function place(reply: ServerPage, asked: ListState): Promise<ServerPage> {
    const exists = asked.page <= (lastPageNumber(reply) ?? reply.page + Number(reply.hasNext ?? 0));
    const staysPut =
      reply.page !== asked.page && reply.page === seen?.page && exists && hasRowsOf(seen, reply);
    if (staysPut) throw samePageAgain(reply);

    const mayBeOnlyPage = reply.mentionsCursors && lastPageNumber(reply) === undefined && !reply.hasNext;
    if (mayBeOnlyPage && seen?.page !== reply.page - 1) return placeAmongCursors(reply);
    if (!isDoubtful(reply, seen)) return reply;

    const page = await placed(reply, requestPage);
    if (page) return page;
    const { spareCursor: cursor } = reply;
    if (!cursor) throw samePageAgain(reply);
    // The reply is the first page. Its cursor leads to the second, and to no other.
    if (asked.page === 2) return find({ ...asked, page: 1, cursor });
    return { ...reply, page: 1, nextCursor: cursor };
  }

  /** After a reply from past the end. The first page tells how long the list is, if anything does. */
  async function findLast(pastEnd: ServerPage, state: ListState, isRetry: boolean): Promise<ServerPage> {
    const first = await findFirst();
    const last = lastPageNumber(first);
    if (last === undefined) {
      // Pages that are reached by cursor have no numbers to search.
      if (first.nextCursor) return first;
      const found = await searchForLastPage(first, state.page, requestPage);
      // The list goes on, but the server will not page so deep.
      if (found.namesNext && pastEnd.refusal) throw pastEnd.refusal;
      return found;
    }

    const shouldExist = pastEnd.page <= last;
    const mayBeWrongSize = first.pageSize !== pastEnd.pageSize && !isRetry;
    if (shouldExist && !mayBeWrongSize) throw pastEnd.refusal ?? wrongTotal(first.total, pastEnd);

    if (last <= 1) return first;
    return find({ ...state, page: Math.min(pastEnd.page, last) }, true);
  }

  /** One request, at the size that the server is known to use. */
  async function request(state: ListState): Promise<ServerPage> {
    const wantedSize = Math.min(state.pageSize, dialect?.maxSize ?? Infinity);
    const expectedSize = learnt.size ?? wantedSize;
    // An offset is a multiple of the real size. A server that numbers its pages applies its own cap.
    const pageSize = usesOffset ? expectedSize : wantedSize;

    const reply = await askForPage(load, { ...state, pageSize }, options);
    if (reply.statedSize) learnt.size = reply.statedSize;
    return { ...reply, pageSize: expectedSize };
  }

  function samePageAgain({ linkParams = [] }: ServerPage): Error {
    const clue =
      linkParams.length > 0 ? ` Its link to the next page has "${linkParams.slice(0, 3).join('", "')}".` : '';
    const advice = dialect
      ? 'Set src-dialect, or pageParam, firstPage or cursorParam in a dialect of your own.'
      : 'load must pass on the page or the cursor.';
    return new Error(`The server sent the same page again when it was asked for another.${clue} ${advice}`);
  }

  return find(wanted);
}
