import { locate } from '../core/position.js';
import { parseState } from '../core/read-state.js';
import { searchWords } from '../core/search-words.js';
import { type Settings, urlFormatOf } from '../core/settings.js';
import { toWhole } from '../core/text.js';
import type { ListState, Page, Position } from '../core/types.js';
import { localHref, toUrl } from '../core/url.js';
import { warn } from '../core/warn.js';
import { checkRows, indexRows, type RowOptions } from '../rows/row-index.js';
import { endedBy, queryOf, type QueryOptions, type RowsQuery, settingsOf } from './query.js';

/** What a database is asked. The sort's fields and the filters' names are yours; every other text is a user's. */
export interface ListQuery extends RowsQuery {
  /** The number of rows to skip. */
  offset: number;
  /** The most rows to return. */
  limit: number;
  /** The URL's cursor, if it has one. */
  cursor?: string;
}

type Later<T> = T | Promise<T>;

/** The options of `pagedList`. */
export interface PagedListOptions<Row> extends QueryOptions {
  /** Counts the matching rows. Without it, one extra row is asked for, to tell whether there is a next page. */
  count?: (query: ListQuery) => Later<number | bigint | string>;
  /** Gets one page: an array, or `{ rows, nextCursor, prevCursor }`. Or the whole list, as an array in memory. */
  rows: readonly Row[] | ((query: ListQuery) => Later<readonly Row[] | Page<Row>>);
}

/** One page, with what its links are made from. As JSON, it is a reply in the `default` dialect. */
export interface ServerList<Row = unknown> extends Position {
  /** The rows of the page. */
  rows: Row[];
  /** The page, size, sort, search and filters that were read from the URL. */
  state: ListState;
  /** The request's path and query. */
  url: string;
  /** The settings that the URL was read with, which the links use too. */
  settings: Settings;
}

/** A page's rows, and where they lie in the list. */
type FoundPage<Row> = Position & { rows: Row[] };

type GetRows<Row> = (query: ListQuery) => Later<readonly Row[] | Page<Row>>;

const SEARCHES_EVERY_FIELD =
  'pagedList searches every field of the rows, so a visitor can probe secrets such as a password hash. ' +
  "Name the fields to search, as in searchFields: ['name'].";

function pageOfArray<Row>(rows: readonly Row[], state: ListState, options: RowOptions): FoundPage<Row> {
  checkRows(rows);
  const isSearching = searchWords(state.search).length > 0;
  // The options, and often the rows, are made anew for each request. So the warning belongs to neither.
  if (isSearching && !options.searchFields) warn(pagedList, SEARCHES_EVERY_FIELD);
  return indexRows(rows, options).page(state);
}

function checkedTotal(counted: unknown): number {
  const total = toWhole(counted);
  if (total !== undefined) return total;
  throw new TypeError(`x-pager: count must give a whole number; got ${String(counted)}.`);
}

function checkedPage<Row>(answer: readonly Row[] | Page<Row>): Page<Row> {
  const found = (Array.isArray(answer) ? { rows: answer } : answer) as Page<Row> | undefined;
  if (found && Array.isArray(found.rows)) return found;
  throw new TypeError(`x-pager: rows must give an array or { rows }; got ${typeof answer}.`);
}

async function pageOfDatabase<Row>(
  getRows: GetRows<Row>,
  state: ListState,
  options: PagedListOptions<Row>,
): Promise<FoundPage<Row>> {
  const { count } = options;
  const { pageSize, cursor } = state;
  function queryFor(page: number): ListQuery {
    const range = { offset: (page - 1) * pageSize, limit: count ? pageSize : pageSize + 1 };
    return Object.assign(queryOf(state, options, range), cursor ? { cursor } : {});
  }

  // The offset must stay a whole number that a database can take.
  let page = Math.min(state.page, Math.floor(Number.MAX_SAFE_INTEGER / pageSize));
  let total: number | undefined;
  if (count) {
    total = checkedTotal(await count(queryFor(page)));
    const lastPage = Math.max(1, Math.ceil(total / pageSize));
    page = Math.min(page, lastPage);
  }

  const answer = await getRows(queryFor(page));
  const found = checkedPage(answer);
  const rows = found.rows.slice(0, pageSize);
  const known = { hasNext: found.rows.length > pageSize, total, ...found, rows };
  // A bare array was found by its offset, whatever cursor the URL has.
  const usedCursor = Array.isArray(answer) ? undefined : cursor;
  return { ...locate({ page, pageSize, cursor: usedCursor }, known), rows };
}

/** Reads a request's URL and gets that one page. A page past the end gives the last page, where there is a count. */
export async function pagedList<Row>(
  url: string | URL,
  options: PagedListOptions<Row>,
): Promise<ServerList<Row>> {
  const { rows, uniqueField } = options;
  const settings = settingsOf(options);
  const state = parseState(toUrl(url), urlFormatOf(settings));
  const asked = { ...state, sort: endedBy(state.sort, uniqueField) };

  const found =
    typeof rows === 'function'
      ? await pageOfDatabase(rows, asked, options)
      : pageOfArray(rows, asked, options);
  return { ...found, state: { ...state, page: found.page }, url: localHref(toUrl(url)), settings };
}
