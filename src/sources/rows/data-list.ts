import { formatContext, formatterOf } from '../../columns/format.js';
import type { RowList } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import type { Records } from '../../rows/records/records.js';
import { indexRows, type RowIndex } from '../../rows/row-index.js';
import { itemsIn, textOf } from '../../values/text-of.js';
import type { CellOptions } from '../../views/drawn/cell-content.js';
import { dataCells } from './data-cells.js';

/** Rows of data as a list that a user's script can read. A source that has an index of them gives its own. */
export function dataList(
  table: Table,
  records: Records,
  cellOptions: CellOptions,
  known?: RowIndex<unknown>,
): RowList {
  const cells = dataCells(table.host, records, cellOptions);
  const index = known ?? indexRows(records.rows, table.options, cells);
  return {
    page: index.peek,
    count: (field, values, state) => index.count(field, values, state, cells.text(field)),
    column: index.column,
    formatter: ({ header, field }, lang) => formatterOf(header, formatContext(records, field, lang)),
    read: cells.read,
    lines: (row, field) => [[cells.read(row, field)]],
    values: (row, field) =>
      itemsIn(cells.value(field)(row))
        .map((item) => textOf(item).trim())
        .filter(Boolean),
  };
}
