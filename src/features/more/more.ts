// Load more: under a pager with `mode="more"`, page 3 is pages 1 to 3.
import { sameJson } from '../../core/equal.js';
import type { Position } from '../../core/types.js';
import { addPart, sourceKindOf } from '../../elements/table/parts.js';
import type { Answer, PageRequest, PageResult, Paging, Reason, Source } from '../../sources/source.js';
import type { Table } from '../../elements/table/context.js';
import type { HtmlSource } from '../../sources/html/source.js';
import { apiPages } from './api-pages.js';
import { holdScroll } from './hold-scroll.js';
import { htmlPages } from './html-pages.js';
import { localPages, type Pages } from './local-pages.js';

function pagesOf(table: Table, source: Source): Pages {
  if (source.isLocal) return localPages(source);
  return sourceKindOf(table.host).name === 'html' ? htmlPages(table, source as HtmlSource) : apiPages(source);
}

/** Each page goes under the last. */
class GrowingPages implements Paging {
  #table: Table;
  #source: Source;
  #pages: Pages;
  /** How many rows stay on screen through the latest load, if any do. */
  #rowsKept?: number;

  constructor(table: Table, source: Source) {
    this.#table = table;
    this.#source = source;
    this.#pages = pagesOf(table, source);
  }

  get isGrowing(): boolean {
    return this.#pagesShown > 0 && this.#table.list.state.page > this.#pagesShown;
  }

  load(request: PageRequest, reason?: Reason): Answer {
    const pagesShown = this.#pagesShown;
    this.#rowsKept = pagesShown > 0 && reason === 'move' ? this.#table.shown?.page.rows?.length : undefined;
    return this.#pages.load({ ...request, pagesShown }, reason);
  }

  show(page: PageResult, isAfresh: boolean): void {
    const restoreScroll = this.#rowsKept ? holdScroll(this.#table.host) : undefined;
    this.#pages.show(page, isAfresh);
    restoreScroll?.();
  }

  arrived(reason: Reason): void {
    const { viewport, shown } = this.#table;
    if (this.#rowsKept) viewport.pagesKept(this.#source.view.elementAt(this.#rowsKept, shown!.page));
    else viewport.pageShown(reason === 'move');
    this.#rowsKept = undefined;
  }

  reset(): void {
    this.#pages.reset();
  }

  /** Pages that cursors led to may be more than a total suggests. */
  lastPage(position?: Position): number {
    return this.#source.isLocal ? this.#source.lastPage(position) : Infinity;
  }

  /** The error shows under the rows. To leave the page would lose them. */
  failed(): void {}

  /** How many pages of the list that the URL asks for are on screen. */
  get #pagesShown(): number {
    const { shown, list } = this.#table;
    if (!shown?.page.isCumulative || !shown.page.rows?.length) return 0;
    return sameJson({ ...list.state, page: 1 }, { ...shown.state, page: 1 }) ? shown.state.page : 0;
  }
}

addPart('more', (table, source) => new GrowingPages(table, source));
