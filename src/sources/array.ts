import { indexRows, type RowIndex, type RowOptions } from '../rows/row-index.js';
import { recordsOf } from './records.js';
import type { Answer, Question, Records, Source } from './source.js';

type Rows = readonly unknown[];

/** Rows that are all in the browser. `getRows` is asked once, however the state changes while it answers. */
export function arraySource(
  getRows: (signal: AbortSignal) => Rows | Promise<Rows>,
  columns: () => string[],
): Source {
  let reading: AbortController | undefined;
  let rows: Rows | Promise<Rows> | undefined;
  let records: Records | undefined;
  let index: RowIndex<unknown> | undefined;
  let indexedWith: RowOptions | undefined;

  function load(question: Question): Answer | Promise<Answer> {
    const asked = (rows ??= getRows((reading = new AbortController()).signal));
    if (asked instanceof Promise) {
      return asked.then(
        (arrived: Rows) => {
          question.signal.throwIfAborted();
          rows = arrived;
          return load(question);
        },
        (error: unknown) => {
          if (rows === asked) rows = undefined;
          throw error;
        },
      );
    }
    if (!records || indexedWith !== question.options) {
      records = recordsOf(asked, columns());
      index = indexRows(records.rows, (indexedWith = question.options), { value: records.getter });
    }
    return index!.page(question.state);
  }

  const reset = (changes?: MutationRecord[]): void => {
    if (changes) return;
    reading?.abort();
    rows = records = undefined;
  };
  return { load, reset, records: () => records, has: (field) => index?.has(field) ?? true };
}
