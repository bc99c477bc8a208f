import { toError } from '../../core/errors.js';
import { locate } from '../../core/position.js';
import type { ListState } from '../../core/types.js';
import type { PageResult, StackRequest } from '../../elements/table/source.js';
import { lastPageToShow } from './local-pages.js';

/** Each page is a request, so a URL gets no more than these. */
const MOST_RESTORED = 50;

const CHANGED = 'The list has changed on the server since its first rows came. Try again.';

/** One of a server's pages, with its own number or cursor. */
export interface Layer extends PageResult {
  page: number;
  pageSize: number;
  rows: readonly unknown[];
}

/** How to get the pages of one list. */
export interface Supplier<Page> {
  /** The pages that were kept under another key are of another list. */
  key: string;
  get(state: ListState): Promise<Page>;
  /** Makes one page of them all. */
  join(pages: Page[]): PageResult;
}

const hasNext = (page: Layer): boolean => locate(page, page).hasNext;

/** A server of numbered pages may turn out to go on by a cursor. */
const isPageOf = (asked: ListState, { page, cursor }: Layer): boolean =>
  asked.cursor ? cursor === asked.cursor : cursor !== undefined || page === asked.page;

/** Where pages lie that are shown as one. They are counted, so a list of cursors has page numbers too. */
export function extentOfStack(pages: Layer[]): PageResult {
  const last = pages.at(-1)!;
  return {
    isCumulative: true,
    page: pages.length,
    pageSize: last.pageSize,
    cursor: pages[0].cursor,
    total: pages.findLast(({ total }) => total !== undefined)?.total,
    pages: last.pages,
    hasNext: hasNext(last),
    nextCursor: last.nextCursor,
    prevCursor: undefined,
  };
}

/** A server's pages from the first on. It keeps those that it has, and asks for the others in turn. */
export class PageStack<Page extends Layer> {
  #key?: string;
  #pages: Page[] = [];

  /** Begins a list, with its first page if that is at hand. */
  start(key?: string, first?: Page): void {
    this.#key = key;
    this.#pages = first ? [first] : [];
  }

  /** It answers at once where it lacks no page. */
  load(request: StackRequest, supplier: Supplier<Page>): PageResult | Promise<PageResult> {
    if (supplier.key !== this.#key) this.start(supplier.key);
    const count = lastPageToShow(request, MOST_RESTORED);
    this.#pages = this.#pages.slice(0, count);
    return this.#lacksPages(count) ? this.#fill(count, request, supplier) : supplier.join(this.#pages);
  }

  #lacksPages(count: number): boolean {
    const last = this.#pages.at(-1);
    return !last || (this.#pages.length < count && hasNext(last));
  }

  /** Where a page fails, those before it are still shown, unless they are on screen already. */
  async #fill(count: number, request: StackRequest, supplier: Supplier<Page>): Promise<PageResult> {
    try {
      while (this.#lacksPages(count)) {
        const asked = this.#nextState(request.state);
        const page = await supplier.get(asked);
        request.signal.throwIfAborted();
        this.#add(page, asked);
      }
      return supplier.join(this.#pages);
    } catch (thrown) {
      if (request.signal.aborted || this.#pages.length <= request.pagesShown) throw thrown;
      return { ...supplier.join(this.#pages), failure: toError(thrown) };
    }
  }

  #nextState(state: ListState): ListState {
    const last = this.#pages.at(-1);
    if (!last) return { ...state, page: 1 };
    const { page, nextCursor: cursor } = last;
    if (!cursor) return { ...state, page: page + 1, cursor: undefined };
    if (this.#pages.some((earlier) => earlier.cursor === cursor)) {
      throw new Error('The server gave the same cursor twice.');
    }
    return { ...state, page: 1, cursor };
  }

  #add(page: Page, asked: ListState): void {
    const last = this.#pages.at(-1);
    if (!last || isPageOf(asked, page)) {
      this.#pages = [...this.#pages, page];
    } else if (!asked.cursor && page.page === last.page) {
      // A full last page may look as if there were more. Asked for those, the source comes back to it.
      const end = { ...last, total: page.total, pages: page.pages, hasNext: false };
      this.#pages = [...this.#pages.slice(0, -1), end];
    } else {
      // The list has shrunk, or its cursor has expired. A retry starts from the first page.
      this.#pages = [];
      throw new Error(CHANGED);
    }
  }
}
