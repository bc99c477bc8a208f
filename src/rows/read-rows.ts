// The fields of a list of rows. Each column is read when it is first asked for, and kept.
import { validLang } from '../core/labels.js';
import { type Series, readSeries } from '../values/series.js';
import { withNotation } from '../values/numbers/digits.js';
import { type Getter, getter } from './fields.js';
import { optionFor, type RowAccess, type RowOptions } from './row-options.js';

/** Gives one field of the row at an index. */
export type CellGetter = (index: number) => unknown;

/** Tests the row at an index. */
export type RowTest = (index: number) => boolean;

/** What searching, filtering and sorting need of a list of rows. */
export interface RowData {
  /** The number of rows. */
  length: number;
  options: RowOptions;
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
  /** Takes in a row's new value. It gives false if the column is to be read again, since others may now differ too. */
  update(index: number, change: FieldChange): boolean;
}

/** A field in which a row now has another value. */
export interface FieldChange {
  field: string;
  before: unknown;
}

/** `$1,250.50` and `$17,300.00` are written alike, so neither tells more than the other of how to read their column. */
const formOf = (value: unknown): string => String(value).replace(/\d+/, '0').replace(/\d/g, '0');

function replaceNumber(column: Series, index: number, before: unknown, after: unknown): boolean {
  const key = column.keyOfCell(after);
  const areNumbers =
    column.kind === 'number' && typeof key === 'number' && typeof column.keys[index] === 'number';
  if (!areNumbers || formOf(before) !== formOf(after)) return false;
  column.keys[index] = key;
  column.ranks[index] = key;
  return true;
}

export function readRows<Row>(rows: readonly Row[], options: RowOptions, access: RowAccess<Row>): RowData {
  const { value = getter, text = value, searched = text } = access;
  const lang = validLang(options.lang);
  const columnLang = withNotation(lang, access.notation);
  const columns = new Map<string, Series>();
  const present = new Map<string, boolean>();

  const someHave = (get: Getter<Row>): boolean => rows.some((row) => get(row) !== undefined);
  const byIndex =
    (getterOf: (field: string) => Getter<Row>) =>
    (field: string): CellGetter => {
      const get = getterOf(field);
      return (index) => get(rows[index]);
    };

  return {
    length: rows.length,
    options,
    lang,
    isShown: access.text !== undefined,
    value: byIndex(value),
    text: byIndex(text),
    searched: byIndex(searched),
    column(field) {
      if (!columns.has(field)) {
        columns.set(field, readSeries(rows, value(field), columnLang, optionFor(options.types, field)));
      }
      return columns.get(field)!;
    },
    has(field) {
      if (!present.has(field)) present.set(field, someHave(value(field)));
      return present.get(field)!;
    },
    update(index, { field, before }) {
      const column = columns.get(field);
      const after = value(field)(rows[index]);
      const isStillPresent = before !== undefined && after !== undefined;
      if (isStillPresent && (!column || replaceNumber(column, index, before, after))) return true;
      columns.delete(field);
      present.delete(field);
      return false;
    },
  };
}
