import type { ValueType } from '../core/types.js';
import { collatorOf, initial, isAlphabetical } from './collate.js';
import { type Getter, textOf } from './fields.js';
import { readerFor } from './values/detect.js';
import { date } from './values/date.js';
import { plain } from './values/reader.js';

/** What a value sorts by: a number, else its text, else nothing for a blank. */
export type Key = number | bigint | string | undefined;

/** One field of every row, read once. */
export interface Column {
  keys: Key[];
  /** Rough keys, quick to compare. Where two are equal or one is NaN, only `compare` can tell. */
  ranks: Float32Array;
  /** Reads a filter's text as the column's cells were read. */
  keyOf(text: string): Key;
  /** Numbers come before text and text before blanks, in both directions. */
  compare(a: Key, b: Key, sign: number): number;
}

const BLANK = /^(\p{Pd}*|−|\?|#?n\/a|n\.a\.?)(\[.*\]|\*+)?$/iu;

function rawKey(value: unknown): Key {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' || value instanceof Date) return isNaN(+value) ? undefined : +value;
  const text = (typeof value === 'string' ? value : textOf(value)).trim();
  // Most cells start with two letters, as no blank does, and skip the pattern.
  return initial(text) || text.length > 12 || !BLANK.test(text) ? text : undefined;
}

/** Fills `keys` and `ranks`, and counts the texts and the values that are numbers already. */
function readKeys<Row>(rows: readonly Row[], get: Getter<Row>, keys: Key[], ranks: Float32Array): number[] {
  const counts = [0, 0];
  for (let index = 0; index < rows.length; index++) {
    const key = (keys[index] = rawKey(get(rows[index])));
    ranks[index] = typeof key === 'string' ? initial(key) || NaN : Number(key);
    if (key !== undefined) counts[typeof key === 'string' ? 0 : 1]++;
  }
  return counts;
}

export function readColumn<Row>(
  rows: readonly Row[],
  get: Getter<Row>,
  lang: string,
  type?: ValueType,
): Column {
  const keys: Key[] = new Array(rows.length);
  const ranks = new Float32Array(rows.length);
  const [textCount, typed] = readKeys(rows, get, keys, ranks);
  const texts = (
    textCount === keys.length ? keys : textCount ? keys.filter((key) => typeof key === 'string') : []
  ) as string[];

  const firstUnit = /\D*$/.exec(texts[0]?.slice(-20) ?? '')![0];
  const read = readerFor(texts, typed / (typed + texts.length) || 0, lang, type);
  if (read ? texts.length : typed) {
    keys.forEach((key, index) => {
      if (key === undefined || (typeof key !== 'string') === !!read) return;
      const value = read?.(key as string);
      keys[index] = value ?? String(key);
      ranks[index] = Number(value);
    });
  }
  if (!read && !isAlphabetical(lang)) ranks.fill(NaN);

  /** A date, for a column of `Date` objects or of dates as numbers: milliseconds, seconds, or 20231114. */
  function dateKey(text: string): Key {
    const time = date([], lang)(plain(text)) as number | undefined;
    const largest = Math.max(
      ...keys.slice(0, 99).map((key) => (typeof key === 'number' ? Math.abs(key) : 0)),
    );
    if (time === undefined || largest > 1e11) return time;
    return largest > 1e8 ? time / 1000 : Number(new Date(time).toJSON().slice(0, 10).replaceAll('-', ''));
  }

  const collate = collatorOf(lang);

  return {
    keys,
    ranks,
    // A bare number is in the unit of the first cell.
    keyOf: (text) => (read && (read(text) ?? read(text + firstUnit) ?? dateKey(text))) ?? text,
    compare(a, b, sign) {
      if (a === b) return 0;
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
      if (typeof a === 'string') return typeof b === 'string' ? sign * collate(a, b) : 1;
      return typeof b === 'string' ? -1 : a < b ? -sign : a > b ? sign : 0;
    },
  };
}
