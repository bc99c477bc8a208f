import { toError } from '../../core/errors.js';
import type { ListState } from '../../core/types.js';
import { MOST_AT_ONCE } from '../../core/all-rows.js';
import type { Answer, PageRequest, PageResult } from '../../sources/source.js';
import { idOf } from '../../rows/identity.js';
import {
  contentOf,
  hasNextPage,
  ListChanged,
  nextPages,
  type PageOfRows,
} from '../../sources/shared/pages.js';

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
}

/** A server's pages from the first on. It keeps those that it has, and asks for the others in turn. */
export class KeptPages<Page extends PageOfRows = PageOfRows> {
  #key?: string;
  #rowKey?: string;
  pages: Page[] = [];

  constructor(rowKey?: string) {
    this.#rowKey = rowKey;
  }

  /** Begins a list, with its first page if that is at hand. */
  start(key?: string, first?: Page): void {
    this.#key = key;
    this.pages = first ? [first] : [];
  }

  /** It answers at once where it lacks no page. */
  load(request: PagesRequest, supplier: Supplier<Page>): Answer {
    if (supplier.key !== this.#key) this.start(supplier.key);
    const count = lastPageToShow(request, MOST_RESTORED);
    this.pages = this.pages.slice(0, count);
    const last = this.pages.at(-1);
    const lacksPages = !last || (this.pages.length < count && hasNextPage(last));
    return lacksPages ? this.#fill(count, request, supplier) : this.#joined();
  }

  /**
   * Where a page fails, those before it are still shown, unless they are on screen already. Where the list has
   * changed, the pages are all asked for again, once.
   */
  async #fill(
    count: number,
    request: PagesRequest,
    supplier: Supplier<Page>,
    isAgain = false,
  ): Promise<PageResult> {
    const { state, signal, pagesShown } = request;
    const { pages } = this;
    try {
      for await (const page of nextPages(pages, state, supplier.get, signal)) {
        if (this.#hasSlipped(page, isAgain)) throw new ListChanged();
        if (page === pages[count - 1]) break;
      }
      return this.#joined();
    } catch (thrown) {
      if (thrown instanceof ListChanged) {
        this.pages = [];
        if (!isAgain) return this.#fill(count, request, supplier, true);
      }
      if (signal.aborted || this.pages.length <= pagesShown) throw thrown;
      return { ...this.#joined(), failure: toError(thrown) };
    }
  }

  /** Whether rows have moved past the end of the page before this one, the latest, so that some would be missed. */
  #hasSlipped(page: Page, isAgain: boolean): boolean {
    const earlier = this.pages.slice(0, -1);
    if (earlier.length === 0 || page.cursor) return false;
    const idIn = (row: unknown): string | undefined => idOf(row, this.#rowKey);
    const growth = page.total! - earlier.at(-1)!.total! || 0;
    // A list that keeps growing is never seen at rest. Its ids at least let each row be shown once.
    if (isAgain) return growth < 0 || (growth > 0 && !idIn(page.rows[0]));

    const ids = new Set(earlier.flatMap(({ rows }) => rows.map(idIn)));
    const repeats = page.rows.findLastIndex((row) => idIn(row) && ids.has(idIn(row))) + 1;
    const kept = this.#rowsOf(this.pages).length;
    const dropped = page.rows.length + this.#rowsOf(earlier).length - kept;
    // New rows above have pushed as many of the old onto the start of this page. They are fetched with the last page.
    const isPushed = repeats === dropped && (page.total === undefined || growth === repeats);
    const lacksNewRows = kept < this.pages.flatMap(({ rows }) => rows).length;
    return !isPushed || (!hasNextPage(page) && lacksNewRows);
  }

  /** A row that an earlier page has is left out. With no `row-key`, an id may be shared, so the content counts too. */
  #rowsOf(pages: Page[]): unknown[] {
    const earlier = new Set<string | undefined>();
    return pages.flatMap(({ rows }) => {
      const keys = rows.map((row) => {
        const id = idOf(row, this.#rowKey);
        return id && (this.#rowKey ? id : id + contentOf(row));
      });
      const fresh = rows.filter((_, at) => !earlier.has(keys[at]));
      for (const key of keys) if (key) earlier.add(key);
      return fresh;
    });
  }

  /** The pages are counted, so a list of cursors has page numbers too. */
  #joined(): PageResult {
    const { pages } = this;
    const last = pages.at(-1)!;
    const rows = this.#rowsOf(pages);
    return {
      // With no rows, it is a server's HTML that says so.
      rows: rows.length === 0 && 'root' in last ? undefined : rows,
      isCumulative: true,
      isChecked: true,
      page: pages.length,
      pageSize: last.pageSize,
      cursor: pages[0].cursor,
      total: pages.findLast(({ total }) => total !== undefined)?.total,
      pages: last.pages,
      reply: last.reply,
      tellsEnd: last.tellsEnd,
      hasNext: hasNextPage(last),
      nextCursor: last.nextCursor,
      prevCursor: undefined,
    };
  }
}
