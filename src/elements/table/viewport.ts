/** Keeps the reader's place when a table's rows change: the scroll position and the focus. */
export class Viewport {
  #host: HTMLElement;
  #revealsTop = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** With `reveal`, the top of the list is to come into view with the next page. */
  expectPage(reveal: boolean): void {
    this.#revealsTop = reveal;
  }

  pageShown(): void {
    if (this.#revealsTop) this.#revealTop();
    this.#revealsTop = false;
    // The retry button is about to go.
    if (this.#host.shadowRoot?.activeElement?.matches('[part=retry]')) {
      this.#host.tabIndex = -1;
      this.#host.focus({ preventScroll: true });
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
