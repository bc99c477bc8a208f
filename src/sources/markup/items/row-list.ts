// Markup as a list that a user's script can read. There a row is an item's first element.
import type { RowOptions } from '../../../rows/row-index.js';
import type { RowList } from '../../../elements/table/source.js';
import { cellReader } from '../cell-reader.js';
import { itemFields } from './item-fields.js';
import { ItemList } from './item-list.js';
import { type MarkupOptions, readOutline } from './outline.js';
import { type Item, type Scan, scan } from './scan.js';

export const rowOfItem = (item: Item): HTMLElement => item.nodes[0];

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
  };
}

/** Scans markup that a server pages. `root` is the table itself, or its copy in a page that was fetched. */
export function scanServerMarkup(root: HTMLElement, host: HTMLElement & MarkupOptions, lang = 'en'): Scan {
  const { sortable, items, group, guess } = host;
  if (root !== host) Object.assign(root, { sortable, items, group, guess });
  return scan(readOutline(root), new Set(), { cells: cellReader(root), lang, guess });
}

/** The same markup as a list. */
export function readServerMarkup(
  root: HTMLElement,
  host: HTMLElement & MarkupOptions,
  options: RowOptions,
): RowList {
  const found = scanServerMarkup(root, host, options.lang);
  return rowListOf(new ItemList(found, itemFields(found.outline, root), options));
}
