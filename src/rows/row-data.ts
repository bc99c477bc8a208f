import type { Series } from '../values/series.js';

/** Gives one field of the row at an index. */
export type CellGetter = (index: number) => unknown;

/** Tests the row at an index. */
export type RowTest = (index: number) => boolean;

/** What searching, filtering and sorting need of a list of rows. */
export interface RowData {
  /** The number of rows. */
  length: number;
  /** The language of the text. */
  lang: string;
  /** Whether `text` is what a reader sees. On a server nothing is shown, and it is the value. */
  isShown: boolean;
  column(field: string): Series;
  /** A field's value. */
  value(field: string): CellGetter;
  /** A field as it is shown. */
  text(field: string): CellGetter;
  /** A field as a search reads it. The empty field is the whole row. */
  searched(field: string): CellGetter;
  /** Whether any row has the field. */
  has(field: string): boolean;
}
