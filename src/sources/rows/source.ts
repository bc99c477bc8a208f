import { isFiltered } from '../../core/is-filtered.js';
import { indexRows, type RowIndex } from '../../rows/row-index.js';
import { wholeListRecords } from '../../rows/records/records.js';
import type { PageRequest, PageResult, Records, Source } from '../../elements/table/source.js';

type Rows = readonly unknown[];

/** Rows that are all in the browser. `getRows` is asked once, however the state changes while it answers. */
export function arraySource(
  getRows: (signal: AbortSignal) => Rows | Promise<Rows>,
  columns: () => string[],
  guess?: 'none',
): Source {
  let reading: AbortController | undefined;
  let rows: Rows | Promise<Rows> | undefined;
  let records: Records | undefined;
  /** It outlives a reset, so that the fields stay known while the rows are read again. */
  let index: RowIndex<unknown> | undefined;
  /** The request that the index was made for. */
  let indexed: PageRequest | undefined;

  /** The rows, or the promise of them. The first call starts to read. */
  function currentRows(): Rows | Promise<Rows> {
    if (!rows) {
      reading = new AbortController();
      rows = getRows(reading.signal);
    }
    return rows;
  }

  function indexOf(arrived: Rows, request: PageRequest): RowIndex<unknown> {
    const { options, cellsOf, state } = request;
    if (options !== indexed?.options) records = undefined;
    // How cells are drawn matters only to a search or a filter.
    const readsOldCells = cellsOf !== indexed?.cellsOf && isFiltered(state);
    if (index && records && !readsOldCells) return index;
    records ??= wholeListRecords(arrived, columns(), guess);
    index = indexRows(records.rows, options, cellsOf(records));
    indexed = request;
    return index;
  }

  function load(request: PageRequest): PageResult | Promise<PageResult> {
    const current = currentRows();
    if (current instanceof Promise) return loadOnArrival(current, request);
    return indexOf(current, request).page(request.state);
  }

  /** A read that was reset on its way is dropped, whether it succeeds or fails, and the rows are asked for again. */
  async function loadOnArrival(pending: Promise<Rows>, request: PageRequest): Promise<PageResult> {
    const thisRead = reading;
    const wasReset = (): boolean => thisRead?.signal.aborted === true;
    try {
      const arrived = await pending;
      if (!wasReset()) rows = arrived;
    } catch (error) {
      // A failure is not kept, so the next load tries again.
      if (rows === pending) rows = undefined;
      if (!wasReset()) throw error;
    }
    request.signal.throwIfAborted();
    return load(request);
  }

  function work(request: PageRequest): number {
    const current = currentRows();
    return current instanceof Promise ? 0 : indexOf(current, request).work(request.state);
  }

  function reset(): void {
    reading?.abort();
    rows = undefined;
    records = undefined;
  }

  return {
    isLocal: true,
    load,
    work,
    reset,
    count: () => records?.rows.length,
    records: () => records,
    index: () => index,
    placeOf: (row, state) => index?.placeOf(row, state) ?? -1,
    has: (field) => index?.has(field) ?? true,
  };
}
