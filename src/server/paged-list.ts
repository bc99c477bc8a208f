import { locate } from '../core/position.js';
import { parseState } from '../core/read-state.js';
import { resolve } from '../core/rules.js';
import { searchWords } from '../core/search-words.js';
import { type Settings, settingRules, urlFormatOf } from '../core/settings.js';
import { toWhole } from '../core/text.js';
import type { ListState, Page, Position, SortTerm } from '../core/types.js';
import { localHref, toUrl } from '../core/url.js';
import { paginate, type RowOptions } from '../rows/row-index.js';

/** What a database is asked. The sort's fields and the filters' names are yours; every other text is a user's. */
export interface ListQuery {
  offset: number;
  limit: number;
  sort: SortTerm[];
  search: string;
  /** The search as words and phrases. */
  words: string[];
  filters: ListState['filters'];
  cursor?: string;
}

type Later<T> = T | Promise<T>;

export interface PagedListOptions<Row> extends Settings, RowOptions {
  /** The fields that a URL may sort by. Any other is ignored. */
  sortable?: string[];
  /** A field that differs in every row. It ends every sort, so that pages never overlap. */
  uniqueField?: string;
  /** Counts the matching rows. Without it, one extra row is asked for, to tell whether there is a next page. */
  count?: (query: ListQuery) => Later<number | bigint | string>;
  /** Gets one page: an array, or `{ rows, nextCursor, prevCursor }`. Or the whole list, as an array in memory. */
  rows: readonly Row[] | ((query: ListQuery) => Later<readonly Row[] | Page<Row>>);
}

/** One page, with what its links are made from. As JSON, it is a reply in the `default` dialect. */
export interface ServerList<Row = unknown> extends Position {
  rows: Row[];
  state: ListState;
  /** The request's path and query. */
  url: string;
  settings: Settings;
}

function endedBy(sort: SortTerm[], uniqueField?: string): SortTerm[] {
  if (!uniqueField) return sort;
  const at = sort.findIndex((term) => term.field === uniqueField);
  return at < 0 ? [...sort, { field: uniqueField, direction: 'asc' }] : sort.slice(0, at + 1);
}

/** Reads a request's URL and gets that one page. A page past the end gives the last page, where there is a count. */
export async function pagedList<Row>(
  url: string | URL,
  options: PagedListOptions<Row>,
): Promise<ServerList<Row>> {
  const { rows, count, sortable, uniqueField } = options;
  const settings = { ...resolve(settingRules, options), sortFields: sortable ?? options.sortFields ?? [] };
  const state = parseState(toUrl(url), urlFormatOf(settings));
  const { pageSize, search, filters, cursor } = state;
  const sort = endedBy(state.sort, uniqueField);
  const listOf = (page: Position, shown: readonly Row[]): ServerList<Row> => ({
    ...page,
    rows: [...shown],
    state: { ...state, page: page.page },
    url: localHref(toUrl(url)),
    settings,
  });

  if (typeof rows !== 'function') {
    const page = paginate(rows, { ...state, sort }, options);
    return listOf(page, page.rows);
  }

  const queryFor = (page: number): ListQuery => ({
    offset: (page - 1) * pageSize,
    limit: count ? pageSize : pageSize + 1,
    sort,
    search,
    words: searchWords(search),
    filters,
    ...(cursor && { cursor }),
  });
  // The offset must stay a whole number that a database can take.
  let page = Math.min(state.page, Math.floor(Number.MAX_SAFE_INTEGER / pageSize));
  let total: number | undefined;
  if (count) {
    const counted = await count(queryFor(page));
    total = toWhole(counted);
    if (total === undefined)
      throw new TypeError(`x-pager: count must give a whole number; got ${String(counted)}.`);
    page = Math.min(page, Math.ceil(total / pageSize) || 1);
  }

  const answer = await rows(queryFor(page));
  const found = (Array.isArray(answer) ? { rows: answer } : answer) as Page<Row> | undefined;
  if (!Array.isArray(found?.rows))
    throw new TypeError(`x-pager: rows must give an array or { rows }; got ${typeof answer}.`);
  const shown = (found.rows as Row[]).slice(0, pageSize);
  const known = { hasNext: found.rows.length > pageSize, total, ...found, rows: shown };
  return listOf(locate({ page, pageSize, cursor: found === answer ? cursor : undefined }, known), shown);
}
