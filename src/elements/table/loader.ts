import { afterPaint } from '../../browser/frames.js';
import { toError } from '../../core/errors.js';
import type { LoadStatus } from '../../list/roles.js';
import type { Answer, PageResult } from '../../sources/source.js';
import type { TableHost } from './options.js';

/** The steps of getting one page on screen. If any throws, the load has failed. */
export interface Job {
  /** About how many plain rows of work the load will take. */
  work: number;
  /** The status does not become `pending` for it. */
  isQuiet?: boolean;
  load(): Answer;
  show(page: PageResult): void;
}

/** Work of more milliseconds than this waits until the busy state is on screen. */
const LONG_FREEZE = 90;
/** Less work than this is too quick to tell the machine's speed. */
const LEAST_TO_TIME = 10_000;

/**
 * Runs a table's loads. The latest one wins. A source that answers at once is shown at once, with no `pending`.
 *
 *     initial ──▶ pending ──▶ complete
 *                    └──────▶ error        From either, the next load starts again.
 */
export class Loader {
  status: LoadStatus = 'initial';
  /** Why the last load failed. It stays through a retry, until one succeeds. */
  error?: Error;

  /** Settles when the latest load has ended, or was given up. */
  ended: Promise<void> = Promise.resolve();

  #host: TableHost;
  #running?: AbortController;
  /** A guess, until the machine proves slower. */
  #millisecondsPerRow = 0.0005;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** A load is under way, which may be a quiet one. */
  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  /** Calls `onEnd` once the status is `complete` or `error`, and never for a load that was given up. */
  protected run(makeJob: (signal: AbortSignal) => Job, onEnd: () => void): void {
    this.ended = this.#run(makeJob, onEnd);
  }

  async #run(makeJob: (signal: AbortSignal) => Job, onEnd: () => void): Promise<void> {
    this.#running?.abort();
    const running = new AbortController();
    const { signal } = running;
    this.#running = running;
    try {
      const { work, isQuiet, load, show } = makeJob(signal);
      const waitFor = <T>(promise: Promise<T>): Promise<T> => {
        if (!isQuiet) this.#setStatus('pending');
        return promise;
      };
      if (work * this.#millisecondsPerRow > LONG_FREEZE) await waitFor(afterPaint());
      signal.throwIfAborted();
      const answer = this.#timed(work, load);
      const page = answer instanceof Promise ? await waitFor(answer) : answer;
      signal.throwIfAborted();
      show(page);
      this.error = undefined;
    } catch (thrown) {
      if (signal.aborted) return;
      // After a time-out, the request is still open.
      running.abort();
      this.error = toError(thrown);
    }
    this.#running = undefined;
    this.#setStatus(this.error ? 'error' : 'complete');
    onEnd();
  }

  /** Gives up the load that is pending. */
  cancel(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#setStatus('initial');
  }

  #timed<T>(work: number, step: () => T): T {
    const started = performance.now();
    const result = step();
    const pace = (performance.now() - started) / work;
    if (work >= LEAST_TO_TIME) this.#millisecondsPerRow = Math.max(this.#millisecondsPerRow, pace);
    return result;
  }

  #setStatus(status: LoadStatus): void {
    this.status = status;
    this.showWhetherBusy();
  }

  /** The author's `pending` counts too. */
  showWhetherBusy(): void {
    const isLoading = this.#host.toggleAttribute('loading', this.status === 'pending');
    this.#host.ariaBusy = isLoading || this.#host.pending ? 'true' : null;
  }
}
