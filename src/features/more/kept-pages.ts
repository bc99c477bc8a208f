import { toError } from '../../core/errors.js';
import type { ListState } from '../../core/types.js';
import { MOST_AT_ONCE } from '../../core/all-rows.js';
import type { Answer, PageRequest, PageResult } from '../../sources/source.js';
import { hasNextPage, ListChanged, nextPages, type PageOfRows } from '../../sources/shared/pages.js';

/** Asks for all the pages up to the state's, as one. */
export interface PagesRequest extends PageRequest {
  /** How many of them are on screen. */
  pagesShown: number;
}

/** The last page to show. A URL may ask for any number, so only a reader who goes on page by page passes the limit. */
export function lastPageToShow({ state, pagesShown }: PagesRequest, mostPages = Infinity): number {
  const limit = Math.min(mostPages, Math.floor(MOST_AT_ONCE / state.pageSize));
  return Math.min(state.page, Math.max(limit, pagesShown + 1));
}

/** Each page is a request, so a URL gets no more than these. */
const MOST_RESTORED = 50;

/** How to get the pages of one list. */
interface Supplier<Page> {
  /** The pages that were kept under another key are of another list. */
  key: string;
  get(state: ListState): Promise<Page>;
  /** The rows of them all. */
  join(pages: Page[]): PageResult['rows'];
}

/** A server's pages from the first on. It keeps those that it has, and asks for the others in turn. */
export class KeptPages<Page extends PageOfRows = PageOfRows> {
  #key?: string;
  #pages: Page[] = [];

  /** Begins a list, with its first page if that is at hand. */
  start(key?: string, first?: Page): void {
    this.#key = key;
    this.#pages = first ? [first] : [];
  }

  /** It answers at once where it lacks no page. */
  load(request: PagesRequest, supplier: Supplier<Page>): Answer {
    if (supplier.key !== this.#key) this.start(supplier.key);
    const count = lastPageToShow(request, MOST_RESTORED);
    this.#pages = this.#pages.slice(0, count);
    const last = this.#pages.at(-1);
    const lacksPages = !last || (this.#pages.length < count && hasNextPage(last));
    return lacksPages ? this.#fill(count, request, supplier) : this.#joined(supplier);
  }

  /** Where a page fails, those before it are still shown, unless they are on screen already. */
  async #fill(count: number, request: PagesRequest, supplier: Supplier<Page>): Promise<PageResult> {
    const { state, signal, pagesShown } = request;
    const pages = this.#pages;
    try {
      for await (const page of nextPages(pages, state, supplier.get, signal))
        if (page === pages[count - 1]) break;
      return this.#joined(supplier);
    } catch (thrown) {
      // A retry starts from the first page.
      if (thrown instanceof ListChanged) this.#pages = [];
      if (signal.aborted || this.#pages.length <= pagesShown) throw thrown;
      return { ...this.#joined(supplier), failure: toError(thrown) };
    }
  }

  /** The pages are counted, so a list of cursors has page numbers too. */
  #joined({ join }: Supplier<Page>): PageResult {
    const pages = this.#pages;
    const last = pages.at(-1)!;
    return {
      rows: join([...pages]),
      isCumulative: true,
      isChecked: true,
      page: pages.length,
      pageSize: last.pageSize,
      cursor: pages[0].cursor,
      total: pages.findLast(({ total }) => total !== undefined)?.total,
      pages: last.pages,
      reply: last.reply,
      hasNext: hasNextPage(last),
      nextCursor: last.nextCursor,
      prevCursor: undefined,
    };
  }
}
