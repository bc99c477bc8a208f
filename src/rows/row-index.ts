import { locate } from '../core/position.js';
import { toWhole } from '../core/text.js';
import type { ListState, PagedList, SortTerm } from '../core/types.js';
import { countChoices } from './choice-counts.js';
import type { Getter } from './fields.js';
import { lazySort, type Sorted } from './lazy-sort.js';
import { findMatches, isMatch, type Matches, type Query } from './matcher.js';
import { orderingOf } from './ordering.js';
import { type FieldChange, readRows, type RowData } from './read-rows.js';
import { optionFor, type RowAccess, type RowOptions } from './row-options.js';

export type { RowAccess, RowOptions };

/** Answers any state from one array, and keeps the work that a later state can use. The array is never changed. */
export interface RowIndex<Row> extends Pick<RowData, 'has' | 'column'> {
  page(state: Partial<ListState>): PagedList<Row>;
  /** The same for a state that is not to be shown. The matches of the one on screen are kept. */
  peek(state: Partial<ListState>): PagedList<Row>;
  /** How many of a state's rows each value of a filter would choose. `text` reads a cell, if that has a new look. */
  count(field: string, values: string[], state: ListState, text?: Getter<Row>): number[];
  /** How many rows come before one under a state's order and filters, or -1 if it is not among them. */
  placeOf(row: Row, state: ListState): number;
  /** About how many rows a state would make it look at. */
  work(state: ListState): number;
  /** Takes in an edit of one row, and keeps the work that still holds. After false, the rows need a new index. */
  absorb(index: number, changes: FieldChange[]): boolean;
}

/** The matches of a state, in its order. */
interface Order extends Sorted {
  sort: SortTerm[];
  query: Query;
}

const DEFAULT_PAGE_SIZE = 10;
const ORDERS_KEPT = 4;
/** Each term reads every row, and the terms may come from a URL. */
const MAX_SORT_TERMS = 8;

/** Equal for two states that match the same rows. */
const matchKey = ({ search = '', filters = {} }: Query): string => JSON.stringify([search, filters]);

/** Equal for two states that give the same rows in the same order. */
const orderKey = (state: Partial<ListState>): string => matchKey(state) + JSON.stringify(state.sort);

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
  const data = readRows(rows, options, access);
  let shown = findMatches({}, data);
  let peeked: Matches | undefined;
  /** The few latest orders, the newest last. */
  const orders = new Map<string, Order>();

  const isShown = (query: Query): boolean => matchKey(query) === matchKey(shown.query);
  const peekMatches = (query: Query): Matches =>
    isShown(query) ? shown : (peeked = findMatches(query, data, peeked));
  const indexesOf = ({ indexes }: Matches): Uint32Array => indexes ?? indexesUpTo(rows.length);

  function orderOf(matches: Matches, sort: SortTerm[]): Order {
    const key = orderKey({ ...matches.query, sort });
    const order = orders.get(key) ?? {
      ...lazySort(matches.indexes?.slice() ?? indexesOf(matches), orderingOf(sort, rows, data, access.group)),
      sort,
      query: matches.query,
    };
    orders.delete(key);
    orders.set(key, order);
    const [oldestKey] = orders.keys();
    if (orders.size > ORDERS_KEPT) orders.delete(oldestKey);
    return order;
  }

  /** The page that a state asks for, or the last one if that is past the end. */
  function pageAmong(matches: Matches, state: Partial<ListState>): PagedList<Row> {
    const total = matches.indexes?.length ?? rows.length;
    const pageSize = toWhole(state.pageSize) || DEFAULT_PAGE_SIZE;
    const page = Math.min(toWhole(state.page) || 1, Math.ceil(total / pageSize) || 1);
    const [start, end] = [(page - 1) * pageSize, page * pageSize];
    const indexes = (state.sort?.length ? orderOf(matches, state.sort) : matches.indexes)?.slice(start, end);
    const onPage = indexes ? Array.from(indexes, (index) => rows[index]) : rows.slice(start, end);
    return { ...locate({ page, pageSize }, { total }), rows: onPage } as PagedList<Row>;
  }

  return {
    has: data.has,
    column: data.column,
    page: (state) => pageAmong((shown = findMatches(state, data, shown)), state),
    peek: (state) => pageAmong(peekMatches(state), state),
    count(field, values, state, text) {
      const looked: RowData = text ? { ...data, text: () => (index) => text(rows[index]) } : data;
      return countChoices(field, values, indexesOf(peekMatches(state)), looked);
    },
    placeOf(row, state) {
      const indexes = indexesOf(peekMatches(state));
      const place = indexes.findIndex((index) => rows[index] === row);
      if (place < 0 || state.sort.length === 0) return place;
      const { compare } = orderingOf(state.sort, rows, data, access.group);
      return indexes.filter((index) => compare(index, indexes[place]) < 0).length;
    },
    work(state) {
      const unsorted = orders.get(orderKey(state))?.unsortedAt((state.page - 1) * state.pageSize);
      // Halving a range again and again looks at each of its rows about twice.
      const sorting = unsorted === undefined ? rows.length * state.sort.length : 2 * unsorted;
      if (isShown(state)) return sorting;
      // A new search or filter looks at every row. Two letters or more are taken to leave few to sort.
      return rows.length + (state.search.length > 1 ? 0 : sorting);
    },
    absorb(index, changes) {
      const outdated = changes.filter((change) => !data.update(index, change));
      if (outdated.length > 0 && Object.keys(shown.query.filters).length > 0) return false;
      if (isMatch(index, shown, data) !== (shown.indexes?.includes(index) ?? true)) return false;

      peeked = undefined;
      // A user's `compare` gets whole rows, so any edit may change its order.
      const mayMoveRow = ({ field }: SortTerm): boolean =>
        optionFor(options.compare, field) !== undefined || changes.some((change) => change.field === field);
      for (const [key, order] of orders) {
        if (!isShown(order.query) || order.sort.some(mayMoveRow)) orders.delete(key);
      }
      return true;
    },
  };
}

/** For rows that come straight from a user. */
export function checkRows(rows: unknown): void {
  if (!Array.isArray(rows)) throw new TypeError(`x-pager: rows must be an array; got ${typeof rows}.`);
}

/**
 * One page of an array: searched, filtered and in stable order, with blanks last. It sorts no more than
 * the page needs and leaves the array as it is. A page past the end gives the last page. Sort terms past
 * the eighth are ignored.
 */
export function paginate<Row>(
  rows: readonly Row[],
  state: Partial<ListState>,
  options: RowOptions = {},
): PagedList<Row> {
  checkRows(rows);
  const sort = state.sort?.slice(0, MAX_SORT_TERMS);
  return indexRows(rows, options).page({ ...state, sort });
}
