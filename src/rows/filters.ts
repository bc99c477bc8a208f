// What each kind of condition means for rows in the browser. Filtering and the counts of choices both read this.
import { type Condition, conditionsOf, type FilterKind } from '../core/conditions.js';
import type { ListState } from '../core/types.js';
import { NOT_ASCII } from '../values/fold.js';
import type { Key, Series } from '../values/series.js';
import { someItem, textOf } from '../values/text-of.js';
import { dateEqualsTests, dateRangeTest } from './date-filter.js';
import type { RowData, RowTest } from './read-rows.js';
import { searchFold } from './search-fold.js';
import { anyOfTest } from './search.js';

/** Makes a test that offers each of a row's keys to `isWanted`, until one is. */
export type Lookup = (isWanted: (key: unknown) => boolean) => RowTest;

/** One way for a row to pass. Rows can be indexed by a lookup, so that many values are counted at once. */
type Clause = RowTest | { lookup: Lookup; wanted: unknown[] };

interface Predicate {
  /** What it looks at in a cell. Rows that are alike in these pass or fail together. */
  reads: ('value' | 'text' | 'searched')[];
  /** For a field, turns a condition's values into clauses. A row passes if it fits any of them. */
  prepare(field: string, data: RowData): (values: string[]) => Clause[];
}

/** `2024-03-01`, `1.3.2024`, `3/1/24`. */
const DAY = /^\d+([-./])\d\d?\1\d+$/;
/** What a number or date control gives, such as `1200` or `2024-03-01`, whatever form the cell has. */
export const CONTROL_VALUE = /^[-\d.]+$/;

/** A choice is blind to case, and to whether an accent is a character of its own. */
export function comparable(value: unknown): string {
  const text = textOf(value).trim().toLowerCase();
  return NOT_ASCII.test(text) ? text.normalize() : text;
}

const equals: Predicate = {
  reads: ['value', 'text'],
  prepare(field, data) {
    const [valueAt, textAt] = [data.value(field), data.text(field)];
    const periodsTest = dateEqualsTests(field, data);
    const byText: Lookup = (isWanted) => {
      const isChosen = (item: unknown): boolean => isWanted(comparable(item));
      return (index) => someItem(valueAt(index), isChosen) || someItem(textAt(index), isChosen);
    };
    // The text counts too, for a cell that lists several days. A `Date` is one day, and its own text is UTC's.
    const byListedDay: Lookup = (isWanted) => {
      const hasText = byText(isWanted);
      return (index) => !(valueAt(index) instanceof Date) && hasText(index);
    };
    const byKey: Lookup = (isWanted) => {
      const { keys } = data.column(field);
      return (index) => isWanted(keys[index]);
    };

    return (values) => {
      const periods = values.filter((value) => periodsTest([value]));
      const texts = values.filter((value) => !periodsTest([value]));
      const figures = texts.filter((value) => CONTROL_VALUE.test(value));
      const lookups = [
        { lookup: byListedDay, wanted: periods.map(comparable) },
        { lookup: byText, wanted: texts.map(comparable) },
        { lookup: byKey, wanted: figures.map((value) => data.column(field).keyOf(value)) },
      ].filter(({ wanted }) => wanted.length > 0);
      return periods.length > 0 ? [periodsTest(periods)!, ...lookups] : lookups;
    };
  },
};

const contains: Predicate = {
  reads: ['searched'],
  prepare: (field, data) => (values) => [
    anyOfTest(values.map(searchFold), [data.searched(field)], data.lang),
  ],
};

/** A day or a year that ends a range is included whole: `2024` gives `2024-12-31 23:59:59.999`. */
function upperBound(column: Series, text: string): Key {
  const isYear = column.keyOf(text) === Date.UTC(Number(text));
  const last = isYear ? `${text}-12-31` : text;
  return column.keyOf(DAY.test(last) ? `${last} 23:59:59.999` : last);
}

function rangeTest(column: Series, end: 'min' | 'max', text: string): RowTest {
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

const range = (end: 'min' | 'max'): Predicate => ({
  reads: ['value', 'text'],
  prepare: (field, data) => (values) =>
    values.map((text) => dateRangeTest(field, end, text, data) ?? rangeTest(data.column(field), end, text)),
});

export const PREDICATES: Record<FilterKind, Predicate> = {
  contains,
  equals,
  oneOf: equals,
  atLeast: range('min'),
  atMost: range('max'),
};

/** The conditions that apply to some rows. One on a field that they lack is ignored. */
export function conditionsOn(data: RowData, filters: ListState['filters']): Condition[] {
  const fields = Object.keys(filters).filter((name) => filters[name].length > 0 && data.has(name));
  return conditionsOf(filters, { contains: data.options.contains, fields }).filter(({ field }) =>
    data.has(field),
  );
}

function clauseTest(clause: Clause): RowTest {
  if (typeof clause === 'function') return clause;
  const wanted = new Set(clause.wanted);
  return clause.lookup((key) => wanted.has(key));
}

/** One test for each filter. */
export function filterTests(filters: ListState['filters'], data: RowData): RowTest[] {
  return conditionsOn(data, filters).map(({ kind, field, values }) => {
    const clausesOf = PREDICATES[kind].prepare(field, data);
    const tests = clausesOf(values).map(clauseTest);
    return tests.reduce((first, second) => (index) => first(index) || second(index));
  });
}
