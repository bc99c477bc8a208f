import { restoreScroll } from '../../browser/scroll-memory.js';
import type { ListState } from '../../core/types.js';
import { withoutHash } from '../../core/url.js';
import type { Answer } from '../../sources/source.js';
import type { Table } from '../../elements/table/context.js';
import type { HtmlPage, HtmlSource } from '../../sources/html/source.js';
import { appendRows, type HtmlRows, readHtmlRows } from './html-rows.js';
import type { KeptPages, PagesRequest } from './kept-pages.js';

export type Page = HtmlPage & HtmlRows;

/** A page on screen, and the elements that were added for it. The first page took the table's whole content. */
interface Placed {
  page: Page;
  added: HTMLElement[];
}

interface HtmlPages {
  load(request: PagesRequest): Answer;
  show(): void;
}

/** The pages of a server's HTML. */
export function htmlPages(table: Table, source: HtmlSource, kept: KeptPages<Page>): HtmlPages {
  const { host, list } = table;
  let wanted: Page[] = [];
  let placed: Placed[] = [];

  const withRows = (page: HtmlPage): Page => ({ ...page, ...readHtmlRows(table, page.root) });
  const hrefOf = ({ page, cursor }: ListState): string => withoutHash(list.hrefFor({ page, cursor }));

  function join(pages: Page[]): HTMLElement[] | undefined {
    wanted = pages;
    const rows = pages.flatMap((page) => page.rows);
    // With no rows, it is the server's HTML that says so.
    return rows.length > 0 ? rows : undefined;
  }

  function load(request: PagesRequest): Answer {
    const { state, href, signal } = request;
    const key = hrefOf({ ...state, page: 1 });
    // The rows that came with the page serve as the first, this once.
    if (state.page === 1 && source.view.shows(href)) kept.start(key, withRows(source.pageIn(host, state)));
    source.reset();
    const get = async (asked: ListState): Promise<Page> =>
      withRows(await source.fetch(asked, hrefOf(asked), signal));
    return kept.load(request, { key, get, join });
  }

  function place(page: Page): HTMLElement[] {
    if (placed.length > 0) return appendRows(host, readHtmlRows(table, host), page.root, page);
    if (page.root !== host) source.view.swapIn(page.root);
    return [];
  }

  function show(): void {
    for (const { page, added } of placed) if (!wanted.includes(page)) added.forEach((node) => node.remove());
    placed = placed.filter(({ page }) => wanted.includes(page));
    for (const page of wanted.slice(placed.length)) placed.push({ page, added: place(page) });
    list.changed();
    restoreScroll();
  }

  return { load, show };
}
