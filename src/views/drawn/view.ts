import { restoreScroll } from '../../browser/scroll-memory.js';
import { dataTable } from '../../columns/column.js';
import { derived } from '../../core/derived.js';
import { weakMemo } from '../../core/memo.js';
import { fullDialect } from '../../core/settings.js';
import { collectionOf } from '../../elements/table/options.js';
import type { PageResult, Reason, View } from '../../sources/source.js';
import type { Table } from '../../elements/table/context.js';
import { type Records, recordsOf } from '../../rows/records/records.js';
import type { CellOptions } from './cell-content.js';
import { ensureColumns } from './made-table.js';
import { RowDrawer } from './row-drawer.js';

/** How a table's rows of data are to be drawn now. It is the same object for as long as that holds. */
export const cellOptionsOf = ({ host, columns, localize }: Table): (() => CellOptions) =>
  derived(
    () => [
      host.cells,
      localize.lang,
      ...columns.all.flatMap(({ header, field, span, format, isHidden }) => [
        ...[header, field, span, format, isHidden],
        columns.renderers.get(header),
      ]),
    ],
    () => ({
      columns: columns.all,
      renderers: columns.renderers,
      cells: host.cells ?? {},
      lang: localize.lang,
      htmlKey: fullDialect(host.srcDialect).htmlKey,
      rowKey: host.rowKey,
    }),
  );

/** A table's rows outlive its source, so that what the reader ticked or typed survives new `rows`. */
const drawerOf = weakMemo<Table, RowDrawer>(() => new RowDrawer());

/** Draws rows of data. */
export class DrawnView implements View {
  #table: Table;
  #wholeList: () => Records | undefined;
  #drawer: RowDrawer;
  #cellOptions: () => CellOptions;
  /** What the rows were last drawn with, whether or not that went well. */
  #drawnWith?: CellOptions;

  /** `wholeList` gives all the records, where they are in the browser. */
  constructor(table: Table, wholeList: () => Records | undefined) {
    this.#table = table;
    this.#wholeList = wholeList;
    this.#cellOptions = cellOptionsOf(table);
    this.#drawer = drawerOf(table);
  }

  get cellOptions(): CellOptions {
    return this.#cellOptions();
  }

  get isStale(): boolean {
    return this.#drawnWith !== this.cellOptions;
  }

  get isUndone(): boolean {
    return this.#drawer.isUndoneIn(this.#table.host);
  }

  show({ rows = [] }: PageResult, reason?: Reason): void {
    const { host, list, columns } = this.#table;
    const all = this.#wholeList();
    const isLocal = all !== undefined;
    const records = all ?? recordsOf(rows, columns.authorFields);
    if (ensureColumns(host, records, isLocal)) {
      list.changed();
      columns.addSortLinks();
    }

    const isAfresh = reason === 'reload' || this.isStale;
    const drawing = { rows, records, isLocal, isAfresh, options: this.cellOptions };
    this.#drawnWith = drawing.options;
    const table = dataTable(host);
    if (table) this.#drawer.draw(table, { ...drawing, collection: collectionOf(host) });
    restoreScroll();
  }

  leave(): void {
    this.#drawer.release(dataTable(this.#table.host));
  }

  rowOf(given: unknown): unknown {
    return (given instanceof Node ? this.#drawer.rowAround(given) : undefined) ?? given;
  }

  elementAt(place: number, { rows = [] }: PageResult): HTMLElement | undefined {
    return place < rows.length ? this.#drawer.nodeAt(place) : undefined;
  }
}
