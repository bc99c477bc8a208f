// What a script can read of a table, whatever its rows come from.
import { EVERY_ROW } from '../../core/all-rows.js';
import { derived } from '../../core/derived.js';
import type { CellReading, ListState } from '../../core/types.js';
import type { ColumnKind, Series } from '../../values/series.js';
import { reading, sourceKindOf } from './parts.js';
import type { SourceController } from './source-controller.js';
import type { ListCell, RowList } from '../../sources/source.js';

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

export class Reading {
  #table: SourceController;
  #kept?: RowList;

  /** The rows that are in the browser: all of them, or one page of a server's. */
  #here = derived(
    () => [this.#table.shown, this.#table.loads.version],
    (): RowList => this.#kept ?? this.#table.source?.list() ?? reading().ofData(this.#table, []),
  );

  /** With `kept`, it goes on reading those rows when the table has others. */
  constructor(table: SourceController, kept?: RowList) {
    this.#table = table;
    this.#kept = kept;
  }

  get pageRows(): unknown[] {
    const { shown, host } = this.#table;
    if (!shown) return [];
    return sourceKindOf(host).rowsFrom === 'page'
      ? this.#here().page(EVERY_ROW).rows
      : [...(shown.page.rows ?? [])];
  }

  async allRows({
    signal = new AbortController().signal,
    onProgress,
    ...change
  }: AllRowsOptions): Promise<unknown[]> {
    await this.#table.settled();
    signal.throwIfAborted();
    const { source, loads, list } = this.#table;
    if (loads.error) throw loads.error;
    const isSameList = !('search' in change || 'filters' in change);
    const walk = { signal, onProgress, total: isSameList ? loads.position?.total : undefined };
    return source?.allRows({ ...list.copyState(), ...change }, walk) ?? [];
  }

  readCell(row: unknown, field: string): CellReading {
    const list = this.#listOf(row);
    const { value, text } = list.read(this.#rowOf(row), field);
    if (typeof value !== 'string') return { value, text };
    return { value: list.column(field).keyOfCell(value), text };
  }

  readLines(row: unknown, field: string): ListCell[][] {
    return this.#listOf(row).lines(this.#rowOf(row), field);
  }

  readValues(row: unknown, field: string): string[] {
    return this.#listOf(row).values(this.#rowOf(row), field);
  }

  countMatches(field: string, values: string[]): number[] {
    const { host, list } = this.#table;
    if (sourceKindOf(host).rowsFrom !== 'browser') {
      throw new Error('Only rows that are all in the browser can be counted.');
    }
    const state = list.copyState();
    delete state.filters[field];
    return this.#here().count(field, values, state);
  }

  readColumn(which: string | number): ColumnReading {
    const { columns, localize } = this.#table;
    const column = typeof which === 'number' ? columns.all[which] : columns.named(which);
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
      format: column && this.#here().formatter(column, localize.lang),
    };
  }

  #listOf(row: unknown): RowList {
    const { source } = this.#table;
    return (source?.isLocal === false && source.homeOf(row)) || this.#here();
  }

  #rowOf(given: unknown): unknown {
    return this.#table.source?.view.rowOf(given) ?? given;
  }
}
