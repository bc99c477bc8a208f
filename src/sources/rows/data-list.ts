import { indexRows, type RowIndex, type RowOptions } from '../../rows/row-index.js';
import { textOf } from '../../values/text-of.js';
import type { Records, RowList } from '../../elements/table/source.js';
import type { DataCells } from './data-cells.js';

/** Rows of data as a list that a user's script can read. A source that has an index of them gives its own. */
export function dataList(
  records: Records,
  cells: DataCells,
  options: RowOptions,
  index: RowIndex<unknown> = indexRows(records.rows, options, cells),
): RowList {
  return {
    page: index.peek,
    count: (field, values, state) => index.count(field, values, state, cells.text(field)),
    column: index.column,
    notation: records.notation,
    read: cells.read,
    lines: (row, field) => [[cells.read(row, field)]],
    values(row, field) {
      const value = cells.value(field)(row);
      const isList = Array.isArray(value) || value instanceof Set;
      return (isList ? [...value] : [value]).map((item) => textOf(item).trim()).filter(Boolean);
    },
  };
}
