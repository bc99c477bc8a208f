// Which rows of a table are its header, and the columns that they name.
import { HEADER } from '../core/tags.js';
import { cellText } from './cell-text.js';
import { type Column, dataTable, readColumns } from './column.js';
import type { Row } from './grid.js';
import { type GuessOption, guessesFor } from './guesses.js';
import { DECLARED_DATA } from './items.js';

interface HeaderOptions extends GuessOption {
  sortable?: boolean;
}

/** How far down a table a header is looked for. */
const MOST_LEADING_ROWS = 9;

/** `<tr><th><x-sortable-th>Name</x-sortable-th>` */
const hasSortLink = (row: Row): boolean => !!row.querySelector(`:scope>*>${HEADER}`);

/** `<tr><td colspan="2">People`, or `<tr><td>People<td>` */
const isTitle = (row: Row): boolean => !row.querySelector('th+th') && ![...row.cells].slice(1).some(cellText);

/** `<tr><th>Name<th>Age`, or with an empty corner above a column of row headers: `<tr><td><th>Age` */
const hasOnlyHeaderCells = (row: Row, isWide: boolean): boolean =>
  [...row.cells].every((cell, at) => cell.localName === 'th' || (isWide && at === 0 && !cellText(cell)));

export const firstRows = (table: HTMLTableElement): Row[] =>
  Array.from({ length: MOST_LEADING_ROWS }, (_, at) => table.rows[at]).filter(Boolean);

/**
 * The rows of `<thead>`. Without one, the leading rows of `<th>`, with any title or empty row above them.
 * A row of plain cells could be data, so it is guessed to be the header only of a table that must have one.
 */
export function headerRowsOf(table: HTMLTableElement, options: HeaderOptions): Row[] {
  if (table.tHead?.rows.length) return [...table.tHead.rows];
  const rows = firstRows(table);
  const isWide = rows.some((row) => row.cells.length > 1);
  let count = 0;
  for (const [at, row] of rows.entries()) {
    const hasTitle = isWide && isTitle(row);
    // Under a header, a title opens the first section. A single column has a single header.
    if (row.matches(DECLARED_DATA) || (count > 0 && (hasTitle || !isWide))) break;
    if (!hasSortLink(row) && (hasTitle || row.cells.length === 0)) continue;
    if (hasSortLink(row) || hasOnlyHeaderCells(row, isWide)) {
      count = at + 1;
      continue;
    }
    if (count === 0 && options.sortable && guessesFor(options)?.header.isPlainHeader(rows.slice(at)))
      count = at + 1;
    break;
  }
  return rows.slice(0, count);
}

/** The columns of the table in `root`. */
export function columnsIn(root: Element, options: HeaderOptions): Column[] {
  const table = dataTable(root);
  return table ? readColumns(table, headerRowsOf(table, options), guessesFor(options)?.header) : [];
}
