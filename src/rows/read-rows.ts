// The fields of a list of rows. Each column is read when it is first asked for, and kept.
import { validLang } from '../core/labels.js';
import { type Series, readSeries } from '../values/series.js';
import { type Getter, getter } from './getter.js';
import type { CellGetter, RowData } from './row-data.js';
import { optionFor, type RowAccess, type RowOptions } from './row-options.js';
import { withNotation } from '../values/numbers/digits.js';

/** A field in which a row now has another value. */
export interface FieldChange {
  field: string;
  before: unknown;
}

export interface ReadRows extends RowData {
  /** Takes in a row's new value. It gives false if the column is to be read again, since others may now differ too. */
  update(index: number, change: FieldChange): boolean;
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

export function readRows<Row>(rows: readonly Row[], options: RowOptions, access: RowAccess<Row>): ReadRows {
  const { value = getter, text = value, searched = text } = access;
  const lang = validLang(options.lang);
  const columnLang = withNotation(lang, access.notation);
  const columns = new Map<string, Series>();
  const present = new Map<string, boolean>();

  const someHave = (get: Getter<Row>): boolean => rows.some((row) => get(row) !== undefined);

  function byIndex(get: Getter<Row>): CellGetter {
    return (index) => get(rows[index]);
  }

  return {
    length: rows.length,
    lang,
    isShown: access.text !== undefined,
    value: (field) => byIndex(value(field)),
    text: (field) => byIndex(text(field)),
    searched: (field) => byIndex(searched(field)),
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
