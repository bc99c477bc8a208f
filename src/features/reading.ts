// Lets a script or a tool read the cells of rows that a server has paged.
import { formatterOf } from '../columns/format.js';
import { addPart } from '../elements/table/parts.js';
import { recordsOf } from '../rows/records/records.js';
import { ItemList, rowListOf } from '../sources/markup/items/item-list.js';
import { scanServerMarkup } from '../sources/markup/items/scan.js';
import { dataList } from '../sources/rows/data-list.js';
import { cellOptionsOf } from '../views/drawn/view.js';
import './drawn-cells.js';

addPart('reading', {
  ofData: (table, rows) =>
    dataList(table, recordsOf(rows, table.columns.authorFields), cellOptionsOf(table)()),
  ofMarkup: (table, root) => rowListOf(new ItemList(scanServerMarkup(table, root), root, table.options)),
  formatterOf,
});
