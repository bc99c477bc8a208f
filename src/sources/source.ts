// State goes into a source, a page comes out, and a view shows it.
import type { Column } from '../columns/column.js';
import type { Condition } from '../core/conditions.js';
import type { KnownPage } from '../core/position.js';
import type { CellReading, ListState, PagedList, Position } from '../core/types.js';
import type { RowOptions } from '../rows/row-options.js';
import type { Series } from '../values/series.js';

/**
 * Why a page is to be put on screen:
 * - `reload`: by `reload()`, or the source or its options are others;
 * - `refresh`: by `refresh`, or a quiet `reload()`;
 * - `move`: the URL asks for another page, sort or filter;
 * - `edit`: a script changed the rows of markup;
 * - `redraw`: the same rows are to be drawn with other `cells`, columns or language.
 */
export type Reason = 'reload' | 'refresh' | 'move' | 'edit' | 'redraw';

export interface PageRequest {
  state: ListState;
  /** The state's filters, each with its kind. */
  conditions: Condition[];
  /** The URL that the state was read from. */
  href: string;
  options: RowOptions;
  /** Aborts when a later request takes this one's place. */
  signal: AbortSignal;
}

/** A page, with the cursor that led to it. Of a server's HTML, the rows are not known. */
export interface PageResult extends KnownPage {
  cursor?: string;
  /** What the server or `load` answered, parsed. */
  reply?: unknown;
  /** The source has looked for the end of the list itself, so the URL follows this page, whatever its number. */
  isChecked?: boolean;
  /** The server itself tells where the list ends, so a page that it has made shorter cannot pass for the last. */
  tellsEnd?: boolean;
  /** Why the rows end before the page that was asked for. They are shown all the same. */
  failure?: Error;
}

/** What is at hand is given at once, so that the table is never busy for it. */
export type Answer = PageResult | Promise<PageResult>;

/** A page, and the state that it stands for. */
export interface Shown {
  state: ListState;
  page: PageResult;
}

/** How a page gets on screen. */
export interface View {
  show(page: PageResult, reason?: Reason): void;
  /** Whether what it drew was patched away, as a morph to the page's own HTML does. */
  readonly isUndone?: boolean;
  /** Whether the same page would now be drawn otherwise than it was. */
  readonly isStale: boolean;
  /** A view of another kind takes over. */
  leave(): void;
  /** The row that a script means, given the row itself or any node of it. */
  rowOf(given: unknown): unknown;
  /** The element of the row at one place on screen. */
  elementAt(place: number, page: PageResult): HTMLElement | undefined;
}

/** The options of a walk through every row. */
export interface Walk {
  signal: AbortSignal;
  /** Called after each part, with how many rows there are so far and, if that is known, in all. */
  onProgress?: (count: number, total?: number) => void;
  /** How many rows to expect, where the page on screen tells. */
  total?: number;
}

interface AnySource {
  readonly view: View;
  /** Equal for two states, with their URLs, that get the same page. */
  keyOf(state: ListState, href: string): string;
  load(request: PageRequest, reason?: Reason): Answer;
  /** Whether a function among the table's options is another now, and would get other rows. */
  isOutdated?(): boolean;
  /** Forgets what it holds, so that the next load asks again. */
  reset(): void;
  /** Takes in a script's edits to the markup within the table. */
  edited(edits: MutationRecord[]): void;
  /** How many pages it can show: 0 if it has no say, and Infinity if it does not know. */
  lastPage(position?: Position): number;
  /** The rows that are in the browser, once they have been read: all of them, or one page of a server's. */
  list(): RowList | undefined;
  /** Every row of a state's list. */
  allRows(state: ListState, walk: Walk): Promise<unknown[]>;
}

/** All its rows are in the browser. */
export interface LocalSource extends AnySource {
  readonly isLocal: true;
  /** How many rows it has read, matching or not. */
  count(): number;
  /** About how many plain rows of work a request would take. */
  work(request: PageRequest): number;
  /** Whether the rows have a field. Until they are read, they may have any. */
  has(field: string): boolean;
  /** How many rows come before one, or -1 if it is not in the list as that is filtered. */
  placeOf(row: unknown, state: ListState): number;
  /** Shows a state's page at once, or for the printer as many of its rows as it can. It gives what it has shown. */
  print(state: ListState, isPrinting: boolean): PagedList | undefined;
}

/** A server pages its rows. */
export interface RemoteSource extends AnySource {
  readonly isLocal: false;
  /** The list that a row from `allRows` was read with. */
  homeOf(row: unknown): RowList | undefined;
  /** A page could not be loaded. */
  failed(error: Error, href: string): void;
}

export type Source = LocalSource | RemoteSource;

/** How a source's pages follow one another on screen: each in place of the last, or under it. */
export interface Paging extends Pick<AnySource, 'load' | 'reset' | 'lastPage'>, Pick<View, 'show'> {
  /** The list asks for further rows under those on screen. */
  readonly isGrowing: boolean;
  /** Gets its pages back, if the page's own script has patched them away. */
  mend?(): void;
  /** Takes the reader to the rows that were shown. */
  arrived(reason: Reason): void;
  failed(error: Error, href: string): void;
}

/** A cell as it was given, with its element if it is markup. */
export interface ListCell extends CellReading {
  element?: Element;
}

/** Rows that are in the browser, as a user's script reads them. */
export interface RowList {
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
  /** Writes values as a header's `data-format` asks, if it has one. */
  formatter(column: Column, lang: string): ((value: unknown) => string) | undefined;
}
