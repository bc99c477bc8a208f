// A table's header, as its options ask for it to be read.
import { type Column, dataTable, type HeaderGuesses, readColumns } from './column.js';
import type { Row } from './grid.js';
import { headerRows } from './header-rows.js';
import { headerGuesses } from '../guesses/markup-header.js';

interface HeaderOptions {
  sortable?: boolean;
  guess?: 'none';
}

const guessesFor = ({ guess }: HeaderOptions): HeaderGuesses | undefined =>
  guess === 'none' ? undefined : headerGuesses;

/** A row of plain cells could be data, so it is the header only of a table that must have one. */
export const headerRowsOf = (table: HTMLTableElement, options: HeaderOptions): Row[] =>
  headerRows(table, options.sortable ? guessesFor(options)?.isPlainHeader : undefined);

/** The columns of the table in `root`. A caller that has its header rows already may give them. */
export function columnsIn(root: Element, options: HeaderOptions, rows?: Row[]): Column[] {
  const table = dataTable(root);
  return table ? readColumns(table, rows ?? headerRowsOf(table, options), guessesFor(options)) : [];
}
