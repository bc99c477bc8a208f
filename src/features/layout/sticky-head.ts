import { beforePaint } from '../../browser/frames.js';

/** `table.css` keeps this much room above a row that is scrolled to. */
const HEIGHT = '--x-head-height';

/** Keeps what the reader goes to from lying under a header that stays in view. */
export class StickyHead {
  #host: HTMLElement;
  #head?: Element;
  #observer?: ResizeObserver;

  constructor(host: HTMLElement) {
    this.#host = host;
    host.addEventListener('focusin', ({ target }) => void this.#uncover(target as Element));
  }

  /** Takes the element that sticks, or none. */
  watch(head?: Element): void {
    if (head === this.#head) return;
    this.#head = head;
    this.#observer ??= new ResizeObserver(([{ borderBoxSize }]) => {
      this.#host.style.setProperty(HEIGHT, `${Math.ceil(borderBoxSize[0].blockSize)}px`);
    });
    this.#observer.disconnect();
    if (head) this.#observer.observe(head);
    else this.#host.style.removeProperty(HEIGHT);
  }

  /** A browser may take a control under the header to be in view, and not scroll to it. */
  async #uncover(control: Element): Promise<void> {
    const head = this.#head;
    if (!head || head.contains(control) || !head.closest('table')?.contains(control)) return;
    await beforePaint();
    // What is being clicked must not move from under the pointer.
    if (control.matches(':active') || !control.matches(':focus-within')) return;
    const [cover, { top }] = [head.getBoundingClientRect(), control.getBoundingClientRect()];
    const isBelowHead = head.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (isBelowHead && top < cover.bottom) control.scrollIntoView({ block: 'start', inline: 'nearest' });
  }
}
