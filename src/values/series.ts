import type { ValueType } from '../core/types.js';
import { collatorOf, initialRank, isAlphabetical } from './collate.js';
import { textOf } from './text-of.js';
import { date } from './dates/date.js';
import { timeUnitOf } from './dates/timestamps.js';
import { readerFor } from './detect.js';
import { isBlank, isMissing, isSpreadsheetError } from './placeholders.js';
import { hasDigit, plain } from './reader.js';

/** What a value sorts by: a number, else its text, else nothing for a blank. */
export type Key = number | bigint | string | undefined;

/** How a column was read. */
export type ColumnKind = ValueType;

/** One field of every row, read once. */
export interface Series {
  /**
   * It also says what the keys count: milliseconds since 1970 for `date`, milliseconds into the day for `time`,
   * seconds for `duration`, bytes for `size`, 1 to 12 for `month`, and 1 (Monday) to 7 for `weekday`.
   * Cells that all have one unit are counted in that unit, and a value that was a number is kept as it is.
   * A key may be infinite.
   */
  kind: ColumnKind;
  keys: Key[];
  /** What a reader of this column's numbers or dates is made from: its texts as their kind gets them, and their language. */
  texts: string[];
  lang: string;
  /** Rough keys, quick to compare. Where two are equal or one is NaN, only `compare` can tell. */
  ranks: Float32Array;
  /** Reads a filter's text as the column's cells were read. */
  keyOf(text: string): Key;
  /** The key of a value, were it a cell of this column. */
  keyOfCell(value: unknown): Key;
  /** Numbers come before text and text before blanks, in both directions. `sign` is 1, or -1 for descending. */
  compare(a: Key, b: Key, sign: number): number;
}

/** A column before its texts are read as values. */
interface RawSeries extends Pick<Series, 'keys' | 'ranks' | 'texts'> {
  /** How many values are numbers or dates already. */
  typedCount: number;
  /** Most of those are dates. */
  hasDates: boolean;
  /** Some of the texts, and not all, are errors such as `#REF!`. */
  hasStrayErrors: boolean;
}

const MAX_UNIT_LENGTH = 20;

function rawKey(value: unknown): Key {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' || value instanceof Date) {
    const number = Number(value);
    return Number.isNaN(number) ? undefined : number;
  }
  const text = (typeof value === 'string' ? value : textOf(value)).trim();
  return isBlank(text) ? undefined : text;
}

const isText = (key: Key): key is string => typeof key === 'string';
const isTyped = (key: Key): boolean => key !== undefined && !isText(key);
const isError = (key: Key): boolean => isText(key) && isSpreadsheetError(key);

function readRaw<Row>(rows: readonly Row[], get: (row: Row) => unknown): RawSeries {
  const keys: Key[] = new Array(rows.length);
  const ranks = new Float32Array(rows.length);
  let [textCount, typedCount, dateCount, errorCount] = [0, 0, 0, 0];
  for (let index = 0; index < rows.length; index++) {
    const value = get(rows[index]);
    const key = rawKey(value);
    keys[index] = key;
    ranks[index] = isText(key) ? initialRank(key) : Number(key);
    if (isText(key)) {
      textCount++;
      if (isSpreadsheetError(key)) errorCount++;
    } else if (key !== undefined) {
      typedCount++;
      if (value instanceof Date) dateCount++;
    }
  }
  // Most columns are all text or have none, and need no second pass.
  let texts: string[] = [];
  if (textCount > 0) texts = textCount === keys.length ? (keys as string[]) : keys.filter(isText);
  const hasStrayErrors = errorCount > 0 && errorCount < textCount;
  return { keys, ranks, texts, typedCount, hasDates: dateCount > typedCount / 2, hasStrayErrors };
}

/** Changes the keys that pass a test. Where the new one is a text, only `compare` can place it. */
function changeKeys(
  { keys, ranks }: RawSeries,
  test: (key: Key) => boolean,
  change: (key: Key) => Key,
): void {
  keys.forEach((key, index) => {
    if (!test(key)) return;
    const changed = change(key);
    keys[index] = changed;
    ranks[index] = isText(changed) ? NaN : Number(changed);
  });
}

/** `12 kg` gives ` kg`. */
const unitOf = (text = ''): string => /\D*$/.exec(text.slice(-MAX_UNIT_LENGTH))![0];

/** A date, for a column of `Date` objects or of dates as numbers. */
function dateKey(text: string, keys: Key[], lang: string): Key {
  const time = date([], lang)(plain(text));
  return typeof time === 'number' ? timeUnitOf(keys).fromTime(time) : undefined;
}

function keyComparer(lang: string): Series['compare'] {
  const collate = collatorOf(lang);
  return (a, b, sign) => {
    if (a === b) return 0;
    if (a === undefined) return 1;
    if (b === undefined) return -1;
    if (typeof a === 'string') return typeof b === 'string' ? sign * collate(a, b) : 1;
    if (typeof b === 'string') return -1;
    if (a < b) return -sign;
    // 1 and 1n are equal, though not identical.
    return a > b ? sign : 0;
  };
}

/** Reads one field of every row, as the `type` given or as the kind of value that most cells are. */
export function readSeries<Row>(
  rows: readonly Row[],
  get: (row: Row) => unknown,
  lang: string,
  type?: ValueType,
): Series {
  const raw = readRaw(rows, get);
  const { keys, ranks, texts, typedCount } = raw;
  const reading = readerFor(texts, typedCount, lang, type);
  const common = { keys, ranks, lang, compare: keyComparer(lang) };

  if (!reading) {
    // `#REF!` among names is a blank. A column that lists such errors, and nothing else, sorts them.
    if (!type && raw.hasStrayErrors) changeKeys(raw, isError, () => undefined);
    // In a column of text, the number 7 sorts as `7`.
    if (typedCount > 0) changeKeys(raw, isTyped, String);
    if (!isAlphabetical(lang)) ranks.fill(NaN);
    const keyOfCell = (value: unknown): Key => rawKey(value)?.toString();
    return { ...common, kind: 'text', texts: [], keyOf: (text) => text, keyOfCell };
  }

  const { read } = reading;
  /** `$1,200` becomes 1200. A stray such as `pending` stays text, and `NULL` is a blank. */
  const valueKey = (key: Key): Key => (isText(key) ? (read(key) ?? (isMissing(key) ? undefined : key)) : key);
  // A filter's bare number is in the unit of the first value.
  const unit = unitOf(texts.find((text) => hasDigit(text) && read(text) !== undefined) ?? texts[0]);
  if (texts.length > 0) changeKeys(raw, isText, valueKey);
  return {
    ...common,
    kind: !type && raw.hasDates ? 'date' : reading.kind,
    texts: reading.values,
    keyOf: (text) => read(text) ?? read(text + unit) ?? dateKey(text, keys, lang) ?? text,
    keyOfCell: (value) => valueKey(rawKey(value)),
  };
}
