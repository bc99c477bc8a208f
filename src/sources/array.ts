import { indexRows, type RowIndex, type RowOptions } from '../rows/row-index.js';
import { recordsOf } from './records.js';
import type { PageResult, PageRequest, Records, Source } from './source.js';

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

  /** The index, or undefined while the rows are on their way. */
  function indexFor({ options }: PageRequest): RowIndex<unknown> | undefined {
    rows ??= getRows((reading = new AbortController()).signal);
    if (rows instanceof Promise) return undefined;
    if (!records || indexedWith !== options) {
      records = recordsOf(rows, columns());
      index = indexRows(records.rows, (indexedWith = options), { value: records.getter });
    }
    return index;
  }

  async function loadLater(question: PageRequest): Promise<PageResult> {
    const asked = rows;
    const arrived = await (asked as Promise<Rows>).catch((error: unknown) => {
      if (rows === asked) rows = undefined;
      throw error;
    });
    question.signal.throwIfAborted();
    rows = arrived;
    return indexFor(question)!.page(question.state);
  }

  return {
    load: (question) => indexFor(question)?.page(question.state) ?? loadLater(question),
    work: (question) => indexFor(question)?.work(question.state) ?? 0,
    isLocal: true,
    records: () => records,
    has: (field) => index?.has(field) ?? true,
    reset(): void {
      reading?.abort();
      rows = records = undefined;
    },
  };
}
