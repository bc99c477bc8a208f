import type { Dialect } from '../core/dialects.js';
import type { ListState } from '../core/types.js';
import { isPastEnd, lastPageNumber, searchForLastPage } from './list-end.js';
import { PageSizes, sizeShownBy } from './page-sizes.js';
import { askForPage, type Load, type LoadOptions, type ServerPage } from './server-page.js';
import type { Source } from './source.js';
import { checkTotal, wrongTotal } from './total.js';

export type { Load };

/** A list that a server pages. It finds out the size that the server really uses, and where the list ends. */
export function serverSource(load: Load, dialect: Dialect = { offset: true }): Source {
  const sizes = new PageSizes();
  return {
    load: ({ state, signal, conditions }) =>
      new PageFinder({ load, dialect, sizes }, state, { signal, conditions }).find(),
    reset: () => sizes.clear(),
  };
}

interface Server {
  load: Load;
  dialect: Dialect;
  sizes: PageSizes;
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
    const reply = await this.#request(state);

    const isByCursor = Boolean(state.cursor ?? reply.nextCursor);
    if (isByCursor) return reply.refusal ? this.#findFirst() : reply;
    if (isPastEnd(reply)) return this.#findLast(reply, state, isRetry);

    const pageSize = sizeShownBy(reply) ?? (await this.#findFirst()).pageSize;
    const isNewSize = this.#server.sizes.learn(state, reply, pageSize);
    // An offset that was worked out from the wrong size led to the wrong rows.
    const isMisplaced = isNewSize && this.#server.dialect.offset && reply.page > 1;
    if (isMisplaced && !isRetry) return this.find(state, true);

    checkTotal(reply, pageSize);
    const isFull = reply.rows.length > 0 && reply.rows.length >= pageSize;
    return { ...reply, pageSize, hasNext: reply.hasNext ?? isFull };
  }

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
