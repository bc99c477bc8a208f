import type { ListState } from '../../core/types.js';
import { withoutHash } from '../../core/url.js';
import type { Network } from '../../sources/http/http.js';
import type { MarkupOptions } from '../../sources/markup/items/outline.js';
import { extentIn, fetchCopy, swapIn } from '../../sources/html/source.js';
import type { PageResult, Source, StackRequest } from '../../elements/table/source.js';
import { appendRows, type HtmlRows, readHtmlRows } from './html-rows.js';
import { extentOfStack, type Layer, PageStack } from './kept-pages.js';

type Host = HTMLElement & Network & MarkupOptions;

interface HtmlPage extends Layer, Omit<HtmlRows, 'rows'> {
  rows: HTMLElement[];
  /** The table as the server drew it for this page. */
  root: HTMLElement;
}

/** A page on screen, and the elements that were added for it. The first page took the table's whole content. */
interface Placed {
  page: HtmlPage;
  added: HTMLElement[];
}

/** Lets a server's HTML give all its pages up to one. `drawnHref` is the URL whose rows are in the page. */
export function withHtmlStack(
  source: Source,
  host: Host,
  drawnHref: string,
  prepare: (fresh: Element) => void,
): Source {
  const stack = new PageStack<HtmlPage>();
  /** The rows that came with the page serve until a reset. */
  let isUntouched = true;
  let wanted: HtmlPage[] = [];
  let placed: Placed[] = [];
  let lang: string | undefined;

  function read(root: HTMLElement, { page, pageSize, cursor }: ListState): HtmlPage {
    return { ...extentIn(root), ...readHtmlRows(root, host, lang), root, page, pageSize, cursor };
  }

  function join(pages: HtmlPage[]): PageResult {
    wanted = pages;
    const rows = pages.flatMap((page) => page.rows);
    // With no rows, it is the server's HTML that says so.
    return { ...extentOfStack(pages), rows: rows.length > 0 ? rows : undefined };
  }

  function loadStack(request: StackRequest): PageResult | Promise<PageResult> {
    const { state, href, hrefFor, signal, options } = request;
    const hrefOf = ({ page, cursor }: ListState): string => withoutHash(hrefFor({ page, cursor }));
    const key = hrefOf({ ...state, page: 1 });
    lang = options.lang;
    const hasFirstPage = isUntouched && state.page === 1 && withoutHash(href) === withoutHash(drawnHref);
    if (hasFirstPage) stack.start(key, read(host, state));
    isUntouched = false;
    const get = async (asked: ListState): Promise<HtmlPage> =>
      read(await fetchCopy(host, hrefOf(asked), signal), asked);
    return stack.load(request, { key, get, join });
  }

  function place(page: HtmlPage): HTMLElement[] {
    if (placed.length > 0) return appendRows(host, readHtmlRows(host, host, lang), page.root, page);
    if (page.root !== host) swapIn(host, page.root, prepare);
    return [];
  }

  function show(answer: PageResult): void {
    if (!answer.isCumulative) return source.show?.(answer);
    for (const { page, added } of placed) if (!wanted.includes(page)) added.forEach((node) => node.remove());
    placed = placed.filter(({ page }) => wanted.includes(page));
    for (const page of wanted.slice(placed.length)) placed.push({ page, added: place(page) });
  }

  function reset(): void {
    isUntouched = false;
    stack.start();
    source.reset();
  }

  return { ...source, loadStack, show, reset };
}
