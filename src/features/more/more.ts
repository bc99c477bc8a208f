// Load more: under a pager with `mode="more"`, page 3 is pages 1 to 3.
import { sameJson } from '../../core/equal.js';
import { addPart, sourceKindOf } from '../../elements/table/parts.js';
import type { Paging, Source } from '../../sources/source.js';
import type { Table } from '../../elements/table/context.js';
import type { HtmlSource } from '../../sources/html/source.js';
import { loadApiPages, loadLocalPages } from './data-pages.js';
import { htmlPages, type Page } from './html-pages.js';
import { KeptPages } from './kept-pages.js';

/** The parent as the page is laid out, through slots and shadow roots. */
const boxAround = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/**
 * Notes how the page is scrolled before an element grows at its end, and returns the function to call afterwards.
 * A browser would otherwise follow what lies below, and carry the reader past the new content.
 */
function holdScroll(element: Element): () => void {
  // A reader who has gone on past the element is to stay with what they see.
  if (element.getBoundingClientRect().bottom <= 0) return () => {};
  const tops = new Map<Element, number>();
  for (let box: Element | undefined = element; box; box = boxAround(box)) {
    if (box.scrollTop > 0) tops.set(box, box.scrollTop);
  }
  return () => {
    for (const [box, top] of tops) if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
  };
}

/** Each page goes under the last. */
function growingPages(table: Table, source: Source): Paging {
  const isHtml = sourceKindOf(table.host).name === 'html';
  const kept = new KeptPages(isHtml ? undefined : table.host.rowKey);
  const html = isHtml ? htmlPages(table, source as HtmlSource, kept as KeptPages<Page>) : undefined;
  /** How many rows stay on screen through the latest load, if any do. */
  let rowsKept: number | undefined;

  /** How many pages of the list that the URL asks for are on screen. */
  function pagesShown(): number {
    const { shown, list } = table;
    if (!shown?.page.isCumulative || !shown.page.rows?.length) return 0;
    return sameJson({ ...list.state, page: 1 }, { ...shown.state, page: 1 }) ? shown.state.page : 0;
  }

  return {
    get isGrowing() {
      return pagesShown() > 0 && table.list.state.page > pagesShown();
    },
    load(asked, reason) {
      const request = { ...asked, pagesShown: pagesShown() };
      rowsKept = request.pagesShown > 0 && reason === 'move' ? table.shown?.page.rows?.length : undefined;
      if (source.isLocal) return loadLocalPages(source, request, reason);
      return html ? html.load(request) : loadApiPages(source, request, kept);
    },
    show(page, reason) {
      const restoreScroll = rowsKept ? holdScroll(table.host) : undefined;
      (html ?? source.view).show(page, reason);
      restoreScroll?.();
    },
    mend: html?.mend,
    arrived(reason) {
      const { viewport, shown } = table;
      if (rowsKept) viewport.pagesKept(source.view.elementAt(rowsKept, shown!.page));
      else viewport.pageShown(reason === 'move');
      rowsKept = undefined;
    },
    reset() {
      kept.start();
      source.reset();
    },
    // Pages that cursors led to may be more than a total suggests.
    lastPage: (position) => (source.isLocal ? source.lastPage(position) : Infinity),
    // The error shows under the rows. To leave the page would lose them.
    failed() {},
  };
}

addPart('more', growingPages);
