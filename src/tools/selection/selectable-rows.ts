// What a selection knows of the rows that are not on screen.
import type { ReactiveControllerHost } from 'lit';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import type { Checkboxes } from './checkboxes.js';
import type { Selected } from './selected.js';

/** The values of the rows that pass the search and filters. */
export interface Matches {
  values: ReadonlySet<string>;
  /** Of a server's rows, only some may be known. */
  isComplete: boolean;
}

export interface RowsContext {
  /** It is updated when more is known. */
  host: ReactiveControllerHost & HTMLElement;
  table: XTable;
  checkboxes: Checkboxes;
  selected: Selected;
}

export interface SelectableRows {
  /** Missing while rows are being loaded or read. */
  readonly matches?: Matches;
  /** Catches up with the table. Where nothing but the page has changed, it does no work that grows with the list. */
  update(): void;
  /** A script has set the values. Those that no row has are to leave, where that can be told. */
  checkValues?(): void;
  matchingValues(signal: AbortSignal): Promise<ReadonlySet<string>>;
  selectedRows(signal?: AbortSignal): Promise<unknown[]>;
  stop(): void;
}

export const UNFILTERED = { search: '', filters: {} };

/** Equal for two states that match the same rows. */
export const filterKey = ({ state }: XTable): string => JSON.stringify([state.search, state.filters]);

/** The values of some items, and of the boxes that show beside them. */
export function valuesOf(rows: unknown[], { host, checkboxes }: RowsContext): Set<string> {
  const values = new Set(checkboxes.looseValues());
  for (const row of rows) for (const value of checkboxes.valuesOfRow(row)) values.add(value);
  if (values.delete('')) warn(host, checkboxes.noValueMessage);
  return values;
}

export const selectedAmong = (rows: unknown[], { checkboxes, selected }: RowsContext): unknown[] =>
  rows.filter((row) => checkboxes.valuesOfRow(row).some((value) => selected.values.has(value)));
