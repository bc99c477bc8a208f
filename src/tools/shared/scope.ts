import { sameItems } from '../../core/equal.js';

/** The life of some work or some listeners, which lasts for as long as their inputs stay the same. */
export class Scope {
  #inputs?: unknown[];
  #ending?: AbortController;

  /** With other inputs than the last time, it ends the present life and gives the signal of a new one. */
  renew(...inputs: unknown[]): AbortSignal | undefined {
    if (this.#inputs && sameItems(this.#inputs, inputs)) return undefined;
    this.end();
    this.#inputs = inputs;
    this.#ending = new AbortController();
    return this.#ending.signal;
  }

  end(): void {
    this.#inputs = undefined;
    this.#ending?.abort();
  }
}

export const onEnd = (signal: AbortSignal, cleanUp: () => void): void =>
  signal.addEventListener('abort', cleanUp);
