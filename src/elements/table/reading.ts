// What a script can read of a table, whatever its rows come from.
import { derived } from '../../core/derived.js';
import { locate } from '../../core/position.js';
import type { CellReading, ListState } from '../../core/types.js';
import type { ColumnKind, Series } from '../../values/series.js';
import { readServerMarkup } from '../../sources/markup/items/row-list.js';
import { recordsOf } from '../../rows/records/records.js';
import { extentIn, fetchCopy } from '../../sources/html/source.js';
import type { ListCell, RowList } from './source.js';
import { checkWalkable, type Walk, type WalkedPage, walkList, walkPages } from '../../sources/walk.js';
import type { ListController } from '../controllers/list-controller.js';
import { dataList } from '../../sources/rows/data-list.js';
import type { TableHost } from './options.js';
import type { SourceController } from './source-controller.js';

/** One column of a table. */
export interface TableColumn {
  /** Its name in the URL and in a row of data. */
  field: string;
  /** The text of its header. */
  label: string;
}

/** What `readColumn` tells of a column. */
export interface ColumnReading extends TableColumn {
  /** Its header cell. A field that no column shows has none. */
  header?: HTMLElement;
  /** How its values were read. A `date` counts milliseconds since 1970, a `duration` seconds and a `size` bytes. */
  type: ColumnKind;
  /** The value that a cell with this content would have. In a column of sizes, `2 kB` gives 2000. */
  parse(content: unknown): number | bigint | string | undefined;
  /** Orders two values as the column does, ascending. */
  compare(a: unknown, b: unknown): number;
  /** Writes a value as the header's `data-format` asks. It is missing where there is none. */
  format?(value: unknown): string;
  /** @internal */
  series: Series;
}

/** The options of `allRows`. */
export interface AllRowsOptions extends Partial<Pick<ListState, 'search' | 'filters' | 'sort'>> {
  /** Stops the work, and rejects the promise. */
  signal?: AbortSignal;
  /** Called as rows come in, with their number so far and, if that is known, in all. */
  onProgress?: (count: number, total?: number) => void;
}

/** A walk asks for pages of this size at least, where a total will show if the server caps them. */
const WALK_SIZE = 100;

const EVERY_ROW: ListState = {
  page: 1,
  pageSize: Number.MAX_SAFE_INTEGER,
  sort: [],
  search: '',
  filters: {},
};

export class Reading {
  #host: TableHost;
  #list: ListController;
  #source: SourceController;
  /** The list that each row from a server's other pages was read with. */
  #homes = new WeakMap<object, RowList>();

  /** The rows that are in the browser: all of them, or one page of a server's. */
  #here = derived(
    () => [this.#source.pages.shown, this.#source.pages.version],
    (): RowList => {
      const { localList, getsRows } = this.#source;
      const { shown, options } = this.#source.pages;
      if (localList) return localList;
      return getsRows
        ? this.#listOfData(shown?.page.rows ?? [])
        : readServerMarkup(this.#host, this.#host, options);
    },
  );

  constructor(host: TableHost, list: ListController, source: SourceController) {
    this.#host = host;
    this.#list = list;
    this.#source = source;
  }

  get columns(): TableColumn[] {
    return this.#source.content.columns.all.map(({ field, label }) => ({ field, label }));
  }

  get pageRows(): unknown[] {
    const { getsRows } = this.#source;
    const { shown } = this.#source.pages;
    if (!shown) return [];
    return getsRows ? [...(shown.page.rows ?? [])] : this.#here().page(EVERY_ROW).rows;
  }

  async allRows({
    signal = new AbortController().signal,
    onProgress,
    ...change
  }: AllRowsOptions): Promise<unknown[]> {
    const source = this.#source;
    await source.settled();
    signal.throwIfAborted();
    if (source.pages.error) throw source.pages.error;

    const state = { ...this.#list.copyState(), ...change };
    const walk = { signal, onProgress };
    if (source.isLocal) return walkList(this.#here(), state, walk);
    const total = source.pages.position?.total;
    if (!('search' in change || 'filters' in change)) checkWalkable(total);
    if (!source.getsRows) return walkPages((asked) => this.#fetchMarkup(asked, walk), state, walk);
    const pageSize = Math.max(state.pageSize, total === undefined ? 0 : WALK_SIZE);
    const rows = await walkPages((asked) => this.#loadData(asked, walk), { ...state, pageSize }, walk);
    return this.#adopt(rows, this.#listOfData(rows));
  }

  readCell(row: unknown, field: string): CellReading {
    const list = this.#listOf(row);
    const { value, text } = list.read(this.#recordFor(row), field);
    if (typeof value !== 'string') return { value, text };
    return { value: list.column(field).keyOfCell(value), text };
  }

  readLines(row: unknown, field: string): ListCell[][] {
    return this.#listOf(row).lines(this.#recordFor(row), field);
  }

  readValues(row: unknown, field: string): string[] {
    return this.#listOf(row).values(this.#recordFor(row), field);
  }

  countMatches(field: string, values: string[]): number[] {
    if (!this.#source.isLocal) throw new Error('Only rows that are all in the browser can be counted.');
    const state = this.#list.copyState();
    delete state.filters[field];
    return this.#here().count(field, values, state);
  }

  readColumn(which: string | number): ColumnReading {
    const { content } = this.#source;
    const column = typeof which === 'number' ? content.columns.all[which] : content.columns.named(which);
    const { field, label } = column ?? { field: String(which), label: String(which) };
    const series = this.#here().column(field);
    const { kind, compare, keyOfCell } = series;
    return {
      field,
      label,
      header: column?.header,
      type: kind,
      series,
      parse: keyOfCell,
      compare: (a, b) => compare(keyOfCell(a), keyOfCell(b), 1),
      format:
        column &&
        content.formatterOf(column, () => this.#here().column(field), Boolean(this.#here().notation)),
    };
  }

  #listOf(row: unknown): RowList {
    const home = this.#homes.get(row as object);
    return home && !this.#source.isLocal ? home : this.#here();
  }

  #recordFor(row: unknown): unknown {
    return this.#source.content.recordFor(row);
  }

  #listOfData(rows: readonly unknown[]): RowList {
    const { content } = this.#source;
    const { options } = this.#source.pages;
    const records = recordsOf(rows, content.columns.authorFields);
    return dataList(records, content.cellsOf(records), options);
  }

  #adopt(rows: unknown[], list: RowList): unknown[] {
    for (const row of rows) if (row instanceof Object) this.#homes.set(row, list);
    return rows;
  }

  async #loadData(state: ListState, { signal }: Walk): Promise<WalkedPage> {
    const page = await this.#source.ask(state, signal);
    return { rows: page.rows ?? [], position: locate({ ...state, cursor: page.cursor }, page) };
  }

  async #fetchMarkup(state: ListState, { signal }: Walk): Promise<WalkedPage> {
    const copy = await fetchCopy(this.#host, this.#list.hrefFor(state), signal);
    const list = readServerMarkup(copy, this.#host, this.#source.pages.options);
    const rows = this.#adopt(list.page(EVERY_ROW).rows, list);
    return { rows, position: locate(state, { ...extentIn(copy), rows }) };
  }
}
