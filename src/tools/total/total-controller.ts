import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { sameJson } from '../../core/equal.js';
import { toError } from '../../core/errors.js';
import type { XTable } from '../../elements/table/table.js';
import { Scope } from '../shared/scope.js';
import { filterKey } from '../shared/table.js';
import { calculate, type Question } from './calculate.js';
import type { Figure } from './figure.js';

/** A redraw between a checkbox's `input` and its `change` would undo the tick before a selection has heard of it. */
const editEventOf = (control: EventTarget): string =>
  (control as HTMLInputElement).type === 'checkbox' ? 'change' : 'input';

const showsItsState = ({ sourceController, state }: XTable): boolean =>
  sameJson(sourceController.shown?.state, state);

/** Keeps a figure in step with a table, and works it out again only when it may be another. */
export class TotalController implements ReactiveController {
  /** It is missing until the table has rows, and after their load has failed. */
  outcome?: Figure | Error;
  /** Settles when the latest calculation has ended. */
  settled: Promise<void> = Promise.resolve();

  #host: ReactiveControllerHost;
  #ask: () => [XTable | undefined, Question];
  #listening = new Scope();
  #calculation = new Scope();

  constructor(host: ReactiveControllerHost, ask: () => [XTable | undefined, Question]) {
    this.#host = host;
    this.#ask = ask;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#listening.end();
    this.#forget();
  }

  hostUpdate(): void {
    const [table, question] = this.#ask();
    const listening = this.#listening.renew(table);
    if (listening) {
      this.#forget();
      for (const type of ['input', 'change'])
        table?.addEventListener(type, (event) => this.#handleInput(event, table), { signal: listening });
    }
    // Its rows on screen may still be those of the state before. It updates the host once it has drawn.
    if (table?.loading || table?.isUpdatePending) return;
    if (!table || table.rowsVersion === 0) return this.#forget();
    // The rows of the last reply stay when a refresh fails, and so does its figure.
    if (table.error && !(question.path && showsItsState(table))) return this.#forget();

    const shown = question.scope === 'page' ? JSON.stringify(table.state) : filterKey(table);
    const signal = this.#calculation.renew(table.rowsVersion, table.reply, shown, ...Object.values(question));
    if (signal) this.settled = this.#run(table, question, signal);
  }

  async #run(table: XTable, question: Question, signal: AbortSignal): Promise<void> {
    const outcome = await calculate(table, question, signal).catch(toError);
    if (signal.aborted) return;
    this.outcome = outcome;
    this.#host.requestUpdate();
  }

  #forget(): void {
    this.#calculation.end();
    this.outcome = undefined;
  }

  /** What the reader types in a row of markup leaves no trace that the table could see. */
  #handleInput(event: Event, { pageRows: [row] }: XTable): void {
    if (event.type !== editEventOf(event.composedPath()[0])) return;
    const target = event.target as Element;
    const rows = row instanceof Element ? (row.closest('table') ?? row.parentNode) : undefined;
    if (!rows?.contains(target) || target.closest('x-filter')) return;
    this.#calculation.end();
    this.#host.requestUpdate();
  }
}
