import type { ReactiveController, ReactiveElement } from 'lit';
import type { PagerOptions } from '../../core/options.js';

/** The steps to a narrower pager are 11, 9, 7 and 5 slots, then compact mode. */
const NARROWEST = 5;

function wraps(list: Element | null): boolean {
  const [first, last] = [list?.firstElementChild, list?.lastElementChild].map((item) =>
    // Bootstrap 3 floats the link, which leaves its item with no box.
    item?.firstElementChild?.getBoundingClientRect(),
  );
  return !!first?.height && last!.top > first.bottom - 2;
}

/** Sheds page numbers until a pager's list fits on one line. It measures just before each paint. */
export class Fitter implements ReactiveController {
  #host: ReactiveElement;
  #list: () => Element | null;
  #resizes?: ResizeObserver;
  #step = 0;
  #frame = 0;

  constructor(host: ReactiveElement, list: () => Element | null) {
    this.#host = host;
    this.#list = list;
    host.addController(this);
  }

  /** The options for the room that there is. Adaptive mode wraps instead. */
  narrow(options: PagerOptions): PagerOptions {
    const { mode, slots, around = 4, ends } = options;
    if (!this.#step || (mode !== 'elided' && mode !== 'fixed')) return options;
    return {
      ...options,
      mode: this.#step < NARROWEST ? 'fixed' : 'compact',
      slots: Math.min(mode === 'fixed' ? slots! : 2 * (around + ends!) + 3, 13 - 2 * this.#step),
      ends: Math.min(ends!, 1),
    };
  }

  hostConnected(): void {
    // A pager that is as wide as its content does not grow with its container, so both are watched.
    this.#resizes ??= new ResizeObserver(() => this.hostUpdated());
    for (const box of [this.#host, this.#host.parentElement]) if (box) this.#resizes.observe(box);
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#frame ||= requestAnimationFrame(() => {
      if (this.#step) this.#take(0);
      while (this.#step < NARROWEST && wraps(this.#list())) this.#take(this.#step + 1);
      this.#frame = 0;
    });
  }

  #take(step: number): void {
    this.#step = step;
    this.#host.requestUpdate();
    (this.#host as unknown as { performUpdate(): void }).performUpdate();
  }
}
