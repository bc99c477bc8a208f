import { validLang } from '../core/labels.js';
import { locate } from '../core/position.js';

import { memo } from '../core/memo.js';
import { toWhole } from '../core/text.js';
import type { Compare, ListState, PagedList, SortTerm, ValueType } from '../core/types.js';
import { readColumn } from './column.js';
import { type Getter, getter } from './fields.js';

import { lazySort, type Sorted } from './lazy-sort.js';
import { matcher, type Matches } from './matcher.js';
import type { RowData } from './row-tests.js';

/** How rows are compared and searched. */
export interface RowOptions {
  /** The language of the text. @default en */
  lang?: string;
  /** The fields that a search looks in. By default it looks in the whole row. */
  searchFields?: string[];
  /** Whether a row must hold all the words of a search, or any. @default all */
  match?: 'all' | 'any';
  /** The fields whose filters match by "contains". The others match by equality. */
  contains?: string[];
  /** Types by field, in place of detection. */
  types?: Record<string, ValueType>;
  /** Orders by field, in place of the built-in one. */
  compare?: Record<string, Compare>;
}

/** How to get at rows that are not plain objects. */
export interface RowAccess<Row> {
  value?: (field: string) => Getter<Row>;
  text?: (field: string) => Getter<Row>;
  /** Rows sort within their group, and groups keep this order. */
  group?: (row: Row) => number;
}

/** Answers any state from one array, and keeps the work that a later state can use. The array is never changed. */
export interface RowIndex<Row> extends Pick<RowData, 'has' | 'column'> {
  page(state: Partial<ListState>): PagedList<Row>;
  /** About how many rows a state would make it look at. */
  work(state: ListState): number;
}

const queryKey = ({ search = '', filters = {} }: Partial<ListState>, sort?: SortTerm[]): string =>
  JSON.stringify([search, filters, sort]);

const ownValue = <T>(record: Record<string, T> = {}, key: string): T | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

function indexesUpTo(length: number): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

export function indexRows<Row>(
  rows: readonly Row[],
  options: RowOptions,
  access: RowAccess<Row> = {},
): RowIndex<Row> {
  const { value = getter, text = value, group } = access;
  const byIndex = (get: Getter<Row>) => (index: number) => get(rows[index]);
  const data: RowData = {
    column: memo((field) =>
      readColumn(rows, value(field), validLang(options.lang), ownValue(options.types, field)),
    ),
    value: (field) => byIndex(value(field)),
    text: (field) => byIndex(text(field)),
    has: memo((field) => {
      const get = value(field);
      return rows.some((row) => get(row) !== undefined);
    }),
  };

  function comparer({ field, direction }: SortTerm): (a: number, b: number) => number {
    const { keys, compare } = data.column(field);
    const [own, get] = [ownValue(options.compare, field), data.value(field)];
    const sign = direction === 'desc' ? -1 : 1;
    return own
      ? (a, b) =>
          keys[a] === undefined || keys[b] === undefined
            ? compare(keys[a], keys[b], sign)
            : sign * own(get(a), get(b), rows[a], rows[b])
      : (a, b) => compare(keys[a], keys[b], sign);
  }

  const matching = matcher(rows.length, data, options);
  let lastQuery = queryKey({});

  /** The few latest orders, the newest last. */
  const orders = new Map<string, Sorted>();

  function sorted(key: string, sort: SortTerm[], matches: Matches): Sorted {
    let order = orders.get(key);
    if (!order) {
      const comparers = sort.map(comparer);
      if (group) comparers.unshift((a, b) => group(rows[a]) - group(rows[b]));
      const compare = comparers.reduce((first, then) => (a, b) => first(a, b) || then(a, b));
      const [{ field, direction }] = sort;
      order = lazySort(matches?.slice() ?? indexesUpTo(rows.length), {
        compare: (a, b) => compare(a, b) || a - b,
        ranks: data.column(field).ranks,
        // Ranks know nothing of groups, or of the developer's own order.
        sign: group || ownValue(options.compare, field) ? 0 : direction === 'desc' ? -1 : 1,
      });
    }
    orders.delete(key);
    orders.set(key, order);
    if (orders.size > 4) orders.delete(orders.keys().next().value!);
    return order;
  }

  return {
    ...data,
    work(state) {
      const { page, pageSize, sort, search } = state;
      const order = orders.get(queryKey(state, sort));
      const sorting = order ? 2 * order.unsortedAt((page - 1) * pageSize) : rows.length * sort.length;
      // A new search or filter looks at every row. Only a search of two letters or more is taken to leave few to sort.
      return queryKey(state) === lastQuery ? sorting : rows.length + (search[1] ? 0 : sorting);
    },
    page(asked) {
      const { sort = [], search = '', filters = {} } = asked;
      const matches = matching(search, filters);
      lastQuery = queryKey(asked);
      const total = matches?.length ?? rows.length;
      const pageSize = toWhole(asked.pageSize) || 10;
      const page = Math.min(toWhole(asked.page) || 1, Math.ceil(total / pageSize) || 1);
      const [start, end] = [(page - 1) * pageSize, page * pageSize];
      const indexes = sort[0]
        ? sorted(queryKey(asked, sort), sort, matches).slice(start, end)
        : matches?.subarray(start, end);
      return {
        ...locate({ page, pageSize }, { total }),
        rows: indexes ? Array.from(indexes, (index) => rows[index]) : rows.slice(start, end),
      } as PagedList<Row>;
    },
  };
}

/**
 * One page of an array: searched, filtered and in stable order, with blanks last. It sorts no more than
 * the page needs and leaves the array as it is. A page past the end gives the last page.
 */
export function paginate<Row>(
  rows: readonly Row[],
  state: Partial<ListState>,
  options: RowOptions = {},
): PagedList<Row> {
  if (!Array.isArray(rows)) throw new TypeError(`x-pager: rows must be an array; got ${typeof rows}.`);
  return indexRows<Row>(rows, options).page(state);
}
