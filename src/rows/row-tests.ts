import { searchWords } from '../core/search-words.js';
import type { ListState } from '../core/types.js';
import type { Column } from './column.js';
import { textOf } from './fields.js';
import { finder, fold } from './fold.js';

/** Tests the row at an index. */
export type RowTest = (index: number) => boolean;

/** What the tests need of a list of rows. */
export interface RowData {
  column(field: string): Column;
  /** A field's value. */
  value(field: string): (index: number) => unknown;
  /** A field as it is shown. */
  text(field: string): (index: number) => unknown;
  has(field: string): boolean;
}

export function searchTest(
  search: string,
  fields: string[],
  data: RowData,
  match?: string,
): RowTest | undefined {
  const getters = fields.map(data.text);
  const tests = searchWords(search).map((word): RowTest => {
    const holds = finder(word);
    const fitsNumber = /^[-+\d.e]*$/.test(fold(word));
    // Sorted or grouped data repeats a value from row to row, and one miss is enough.
    const lastMiss: unknown[] = getters.map(() => '');
    return (index) => {
      for (let at = 0; at < getters.length; at++) {
        const value = getters[at](index);
        if (typeof value === 'number' ? !fitsNumber : value === lastMiss[at]) continue;
        if (holds(typeof value === 'string' ? value : textOf(value))) return true;
        lastMiss[at] = value;
      }
      return false;
    };
  });
  return tests[1] ? (index) => tests[match === 'any' ? 'some' : 'every']((test) => test(index)) : tests[0];
}

function rangeTest({ keys, keyOf, compare }: Column, text: string, sign: number): RowTest {
  // A day or a year that ends a range is included whole.
  const day = sign < 0 && keyOf(text) === Date.UTC(Number(text)) ? `${text}-12-31` : text;
  const bound = keyOf(sign < 0 && /^\d+([-./])\d\d?\1\d+$/.test(day) ? `${day} 23:59:59.999` : day);
  const isText = typeof bound === 'string';
  return (index) =>
    keys[index] !== undefined &&
    (typeof keys[index] === 'string') === isText &&
    compare(keys[index], bound, sign) >= 0;
}

function choiceTest(field: string, values: string[], data: RowData): RowTest {
  const normal = (value: unknown): string => textOf(value).trim().toLowerCase();
  const chosen = new Set(values.map(normal));
  const isChosen = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(isChosen) : chosen.has(normal(value));
  const [value, text] = [data.value(field), data.text(field)];
  // A number or date control gives 1200 or an ISO date, whatever form the cell has.
  const column = values.every((it) => /^[-\d.]+$/.test(it)) ? data.column(field) : undefined;
  const keys = new Set(column && values.map(column.keyOf));
  return (index) => isChosen(value(index)) || isChosen(text(index)) || keys.has(column?.keys[index]);
}

/** One test for each filter. A filter on a field that the rows lack is ignored. */
export function filterTests(
  filters: ListState['filters'],
  data: RowData,
  contains: string[] = [],
): RowTest[] {
  return Object.entries(filters).flatMap(([name, given]): RowTest | [] => {
    const values = given.map(String).filter((value) => value.trim());
    const [, field, end] = /^(.+)_(min|max)$/.exec(name) ?? [];
    if (!values[0]) return [];
    if (!data.has(name))
      return end && data.has(field)
        ? rangeTest(data.column(field), values[0].trim(), end === 'min' ? 1 : -1)
        : [];
    if (!contains.includes(name)) return choiceTest(name, values, data);
    const [text, finders] = [data.text(name), values.map((value) => finder(value.trim()))];
    return (index) => finders.some((holds) => holds(textOf(text(index))));
  });
}
