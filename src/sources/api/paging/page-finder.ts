import type { Dialect } from '../../../core/dialects.js';
import type { ListState } from '../../../core/types.js';
import type { Load, LoadOptions } from '../../../elements/table/options.js';
import type { PageRequest } from '../../source.js';
import type { PageOfRows } from '../../shared/pages.js';
import { isPastEnd, lastPageNumber, searchForLastPage } from './list-end.js';
import { PageSizes, sizeShownBy } from './page-sizes.js';
import {
  hasRowsOf,
  ignoresCursor,
  isDoubtful,
  overlap,
  placed,
  type RequestPage,
  samePageAgain,
  type Seen,
  seenOf,
} from './repeats.js';
import { askForPage, type ServerPage } from './server-page.js';
import { checkTotal, wrongTotal } from './total.js';

export interface PagedServer {
  load(request: Pick<PageRequest, 'state' | 'signal' | 'conditions'>): Promise<PageOfRows>;
  /** Forgets what it has learnt. */
  reset(): void;
}

/** A list that a server pages. It finds out the size that the server really uses, and where the list ends. */
export function pagedServer(load: Load, dialect?: Dialect): PagedServer {
  const server: Server = {
    load,
    dialect: dialect ?? { offset: true },
    sizes: new PageSizes(),
    advice: dialect
      ? 'Set src-dialect, or pageParam, firstPage or cursorParam in a dialect of your own.'
      : 'load must pass on the page or the cursor.',
  };
  return {
    async load({ state, signal, conditions }) {
      const page = await new PageFinder(server, state, { signal, conditions }).find();
      if (!signal.aborted) server.seen = seenOf(page);
      return page;
    },
    reset: () => server.sizes.clear(),
  };
}

interface Server {
  load: Load;
  dialect: Dialect;
  sizes: PageSizes;
  /** The way out, where the server ignores the position. */
  advice: string;
  /** The page that was last found. */
  seen?: Seen;
}

/** Finds the page to show for one state. That takes one request, unless the reply is not the page that was meant. */
class PageFinder {
  readonly #server: Server;
  readonly #state: ListState;
  readonly #options: LoadOptions;

  constructor(server: Server, state: ListState, options: LoadOptions) {
    this.#server = server;
    this.#state = state;
    this.#options = options;
  }

  /** `isRetry` marks a request that already corrects an earlier one, so that corrections come to an end. */
  async find(state = this.#state, isRetry = false): Promise<ServerPage> {
    const sent = await this.#request(state);
    if (state.cursor) return this.#checkCursor(sent);
    if (sent.nextCursor) return this.#placeAmongCursors(sent);
    if (isPastEnd(sent)) return this.#findLast(sent, state, isRetry);

    const reply = await this.#place(sent, state);
    if (reply.cursor ?? reply.nextCursor) return reply;

    const pageSize = sizeShownBy(reply) ?? (await this.#findFirst()).pageSize;
    const isNewSize = this.#server.sizes.learn(state, reply, pageSize);
    // An offset that was worked out from the wrong size led to the wrong rows.
    const isMisplaced = isNewSize && this.#server.dialect.offset && reply.page > 1;
    if (isMisplaced && !isRetry) return this.find(state, true);

    checkTotal(reply, pageSize);
    const isFull = reply.rows.length > 0 && reply.rows.length >= pageSize;
    return { ...reply, pageSize, hasNext: reply.hasNext ?? isFull };
  }

  async #checkCursor(reply: ServerPage): Promise<ServerPage> {
    if (reply.refusal) return this.#findFirst();
    const { seen, advice } = this.#server;
    if (await ignoresCursor(reply, seen, this.#requestPage)) throw samePageAgain(reply, advice);
    return reply;
  }

  /** Asked for a page by its number, a server of cursors most often sends its first. A few take both. */
  async #placeAmongCursors(reply: ServerPage): Promise<ServerPage> {
    const { page, statedPage, hasPrevious, prevCursor } = reply;
    if (page === 1 || statedPage || hasPrevious || prevCursor) return reply;
    if (hasPrevious === false) return { ...reply, page: 1 };
    const first = await this.#findFirst();
    return overlap(first, reply) ? first : reply;
  }

  /** A reply under a number that can be vouched for. */
  async #place(reply: ServerPage, asked: ListState): Promise<ServerPage> {
    const { seen, advice } = this.#server;
    const exists = asked.page <= (lastPageNumber(reply) ?? reply.page + Number(reply.hasNext ?? 0));
    const staysPut =
      reply.page !== asked.page && reply.page === seen?.page && exists && hasRowsOf(seen, reply);
    if (staysPut) throw samePageAgain(reply, advice);

    const mayBeOnlyPage = reply.mentionsCursors && lastPageNumber(reply) === undefined && !reply.hasNext;
    if (mayBeOnlyPage && seen?.page !== reply.page - 1) return this.#placeAmongCursors(reply);
    if (!isDoubtful(reply, seen)) return reply;

    const page = await placed(reply, this.#requestPage);
    if (page) return page;
    const { spareCursor: cursor } = reply;
    if (!cursor) throw samePageAgain(reply, advice);
    // The reply is the first page. Its cursor leads to the second, and to no other.
    if (asked.page === 2) return this.find({ ...asked, page: 1, cursor });
    return { ...reply, page: 1, nextCursor: cursor };
  }

  readonly #requestPage: RequestPage = (page, cursor) => this.#request({ ...this.#state, page, cursor });

  #findFirst(): Promise<ServerPage> {
    return this.find({ ...this.#state, page: 1, cursor: undefined });
  }

  /** After a reply from past the end. The first page tells how long the list is, if anything does. */
  async #findLast(pastEnd: ServerPage, state: ListState, isRetry: boolean): Promise<ServerPage> {
    const first = await this.#findFirst();
    const last = lastPageNumber(first);
    if (last === undefined) {
      // Pages that are reached by cursor have no numbers to search.
      if (first.nextCursor) return first;
      return searchForLastPage(first, state.page, (page) => this.#request({ ...state, page }));
    }

    const shouldExist = pastEnd.page <= last;
    const mayBeWrongSize = first.pageSize !== pastEnd.pageSize && !isRetry;
    if (shouldExist && !mayBeWrongSize) throw pastEnd.refusal ?? wrongTotal(first.total, pastEnd);

    if (last <= 1) return first;
    return this.find({ ...state, page: Math.min(pastEnd.page, last) }, true);
  }

  /** One request, at the size that the server is known to use. */
  async #request(state: ListState): Promise<ServerPage> {
    const { load, dialect, sizes } = this.#server;
    const wantedSize = Math.min(state.pageSize, dialect.maxSize ?? Infinity);
    const expectedSize = sizes.get(state) ?? wantedSize;
    // An offset is a multiple of the real size. A server that numbers its pages applies its own cap.
    const pageSize = dialect.offset ? expectedSize : wantedSize;

    const reply = await askForPage(load, { ...state, pageSize }, this.#options);
    if (reply.statedSize) sizes.set(state, reply.statedSize);
    return { ...reply, pageSize: expectedSize };
  }
}
