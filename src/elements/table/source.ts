import type { Condition } from '../../core/conditions.js';
import type { KnownPage } from '../../core/position.js';
import type { CellReading, ListState, PagedList } from '../../core/types.js';
import type { Series } from '../../values/series.js';
import type { RowAccess, RowIndex, RowOptions } from '../../rows/row-index.js';
import type { Notation } from '../../values/numbers/digits.js';

export interface PageRequest {
  state: ListState;
  /** The state's filters, each with its kind. */
  conditions: Condition[];
  /** The URL that the state was read from. */
  href: string;
  /** The same object for as long as no option changes. */
  options: RowOptions;
  /** How rows of data are shown, which is what a search reads. It is the same function for as long as that holds. */
  cellsOf: (records: Records) => RowAccess<unknown>;
  /** Aborts when a later question takes this one's place. */
  signal: AbortSignal;
}

/** Asks for all the pages up to the state's, as one. */
export interface StackRequest extends PageRequest {
  /** How many of them are on screen. */
  pagesShown: number;
  /** The URL of another page of the list. */
  hrefFor: (change: Partial<ListState>) => string;
}

/** A page, with the cursor that led to it. A source that draws its own rows may leave them out. */
export interface PageResult extends KnownPage {
  cursor?: string;
  /** Why a stack ends before the page that was asked for. */
  failure?: Error;
}

/** Where a table's rows come from: state in, a page out. */
export interface Source {
  load(question: PageRequest): PageResult | Promise<PageResult>;
  /** A server's pages from the first on. Rows in the browser need no such method. */
  loadStack?(question: StackRequest): PageResult | Promise<PageResult>;
  /** Forgets what it holds, so that the next load asks again. */
  reset(): void;
  /** All the rows are in the browser. */
  isLocal?: true;
  /** How many rows are in the browser, matching or not, once they have been read. */
  count?(): number | undefined;
  /** About how many plain rows of work a question would take. */
  work?(question: PageRequest): number;
  /** Shows a page. Without it, the table draws the rows. */
  show?(answer: PageResult): void;
  /** Whether the rows have a field. A server's rows are not here to ask. */
  has?(field: string): boolean;
  /** The rows that are in the browser. */
  records?(): Records | undefined;
  /** The rows of data that were last loaded, for any state. To ask it changes nothing that is shown. */
  index?(): RowIndex<unknown> | undefined;
  /** The markup as it was last read. */
  rowList?(): RowList | undefined;
  /** How many rows come before one that is in the browser, or -1 if it is not in the list as that is filtered. */
  placeOf?(row: unknown, state: ListState): number;
  /** Takes in a script's edits to the markup. */
  edited?(changes: MutationRecord[]): void;
  /** Shows every matching row for the printer, or the page again. */
  print?(isPrinting: boolean): void;
}

/** A cell as it was given, with its element if it is markup. */
export interface ListCell extends CellReading {
  element?: Element;
}

/** Rows that are in the browser, as a user's script reads them. */
export interface RowList extends Pick<Records, 'notation'> {
  page(state: ListState): PagedList;
  /** How many of a state's rows each value of a filter would choose. */
  count(field: string, values: string[], state: ListState): number[];
  /** A cell as it was given: its value may still be the text of a number. */
  read(row: unknown, field: string): CellReading;
  /** Every cell of a field: a line for each of the rows that move as one, with several cells under a wide header. */
  lines(row: unknown, field: string): ListCell[][];
  /** The separate values of a cell, as a filter chooses them. */
  values(row: unknown, field: string): string[];
  column(field: string): Series;
}

/** Rows of data, and how to get at their fields. */
export interface Records {
  rows: readonly unknown[];
  /** Set where the rows come from a file that has only text. */
  notation?: Notation;
  fields(): string[];
  getter(field: string): (row: unknown) => unknown;
}

export const MOST_ROWS = 2_000_000;

export function checkLength(length: number): void {
  if (length > MOST_ROWS) {
    throw new Error(
      `${length} rows are more than the ${MOST_ROWS} that a browser can page. Page them with "server".`,
    );
  }
}
