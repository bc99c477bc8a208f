import type { ListState } from '../core/types.js';
import type { Series, Key } from '../values/series.js';
import { dateEqualsTests, dateRangeTest } from './date-filter.js';
import { NOT_ASCII } from '../values/fold.js';
import type { RowData, RowTest } from './row-data.js';
import { searchFold } from './search-fold.js';
import { anyOfTest } from './search.js';
import { MAX_DEPTH, textOf } from '../values/text-of.js';

/** `price_min` gives the field `price` and the end `min`. */
const RANGE_NAME = /^(.+)_(min|max)$/;
/** `2024-03-01`, `1.3.2024`, `3/1/24`. */
const DAY = /^\d+([-./])\d\d?\1\d+$/;
/** What a number or date control gives, such as `1200` or `2024-03-01`, whatever form the cell has. */
export const CONTROL_VALUE = /^[-\d.]+$/;

/** A day or a year that ends a range is included whole: `2024` gives `2024-12-31 23:59:59.999`. */
function upperBound(column: Series, text: string): Key {
  const isYear = column.keyOf(text) === Date.UTC(Number(text));
  const last = isYear ? `${text}-12-31` : text;
  return column.keyOf(DAY.test(last) ? `${last} 23:59:59.999` : last);
}

function rangeTest(column: Series, end: string, text: string): RowTest {
  const { keys, compare } = column;
  const bound = end === 'min' ? column.keyOf(text) : upperBound(column, text);
  const sign = end === 'min' ? 1 : -1;
  const isTextBound = typeof bound === 'string';
  return (index) => {
    const key = keys[index];
    // A blank is in no range, and a stray such as `pending` is in no range of numbers.
    const isComparable = key !== undefined && (typeof key === 'string') === isTextBound;
    return isComparable && compare(key, bound, sign) >= 0;
  };
}

/** A choice is blind to case, and to whether an accent is a character of its own. */
export function comparable(value: unknown): string {
  const text = textOf(value).trim().toLowerCase();
  return NOT_ASCII.test(text) ? text.normalize() : text;
}

/** A list, such as a row's tags, is chosen if one of its items is. */
export function isChosen(value: unknown, isWanted: (text: string) => boolean, depth = 0): boolean {
  const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
  if (!isList) return isWanted(comparable(value));
  if (depth >= MAX_DEPTH) return false;
  const items: unknown[] = Array.isArray(value) ? value : [...value.values()];
  return items.some((item) => isChosen(item, isWanted, depth + 1));
}

function equalsTest(field: string, values: string[], data: RowData): RowTest {
  const chosen = new Set(values.map(comparable));
  const isWanted = (text: string): boolean => chosen.has(text);
  const valueAt = data.value(field);
  const textAt = data.text(field);
  const hasChosenText: RowTest = (index) =>
    isChosen(valueAt(index), isWanted) || isChosen(textAt(index), isWanted);
  const hasChosenDate = dateEqualsTests(field, data)(values);
  // The text counts too, for a cell that lists several days. A `Date` is one day, and its own text is UTC's.
  const listsChosenDay: RowTest = (index) => !(valueAt(index) instanceof Date) && hasChosenText(index);
  if (hasChosenDate) return (index) => hasChosenDate(index) || listsChosenDay(index);
  if (!values.every((value) => CONTROL_VALUE.test(value))) return hasChosenText;

  const { keys, keyOf } = data.column(field);
  const chosenKeys = new Set(values.map(keyOf));
  return (index) => hasChosenText(index) || chosenKeys.has(keys[index]);
}

export function containsTest(field: string, values: string[], data: RowData): RowTest {
  const words = values.map((value) => searchFold(value.trim()));
  return anyOfTest(words, [data.searched(field)], data.lang);
}

function filterTest(name: string, given: string[], data: RowData, contains: string[]): RowTest | undefined {
  const values = [...new Set(given.map(String))].filter((value) => value.trim() !== '');
  if (values.length === 0) return undefined;

  // A field that is really called `price_min` comes before the range of `price`.
  if (data.has(name)) {
    return contains.includes(name) ? containsTest(name, values, data) : equalsTest(name, values, data);
  }
  const range = RANGE_NAME.exec(name);
  if (!range) return undefined;
  const [, field, end] = range;
  if (!data.has(field)) return undefined;
  const bound = values[0].trim();
  return dateRangeTest(field, end, bound, data) ?? rangeTest(data.column(field), end, bound);
}

/** One test for each filter. A filter on a field that the rows lack is ignored. */
export function filterTests(
  filters: ListState['filters'],
  data: RowData,
  contains: string[] = [],
): RowTest[] {
  return Object.entries(filters).flatMap(([name, values]) => filterTest(name, values, data, contains) ?? []);
}
