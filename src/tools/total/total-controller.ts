import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { XTable } from '../../elements/table/table.js';
import { calculate, type Question } from './calculate.js';
import type { Figure } from './figure.js';

/** A redraw between a checkbox's `input` and its `change` would undo the tick before a selection has heard of it. */
const editEventOf = (control: EventTarget): string =>
  (control as HTMLInputElement).type === 'checkbox' ? 'change' : 'input';

/** Keeps a figure in step with a table, and works it out again only when it may be another. */
export class TotalController implements ReactiveController {
  /** It is missing until the table has rows, and after their load has failed. */
  outcome?: Figure | Error;
  /** Settles when the latest calculation has ended. */
  settled: Promise<void> = Promise.resolve();

  #host: ReactiveControllerHost;
  #ask: () => [XTable | undefined, Question];
  #table?: XTable;
  /** All that the outcome depends on. */
  #inputs?: string;
  #running?: AbortController;

  constructor(host: ReactiveControllerHost, ask: () => [XTable | undefined, Question]) {
    this.#host = host;
    this.#ask = ask;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#follow(undefined);
  }

  hostUpdate(): void {
    const [table, question] = this.#ask();
    if (table !== this.#table) this.#follow(table);
    // Its rows on screen may still be those of the state before. It updates the host once it has drawn.
    if (table?.loading || table?.isUpdatePending) return;
    if (!table || table.rowsVersion === 0 || table.error) return this.#forget();

    const { search, filters } = table.state;
    const shown = question.scope === 'page' ? table.state : [search, filters];
    const inputs = JSON.stringify([question, table.rowsVersion, shown]);
    if (inputs === this.#inputs) return;
    this.#inputs = inputs;
    this.settled = this.#run(table, question);
  }

  async #run(table: XTable, question: Question): Promise<void> {
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    const outcome = await calculate(table, question, signal).catch((thrown: unknown) =>
      thrown instanceof Error ? thrown : new Error(String(thrown)),
    );
    if (signal.aborted) return;
    this.outcome = outcome;
    this.#host.requestUpdate();
  }

  #forget(): void {
    this.#running?.abort();
    this.#inputs = undefined;
    this.outcome = undefined;
  }

  #follow(table?: XTable): void {
    for (const type of ['input', 'change']) {
      this.#table?.removeEventListener(type, this.#handleInput);
      table?.addEventListener(type, this.#handleInput);
    }
    this.#table = table;
    this.#forget();
  }

  /** What the reader types in a row of markup leaves no trace that the table could see. */
  #handleInput = (event: Event): void => {
    if (event.type !== editEventOf(event.composedPath()[0])) return;
    const { target } = event;
    const [row] = this.#table?.pageRows ?? [];
    const rows = row instanceof Element ? (row.closest('table') ?? row.parentNode) : undefined;
    if (!rows?.contains(target as Node) || (target as Element).closest('x-filter')) return;
    this.#inputs = undefined;
    this.#host.requestUpdate();
  };
}
