import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { XTable } from '../../elements/table/table.js';
import { type SelectableRows, filterKey } from './selectable-rows.js';
import type { Selected } from './selected.js';

/** One request to select all the matching rows. It holds only for the filter and the ticks that it was made under. */
interface Attempt {
  key: string;
  stop: AbortController;
  error?: Error;
}

export class SelectAllController implements ReactiveController {
  #host: ReactiveControllerHost;
  #selected: Selected;
  #table: () => XTable | undefined;
  #attempt?: Attempt;

  constructor(host: ReactiveControllerHost, selected: Selected, table: () => XTable | undefined) {
    this.#host = host;
    this.#selected = selected;
    this.#table = table;
    host.addController(this);
  }

  get isRunning(): boolean {
    return this.#attempt !== undefined && !this.error;
  }

  /** Why the rows could not be had. */
  get error(): Error | undefined {
    return this.#attempt?.error;
  }

  async run(rows: SelectableRows): Promise<void> {
    if (this.isRunning) return;
    const attempt: Attempt = { key: this.#key, stop: new AbortController() };
    this.#attempt = attempt;
    this.#host.requestUpdate();
    try {
      const values = await rows.matchingValues(attempt.stop.signal);
      if (this.#attempt !== attempt) return;
      this.#attempt = undefined;
      if (attempt.key === this.#key) this.#selected.toggle(values, true);
    } catch (error) {
      attempt.error = error as Error;
    }
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.#attempt && this.#attempt.key !== this.#key) this.#cancel();
  }

  hostDisconnected(): void {
    this.#cancel();
  }

  get #key(): string {
    const table = this.#table();
    return `${this.#selected.revision} ${table?.src} ${table && filterKey(table)}`;
  }

  #cancel(): void {
    this.#attempt?.stop.abort();
    this.#attempt = undefined;
  }
}
