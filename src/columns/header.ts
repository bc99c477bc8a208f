// A table's header, as its options ask for it to be read.
import { type Column, dataTable, readColumns } from './column.js';
import type { Row } from './grid.js';
import { headerRows } from './header-rows.js';
import { type GuessOption, guessesFor } from './guesses.js';

interface HeaderOptions extends GuessOption {
  sortable?: boolean;
}

/** A row of plain cells could be data, so it is the header only of a table that must have one. */
export const headerRowsOf = (table: HTMLTableElement, options: HeaderOptions): Row[] =>
  headerRows(table, options.sortable ? guessesFor(options)?.header.isPlainHeader : undefined);

/** The columns of the table in `root`. A caller that has its header rows already may give them. */
export function columnsIn(root: Element, options: HeaderOptions, rows?: Row[]): Column[] {
  const table = dataTable(root);
  return table ? readColumns(table, rows ?? headerRowsOf(table, options), guessesFor(options)?.header) : [];
}
