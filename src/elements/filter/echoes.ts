import type { ListState } from '../../core/types.js';

/** The order of the filters is that of the controls, which a server's reply may change. */
const keyOf = ({ search, filters }: ListState): string =>
  JSON.stringify([search, Object.entries(filters).sort()]);

/**
 * Tells a form's own writes from other changes of the URL. A router may take a while, so "o" can come back after
 * the reader has typed "oak". That is only an echo and must not refill the box, whereas Back must.
 */
export class Echoes {
  /** What was sent and has not come back yet, the oldest first. */
  #awaited: string[] = [];
  #current?: string;

  get isWaiting(): boolean {
    return this.#awaited.length > 0;
  }

  /** The form asks for this search and these filters. */
  send(state: ListState): void {
    const key = keyOf(state);
    if (key !== (this.#awaited.at(-1) ?? this.#current)) this.#awaited.push(key);
  }

  /** Takes the list's present state, and tells where its search and filters came from. */
  receive(state: ListState): 'same' | 'echo' | 'outside' {
    const key = keyOf(state);
    const isNew = this.#current !== undefined && key !== this.#current;
    const at = this.#awaited.indexOf(key);
    this.#current = key;

    if (isNew && at < 0) {
      this.#awaited = [];
      return 'outside';
    }
    // An echo answers for the earlier writes too, since a router may skip some.
    const isLatest = at === this.#awaited.length - 1;
    if (isNew || isLatest) this.#awaited = this.#awaited.slice(at + 1);
    return isNew ? 'echo' : 'same';
  }
}
