import { activeElementOf, lendFocus } from '../../browser/focus.js';
import { dataTable } from '../../columns/column.js';
import type { TableHost } from './options.js';

/** Keeps the reader's place when a table's rows change: the scroll position and the focus. */
export class Viewport {
  #host: TableHost;
  #revealsTop = false;
  /** What had the focus when the reader asked for the page that is on its way. */
  #askedFrom?: Element | null;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** With `reveal`, the top of the list is to come into view with the next page. */
  expectPage(reveal: boolean): void {
    this.#revealsTop = reveal;
    this.#askedFrom = reveal ? this.#focused : undefined;
  }

  /** `isMove` says that the rows are another page, sort or filter than before. */
  pageShown(isMove: boolean): void {
    if (isMove) this.#rewindBoxes();
    if (this.#revealsTop) this.#revealTop();
    this.#finishMove();
  }

  /** The earlier pages have stayed, so nothing scrolls. A reader who asked for more, and waited, goes on at `firstNew`. */
  pagesKept(firstNew?: HTMLElement): void {
    if (firstNew && this.#askedFrom === this.#focused) lendFocus(firstNew);
    this.#finishMove();
  }

  /** The page that the reader asked for has failed. */
  revealError(): void {
    const error = this.#host.shadowRoot?.querySelector('[part=error]');
    if (this.#revealsTop) error?.scrollIntoView({ block: 'nearest' });
  }

  get #focused(): Element | null {
    return activeElementOf(this.#host) ?? document.activeElement;
  }

  #finishMove(): void {
    this.expectPage(false);
    // The retry button is about to go.
    if (this.#host.shadowRoot?.activeElement?.matches('[part=retry]')) lendFocus(this.#host);
  }

  /** A box that scrolls the rows, within the table, starts each page at its top. */
  #rewindBoxes(): void {
    const { items } = this.#host;
    const rows = items ? this.#host.querySelector(items)?.parentElement : dataTable(this.#host)?.tBodies[0];
    for (let box = rows; box && this.#host.contains(box); box = box.parentElement) {
      // To read a scroll position lays out the page, which most tables are spared.
      const scrolls = /auto|scroll/.test(getComputedStyle(box).overflowY);
      if (scrolls && box.scrollTop > 0) box.scrollTo({ top: 0, behavior: 'instant' });
    }
  }

  /** Scrolls no further than it takes to see the top of the list. */
  #revealTop(): void {
    const top = this.#host.shadowRoot?.getElementById('top');
    if (!top) return;
    top.hidden = false;
    top.scrollIntoView({ block: 'nearest' });
    top.hidden = true;
  }
}
