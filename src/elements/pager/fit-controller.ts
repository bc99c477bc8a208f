import type { ReactiveController } from 'lit';
import { beforePaint } from '../../browser/frames.js';
import type { PagerOptions } from '../../core/options.js';
import type { Host } from '../controllers/list-controller.js';

/** The options to try, from the pager as it was asked for down to "3 / 39". */
const NARROWINGS: PagerOptions[] = [
  {},
  ...[11, 9, 7, 5].map((slots): PagerOptions => ({ mode: 'fixed', slots })),
  { mode: 'compact' },
];

/** A list that is half as tall again as one of its items has a second line. */
function wraps(nav: Element | null): boolean {
  const list = nav?.querySelector<HTMLElement>('[part=list]');
  const item = list?.firstElementChild;
  return Boolean(list && item && list.offsetHeight > item.clientHeight * 1.5);
}

/** Makes a pager shed numbers until its list fits on one line. It measures just before each paint. */
export class FitController implements ReactiveController {
  #host: Host;
  #nav: () => Element | null;
  #narrowing = NARROWINGS[0];
  #isFitting = false;
  #observer?: ResizeObserver;
  #widths = new WeakMap<Element, number>();

  constructor(host: Host, nav: () => Element | null) {
    this.#host = host;
    this.#nav = nav;
    host.addController(this);
  }

  /** The options to draw with. The other modes have no numbers to shed, or wrap on purpose. */
  narrow(options: PagerOptions): PagerOptions {
    const canShed = options.mode === 'elided' || options.mode === 'fixed';
    return canShed ? { ...options, ...this.#narrowing } : options;
  }

  hostConnected(): void {
    this.#observer ??= new ResizeObserver((entries) => entries.forEach((entry) => this.#handleResize(entry)));
    // A pager that is as wide as its content does not grow with its container, so both are watched.
    this.#observer.observe(this.#host);
    this.#observer.observe(this.#host.parentElement ?? this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    void this.#fit();
  }

  #handleResize({ target, contentRect }: ResizeObserverEntry): void {
    if (this.#widths.get(target) === contentRect.width) return;
    this.#widths.set(target, contentRect.width);
    void this.#fit();
  }

  async #fit(): Promise<void> {
    if (this.#isFitting) return;
    this.#isFitting = true;
    try {
      await beforePaint();
      for (const narrowing of NARROWINGS) {
        if (narrowing !== this.#narrowing) await this.#draw(narrowing);
        if (!wraps(this.#nav())) break;
      }
    } finally {
      this.#isFitting = false;
    }
  }

  async #draw(narrowing: PagerOptions): Promise<void> {
    this.#narrowing = narrowing;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
  }
}
