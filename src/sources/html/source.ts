// A server's own HTML as a source. Another page is fetched whole, and its element with the same `id` is swapped in.
import { clickedLink } from '../../browser/clicks.js';
import { reloadAt } from '../../browser/location.js';
import { EVERY_ROW } from '../../core/all-rows.js';
import { sameJson } from '../../core/equal.js';
import { routeOf } from '../../core/hash-route.js';
import { parseState } from '../../core/read-state.js';
import type { UrlFormat } from '../../core/settings.js';
import { changeUrl } from '../../core/state-url.js';
import type { ListState, Position } from '../../core/types.js';
import { withoutHash } from '../../core/url.js';
import { warn } from '../../core/warn.js';
import { addPart, reading } from '../../elements/table/parts.js';
import type { Answer, PageRequest, RemoteSource, RowList, Walk } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import { type DrawnPage, SwappedView } from '../../views/swapped/view.js';
import { type PageOfRows, walkPages } from '../shared/pages.js';
import { extentIn, fetchCopy } from './copies.js';

/** One page as the server draws it. `root` is the table itself, or its copy in a page that was fetched. */
export interface HtmlPage extends Omit<PageOfRows, 'rows'> {
  root: HTMLElement;
}

/** Whether a URL is another page, sort or filter of the list at `href`, and differs from it in nothing else. */
function isOfList(target: string, href: string, format: UrlFormat): boolean {
  const state = parseState(new URL(target), format);
  if (sameJson(state, parseState(new URL(href), format))) return false;
  // With the same state written into both, and their parameters in one order, the two must be equal.
  const normalized = (from: string): string => {
    const url = changeUrl(from, state, format);
    url.searchParams.sort();
    return withoutHash(url.href);
  };
  return normalized(target) === normalized(href);
}

/** Where a server's HTML is swapped in, its own plain links to other pages of the list need no reload either. */
function handleListLink(click: MouseEvent, { list }: Table): void {
  if (list.member.navigation === 'link') return;
  const link = clickedLink(click);
  if (!link?.matches('[href]:not([target],[download])')) return;
  if (isOfList(link.href, list.href, list.format)) list.go(link.href, { click });
}

export class HtmlSource implements RemoteSource {
  readonly isLocal = false;
  readonly view: SwappedView;

  #table: Table;
  #homes = new WeakMap<object, RowList>();

  constructor(table: Table, signal: AbortSignal) {
    this.#table = table;
    this.view = new SwappedView(table);
    table.host.addEventListener('click', (click) => handleListLink(click, table), { signal });
  }

  keyOf(_: ListState, href: string): string {
    return href;
  }

  load({ state: { cursor }, href, signal }: PageRequest): Answer {
    if (!this.#needsFetch(href)) return { cursor };
    return fetchCopy(this.#table.host, href, signal).then((root): DrawnPage => ({
      cursor,
      copy: { root, href },
    }));
  }

  reset(): void {
    this.view.href = undefined;
  }

  edited(): void {
    this.#table.rowsEdited();
    this.#table.list.changed();
  }

  lastPage(position?: Position): number {
    return position?.pages ?? 0;
  }

  list(): RowList {
    return reading().ofMarkup(this.#table, this.#table.host);
  }

  /** What a table says of the page that it holds. */
  pageIn(root: HTMLElement, { page, pageSize, cursor }: ListState): HtmlPage {
    return { ...extentIn(root), root, page, pageSize, cursor };
  }

  /** Gets any page, and does not show it. */
  async fetch(state: ListState, href: string, signal: AbortSignal): Promise<HtmlPage> {
    return this.pageIn(await fetchCopy(this.#table.host, href, signal), state);
  }

  allRows(state: ListState, walk: Walk): Promise<unknown[]> {
    const { ofMarkup } = reading();
    const ask = async (asked: ListState): Promise<PageOfRows> => {
      const page = await this.fetch(asked, this.#table.list.hrefFor(asked), walk.signal);
      const list = ofMarkup(this.#table, page.root);
      const { rows } = list.page(EVERY_ROW);
      for (const row of rows) this.#homes.set(row as Element, list);
      return { ...page, rows };
    };
    return walkPages(ask, state, walk);
  }

  homeOf(row: unknown): RowList | undefined {
    return this.#homes.get(row as object);
  }

  /** Where the page could not be swapped in, the browser follows the link. */
  failed({ message }: Error, href: string): void {
    const { host } = this.#table;
    if (host.navigation === 'none') return;
    warn(host, message);
    // The server would draw the same rows for any hash.
    if (host.urlPart !== 'hash') reloadAt(href);
  }

  #needsFetch(href: string): boolean {
    const { urlPart, navigation } = this.#table.host;
    // Under a hash router, the rows stand until the route asks for others.
    if (urlPart === 'hash') return routeOf(new URL(href)).search !== '';
    if (this.view.href === undefined) return true;
    // With plain links, it is the browser that loads the next page.
    return navigation !== 'link' && !this.view.shows(href);
  }
}

addPart('html', (table, signal) => new HtmlSource(table, signal));
