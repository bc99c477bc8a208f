// What a selection knows of the rows that are not on screen.
import type { XTable } from '../../elements/table/table.js';
import type { Checkboxes, Host } from './checkboxes.js';
import type { Selected } from './selected.js';

/** The values of the rows that pass the search and filters. */
export interface Matches {
  values: ReadonlySet<string>;
  /** Of a server's rows, only some may be known. */
  isComplete: boolean;
}

/** A selection, for as long as it is bound to one column of one table. */
export interface Context {
  /** It is updated when more is known. */
  host: Host;
  table: XTable;
  checkboxes: Checkboxes;
  selected: Selected;
  signal: AbortSignal;
}

export interface SelectableRows {
  /** Missing while rows are being loaded or read. */
  matches(): Matches | undefined;
  /** Catches up with the table. Where nothing but the page has changed, it does no work that grows with the list. */
  update(): void;
  /** A script has set the values. Those that no row has are to leave, where that can be told. */
  checkValues?(): void;
  matchingValues(signal: AbortSignal): Promise<ReadonlySet<string>>;
  selectedRows(signal?: AbortSignal): Promise<unknown[]>;
}

export const UNFILTERED = { search: '', filters: {} };

export const selectedAmong = (rows: unknown[], { checkboxes, selected }: Context): unknown[] =>
  rows.filter((row) => checkboxes.valuesOfRow(row).some((value) => selected.has(value)));
