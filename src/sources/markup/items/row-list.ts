// Markup as a list that a user's script can read. There a row is an item's first element.
import { formatterOf } from '../../../columns/format.js';
import type { Item } from '../../../columns/items.js';
import type { RowList } from '../../source.js';
import type { ItemList } from './item-list.js';
import { rowOfItem } from './scan.js';

export function rowListOf(list: ItemList): RowList {
  function itemOf(row: unknown): Item {
    const item = row instanceof Node ? list.itemAround(row) : undefined;
    if (!item) throw new Error('That is not a row of this table. Give one from pageRows or allRows().');
    return item;
  }

  return {
    page(state) {
      const page = list.index.peek(state);
      return { ...page, rows: page.rows.map(rowOfItem) };
    },
    count: (field, values, state) => list.index.count(field, values, state),
    read: (row, field) => list.read(itemOf(row), field),
    lines: (row, field) => list.lines(itemOf(row), field),
    values: (row, field) => list.values(itemOf(row), field),
    column: (field) => list.index.column(field),
    formatter: ({ header, field }, lang) =>
      formatterOf(header, { lang, column: () => list.index.column(field) }),
  };
}
