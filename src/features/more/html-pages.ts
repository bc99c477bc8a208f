import { restoreScroll } from '../../browser/scroll-memory.js';
import type { ListState } from '../../core/types.js';
import { withoutHash } from '../../core/url.js';
import type { Answer, PageResult, Reason } from '../../sources/source.js';
import type { Table } from '../../elements/table/context.js';
import type { HtmlPage, HtmlSource } from '../../sources/html/source.js';
import { rowOfItem } from '../../sources/markup/items/scan.js';
import { appendRows, type HtmlRows, readHtmlRows } from './html-rows.js';
import type { KeptPages, PagesRequest } from './kept-pages.js';

export type Page = HtmlPage & HtmlRows;

/** A page on screen, and the elements that were added for it. The first page took the table's whole content. */
interface Placed {
  page: Page;
  added: HTMLElement[];
}

/** Marks the element that rows were added to. A morph takes the mark away, with all the pages but one. */
const GROWN = 'data-x-grown';

interface HtmlPages {
  load(request: PagesRequest): Answer;
  show(page: PageResult, reason?: Reason): void;
  mend(): void;
}

/** The pages of a server's HTML. */
export function htmlPages(table: Table, source: HtmlSource, kept: KeptPages<Page>): HtmlPages {
  const { host, list } = table;
  let placed: Placed[] = [];
  /** The element that holds the rows of several pages. */
  let grown: Element | null | undefined;

  const withRows = (page: HtmlPage): Page => ({ ...page, ...readHtmlRows(table, page.root) });
  const hrefOf = ({ page, cursor }: ListState): string => withoutHash(list.hrefFor({ page, cursor }));

  function load(request: PagesRequest): Answer {
    const { state, href, signal } = request;
    const key = hrefOf({ ...state, page: 1 });
    // The rows that came with the page serve as the first, this once.
    if (state.page === 1 && source.view.shows(href)) kept.start(key, withRows(source.pageIn(host, state)));
    source.reset();
    const get = async (asked: ListState): Promise<Page> =>
      withRows(await source.fetch(asked, hrefOf(asked), signal));
    return kept.load(request, { key, get });
  }

  function place(page: Page, rows: Set<unknown>, reason?: Reason): HTMLElement[] {
    if (placed.length > 0) {
      const repeated = page.items.flatMap((item) => (rows.has(rowOfItem(item)) ? [] : item.nodes));
      const nodes = page.nodes.filter((node) => !repeated.includes(node));
      return appendRows(host, readHtmlRows(table, host), page.root, { ...page, nodes });
    }
    if (page.root !== host) source.view.swapIn(page.root, reason);
    return [];
  }

  function mend(): void {
    if (!grown || (host.contains(grown) && grown.hasAttribute(GROWN))) return;
    grown = undefined;
    table.refresh();
  }

  function show({ rows }: PageResult, reason?: Reason): void {
    const wanted = kept.pages;
    for (const { page, added } of placed) if (!wanted.includes(page)) added.forEach((node) => node.remove());
    placed = placed.filter(({ page }) => wanted.includes(page));
    for (const page of wanted.slice(placed.length))
      placed.push({ page, added: place(page, new Set(rows), reason) });
    grown = placed[1]?.added[0]?.parentElement;
    grown?.setAttribute(GROWN, '');
    list.changed();
    restoreScroll();
  }

  return { load, show, mend };
}
