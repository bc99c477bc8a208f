// What a selection knows of the rows that are not on screen.
import type { XTable } from '../../elements/table/table.js';
import type { Checkboxes } from './checkboxes.js';
import type { Presets } from './presets.js';
import type { Selected } from './selected.js';

/** The values of the rows that pass the search and filters. */
export interface Matches {
  values: ReadonlySet<string>;
  /** Of a server's rows, only some may be known. */
  isComplete: boolean;
}

export interface CensusContext {
  table: XTable;
  checkboxes: Checkboxes;
  selected: Selected;
  presets: Presets;
  /** More is known than was. */
  onNews(): void;
  onMissingValue(): void;
}

export interface Census {
  /** Missing while the table or the census is at work. */
  readonly matches?: Matches;
  /** The author's checkboxes on all the pages that are in the document. */
  readonly boxes: HTMLInputElement[];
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

export const isFiltered = ({ state }: XTable): boolean =>
  state.search !== '' || Object.values(state.filters).some((values) => values.length > 0);

export function valuesOf(rows: unknown[], { checkboxes, onMissingValue }: CensusContext): Set<string> {
  const values = new Set<string>();
  for (const row of rows) values.add(checkboxes.valueOfRow(row));
  // A row of markup may well have no box, or a disabled one.
  if (values.delete('') && checkboxes.field) onMissingValue();
  return values;
}

export const selectedAmong = (rows: unknown[], { checkboxes, selected }: CensusContext): unknown[] =>
  rows.filter((row) => selected.values.has(checkboxes.valueOfRow(row)));
