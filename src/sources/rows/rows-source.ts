import { isFiltered } from '../../core/is-filtered.js';
import type { ListState, PagedList } from '../../core/types.js';
import type { Answer, LocalSource, PageRequest, PageResult, Reason, RowList } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import type { Records } from '../../rows/records/records.js';
import { indexRows, type RowIndex, type RowOptions } from '../../rows/row-index.js';
import type { CellOptions } from '../../views/drawn/cell-content.js';
import { DrawnView } from '../../views/drawn/view.js';
import { BrowserRows } from '../shared/browser-rows.js';
import { dataCells } from './data-cells.js';
import { dataList } from './data-list.js';
import { wholeListRecords } from './name-row.js';

type Rows = readonly unknown[];

/** Printing lays out every row at once, and more than this would freeze the page. */
const MOST_PRINTED = 10_000;

/** Rows of data that are all in the browser. `getRows` is asked once, however the state changes while it answers. */
export class RowsSource extends BrowserRows implements LocalSource {
  readonly view: DrawnView;
  /** The JSON that the rows were found in. */
  protected reply?: unknown;

  #getRows: (signal: AbortSignal) => Rows | Promise<Rows>;
  #reading?: AbortController;
  #rows?: Rows | Promise<Rows>;
  #records?: Records;
  /** It outlives a reset, so that the fields stay known while the rows are read again. */
  #index?: RowIndex<unknown>;
  #indexedWith?: { options: RowOptions; cells: CellOptions };

  constructor(table: Table, getRows: (signal: AbortSignal) => Rows | Promise<Rows>) {
    super(table);
    this.#getRows = getRows;
    this.view = new DrawnView(table, () => this.#records);
  }

  load(request: PageRequest, reason?: Reason): Answer {
    if (reason === 'refresh') return this.#refresh(request);
    const rows = this.#currentRows();
    if (rows instanceof Promise) return this.#loadOnArrival(rows, request);
    return { ...this.#indexOf(rows, request).page(request.state), reply: this.reply };
  }

  work(request: PageRequest): number {
    const rows = this.#currentRows();
    return rows instanceof Promise ? 0 : this.#indexOf(rows, request).work(request.state);
  }

  reset(): void {
    this.#reading?.abort();
    this.#rows = undefined;
    this.#records = undefined;
  }

  edited(): void {
    this.table.list.changed();
  }

  count(): number {
    return this.#records?.rows.length ?? 0;
  }

  has(field: string): boolean {
    return this.#index?.has(field) ?? true;
  }

  placeOf(row: unknown, state: ListState): number {
    return this.#index?.placeOf(row, state) ?? -1;
  }

  list(): RowList | undefined {
    return this.#records && dataList(this.table, this.#records, this.view.cellOptions, this.#index);
  }

  print(state: ListState, isPrinting: boolean): PagedList | undefined {
    const page = this.#index?.page(isPrinting ? { ...state, page: 1, pageSize: MOST_PRINTED } : state);
    if (page) this.view.show(page);
    return page;
  }

  /** The rows, or the promise of them. The first call starts to read. */
  #currentRows(): Rows | Promise<Rows> {
    if (!this.#rows) {
      this.#reading = new AbortController();
      this.#rows = this.#getRows(this.#reading.signal);
    }
    return this.#rows;
  }

  #indexOf(rows: Rows, { options, state }: PageRequest): RowIndex<unknown> {
    const { host, columns } = this.table;
    const cells = this.view.cellOptions;
    if (options !== this.#indexedWith?.options) this.#records = undefined;
    // How cells are drawn matters only to a search or a filter.
    const readsOldCells = cells !== this.#indexedWith?.cells && isFiltered(state);
    if (this.#index && this.#records && !readsOldCells) return this.#index;
    this.#records ??= wholeListRecords(rows, columns.authorFields, host);
    this.#index = indexRows(this.#records.rows, options, dataCells(host, this.#records, cells));
    this.#indexedWith = { options, cells };
    return this.#index;
  }

  /** The old rows can be paged and read until the new ones have come, and stay if those do not. */
  async #refresh(request: PageRequest): Promise<PageResult> {
    const rows = await this.#getRows(request.signal);
    request.signal.throwIfAborted();
    this.reset();
    this.#rows = rows;
    return this.load(request);
  }

  /** A read that was reset on its way is dropped, whether it succeeds or fails, and the rows are asked for again. */
  async #loadOnArrival(pending: Promise<Rows>, request: PageRequest): Promise<PageResult> {
    const { signal } = this.#reading!;
    try {
      const rows = await pending;
      if (!signal.aborted) this.#rows = rows;
    } catch (error) {
      // A failure is not kept, so the next load tries again.
      if (this.#rows === pending) this.#rows = undefined;
      if (!signal.aborted) throw error;
    }
    request.signal.throwIfAborted();
    return this.load(request);
  }
}
