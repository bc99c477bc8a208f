import { locate } from '../core/position.js';
import { toWhole } from '../core/text.js';
import type { ListState, PagedList, SortTerm } from '../core/types.js';
import { countChoices } from './choice-counts.js';
import type { Getter } from './getter.js';
import { lazySort, type Ordering, type Sorted } from './lazy-sort.js';
import { isMatch, matcher, type Matches } from './matcher.js';
import { orderingOf } from './ordering.js';
import { type FieldChange, readRows } from './read-rows.js';
import type { RowData } from './row-data.js';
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
  state: Partial<ListState>;
}

const DEFAULT_PAGE_SIZE = 10;
const ORDERS_KEPT = 4;
/** Each term reads every row, and the terms may come from a URL. */
const MAX_SORT_TERMS = 8;

/** Equal for two states that match the same rows. */
const matchKey = ({ search = '', filters = {} }: Partial<ListState>): string =>
  JSON.stringify([search, filters]);

/** Equal for two states that give the same rows in the same order. */
const orderKey = (state: Partial<ListState>): string => matchKey(state) + JSON.stringify(state.sort);

function indexesUpTo(length: number): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

/** The page that a state asks for, or the last one if that is past the end. */
function pageWithin(state: Partial<ListState>, total: number): { page: number; pageSize: number } {
  const pageSize = toWhole(state.pageSize) || DEFAULT_PAGE_SIZE;
  const lastPage = Math.max(1, Math.ceil(total / pageSize));
  const askedPage = toWhole(state.page) || 1;
  return { page: Math.min(askedPage, lastPage), pageSize };
}

export function indexRows<Row>(
  rows: readonly Row[],
  options: RowOptions,
  access: RowAccess<Row> = {},
): RowIndex<Row> {
  const data = readRows(rows, options, access);
  const findMatches = matcher(data, options);
  let findOtherMatches = matcher(data, options);
  let shown: Partial<ListState> = {};
  /** The few latest orders, the newest last. */
  const orders = new Map<string, Order>();

  const orderingBy = (sort: SortTerm[]): Ordering =>
    orderingOf(sort, rows, data, { compare: options.compare, group: access.group });

  function startSorting(sort: SortTerm[], matches: Matches): Sorted {
    return lazySort(matches?.slice() ?? indexesUpTo(rows.length), orderingBy(sort));
  }

  function placeOf(row: Row, { search, filters, sort }: ListState): number {
    const matches = findMatches(search, filters) ?? indexesUpTo(rows.length);
    const place = matches.findIndex((index) => rows[index] === row);
    if (place < 0 || sort.length === 0) return place;
    const { compare } = orderingBy(sort);
    return matches.filter((index) => compare(index, matches[place]) < 0).length;
  }

  function keepAsNewest(key: string, order: Order): void {
    orders.delete(key);
    orders.set(key, order);
    const [oldestKey] = orders.keys();
    if (orders.size > ORDERS_KEPT) orders.delete(oldestKey);
  }

  function rowsBetween(start: number, end: number, state: Partial<ListState>, matches: Matches): Row[] {
    const rowAt = (index: number): Row => rows[index];
    if (!state.sort?.length) {
      return matches ? Array.from(matches.subarray(start, end), rowAt) : rows.slice(start, end);
    }
    const key = orderKey(state);
    const order = orders.get(key) ?? { ...startSorting(state.sort, matches), state };
    keepAsNewest(key, order);
    return Array.from(order.slice(start, end), rowAt);
  }

  function sortingWork(state: ListState): number {
    const order = orders.get(orderKey(state));
    if (!order) return rows.length * state.sort.length;
    // Halving a range again and again looks at each of its rows about twice.
    return 2 * order.unsortedAt((state.page - 1) * state.pageSize);
  }

  function peekMatches({ search = '', filters = {} }: Partial<ListState>): Matches {
    const isShown = matchKey({ search, filters }) === matchKey(shown);
    return (isShown ? findMatches : findOtherMatches)(search, filters);
  }

  function pageAmong(matches: Matches, state: Partial<ListState>): PagedList<Row> {
    const total = matches?.length ?? rows.length;
    const { page, pageSize } = pageWithin(state, total);
    const start = (page - 1) * pageSize;
    const onPage = rowsBetween(start, start + pageSize, state, matches);
    return { ...locate({ page, pageSize }, { total }), rows: onPage } as PagedList<Row>;
  }

  function keepsMatches(index: number, changes: FieldChange[]): boolean {
    const { search = '', filters = {} } = shown;
    const wasMatch = findMatches(search, filters)?.includes(index) ?? true;
    const outdated = changes.filter((change) => !data.update(index, change));
    if (outdated.length > 0 && Object.keys(filters).length > 0) return false;
    return isMatch(index, search, filters, data, options) === wasMatch;
  }

  function absorb(index: number, changes: FieldChange[]): boolean {
    if (!keepsMatches(index, changes)) return false;
    findOtherMatches = matcher(data, options);
    // A user's `compare` gets whole rows, so any edit may change its order.
    const mayMoveRow = ({ field }: SortTerm): boolean =>
      optionFor(options.compare, field) !== undefined || changes.some((change) => change.field === field);
    for (const [key, { state }] of orders) {
      if (matchKey(state) !== matchKey(shown) || state.sort?.some(mayMoveRow)) orders.delete(key);
    }
    return true;
  }

  return {
    absorb,
    has: data.has,
    column: data.column,
    placeOf,
    work(state) {
      if (matchKey(state) === matchKey(shown)) return sortingWork(state);
      // A new search or filter looks at every row. Two letters or more are taken to leave few to sort.
      const leavesFew = state.search.length > 1;
      return leavesFew ? rows.length : rows.length + sortingWork(state);
    },
    page(state) {
      const { search = '', filters = {} } = state;
      const matches = findMatches(search, filters);
      shown = state;
      return pageAmong(matches, state);
    },
    peek: (state) => pageAmong(peekMatches(state), state),
    count(field, values, state, text) {
      const indexes = peekMatches(state) ?? indexesUpTo(rows.length);
      const looked: RowData = text ? { ...data, text: () => (index) => text(rows[index]) } : data;
      return countChoices(field, values, indexes, looked, options);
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
