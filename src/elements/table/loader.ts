import type { PageResult, PageRequest, Source } from '../../sources/source.js';

const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A hidden tab paints no frames.
    setTimeout(resolve, document.hidden ? 0 : 500);
  });

/** Asks a source for pages. The latest question wins, and the host is marked busy while it waits. */
export class Loader {
  #host: Element;
  #request?: AbortController;
  /** Milliseconds for each row of work: a guess, until the machine proves slower. */
  #pace = 0.0005;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Gives up the question in hand, and tells whether there was one. */
  abort(): boolean {
    this.#request?.abort();
    return !!this.#request;
  }

  /** A source that answers at once is shown at once. Neither callback runs for a question that was given up. */
  async ask(
    source: Source,
    asked: Omit<PageRequest, 'signal'>,
    show: (answer: PageResult) => void,
    done: (error?: Error) => void,
  ): Promise<void> {
    this.abort();
    const request = (this.#request = new AbortController());
    const { signal } = request;
    const question = { ...asked, signal };
    let error: Error | undefined;
    try {
      const work = source.work?.(question) ?? 0;
      // Work that would freeze the page for 100 ms waits until the busy state is on screen.
      if (work * this.#pace > 90) await this.#waitFor(painted(), signal);
      const started = performance.now();
      let answer = source.load(question);
      if (work > 9999) this.#pace = Math.max(this.#pace, (performance.now() - started) / work);
      if (answer instanceof Promise) answer = await this.#waitFor(answer, signal);
      show(answer);
    } catch (cause) {
      if (signal.aborted) return;
      request.abort();
      error = cause instanceof Error ? cause : new Error(String(cause));
    }
    this.#request = undefined;
    this.#setBusy(false);
    done(error);
  }

  async #waitFor<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
    this.#setBusy(true);
    const value = await promise;
    signal.throwIfAborted();
    return value;
  }

  #setBusy(isBusy: boolean): void {
    this.#host.toggleAttribute('loading', isBusy);
    this.#host.ariaBusy = isBusy ? 'true' : null;
  }
}
