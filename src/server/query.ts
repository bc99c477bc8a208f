// What a request asks of a whole list, whatever the page.
import { type Condition, conditionsOf } from '../core/conditions.js';
import { parseState } from '../core/read-state.js';
import { resolve } from '../core/rules.js';
import { searchWords } from '../core/search-words.js';
import { type Settings, settingRules, urlFormatOf } from '../core/settings.js';
import type { ListState, SortTerm } from '../core/types.js';
import { toUrl } from '../core/url.js';
import type { RowOptions } from '../rows/row-index.js';

/** Which rows a database is asked for, and in what order. The sort's fields and the filters' names are yours; every other text is a user's. */
export interface RowsQuery {
  /** The fields to sort by, ending with `uniqueField` if there is one. */
  sort: SortTerm[];
  /** The search as it was typed. */
  search: string;
  /** The search as words and phrases. */
  words: string[];
  /** The values of each filter by its name. */
  filters: ListState['filters'];
  /** The filters, each with its field and kind. It is not enumerable, so a spread or JSON of the query leaves it out. */
  conditions: Condition[];
}

/** How a list's URLs are read. Give the same to `pagedList`, `readQuery` and `readSelection`. */
export interface QueryOptions extends Settings, RowOptions {
  /** The fields that a URL may sort by. Any other is ignored. */
  sortable?: string[];
  /** A field that differs in every row. It ends every sort, so that pages never overlap. */
  uniqueField?: string;
}

export const settingsOf = (options: QueryOptions): Settings => ({
  ...resolve(settingRules, options),
  sortFields: options.sortable ?? options.sortFields ?? [],
});

/** A sort that ends with the unique field. Terms after that one could change nothing. */
export function endedBy(sort: SortTerm[], uniqueField?: string): SortTerm[] {
  if (!uniqueField) return sort;
  const at = sort.findIndex((term) => term.field === uniqueField);
  return at < 0 ? [...sort, { field: uniqueField, direction: 'asc' }] : sort.slice(0, at + 1);
}

/** The query of a state, after some keys of the caller's own. */
export function queryOf<More extends object>(
  { sort, search, filters }: ListState,
  { contains, types = {}, sortable = [] }: QueryOptions,
  more: More,
): More & RowsQuery {
  const fields = [...sortable, ...(contains ?? []), ...Object.keys(types)];
  const query = { ...more, sort, search, words: searchWords(search), filters } as More & RowsQuery;
  // Programs hand the whole query to a database client or make a cache key of it, and those must see no new key.
  return Object.defineProperty(query, 'conditions', {
    value: conditionsOf(filters, { contains, types, fields }),
  });
}

/** Reads the sort, search and filters of a URL as `pagedList` does, for work on the whole list: a file, a sum or facets. */
export function readQuery(url: string | URL, options: QueryOptions): RowsQuery {
  const state = parseState(toUrl(url), urlFormatOf(settingsOf(options)));
  return queryOf({ ...state, sort: endedBy(state.sort, options.uniqueField) }, options, {});
}
