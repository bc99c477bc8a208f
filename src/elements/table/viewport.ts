import { activeElementOf, lendFocus } from '../../browser/focus.js';

/** Keeps the reader's place when a table's rows change: the scroll position and the focus. */
export class Viewport {
  #host: HTMLElement;
  #showRow: (row: Element) => Promise<boolean>;
  #revealsTop = false;
  /** What had the focus when the reader asked for the page that is on its way. */
  #askedFrom?: Element | null;

  constructor(host: HTMLElement, showRow: (row: Element) => Promise<boolean>) {
    this.#host = host;
    this.#showRow = showRow;
  }

  /** With `reveal`, the top of the list is to come into view with the next page. */
  expectPage(reveal: boolean): void {
    this.#revealsTop = reveal;
    this.#askedFrom = reveal ? this.#focused : undefined;
  }

  /** The rows are about to be ordered anew. The list follows the control that the reader is typing in. */
  keepInSight(control?: HTMLElement): void {
    if (control) void this.#showRow(control).then((isShown) => isShown && control.focus());
  }

  /** `rows` is the element that holds them, where they are another page, sort or filter than before. */
  pageShown(rows?: Element | null): void {
    if (rows) this.#rewindBoxesAround(rows);
    if (this.#revealsTop) this.#revealTop();
    this.#finishMove();
  }

  /** The earlier pages have stayed, so nothing scrolls. A reader who asked for more, and waited, goes on at `firstNew`. */
  pagesKept(firstNew?: HTMLElement): void {
    if (firstNew && this.#askedFrom === this.#focused) lendFocus(firstNew);
    this.#finishMove();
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
  #rewindBoxesAround(rows: Element): void {
    for (let box: Element | null = rows; box && this.#host.contains(box); box = box.parentElement) {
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
