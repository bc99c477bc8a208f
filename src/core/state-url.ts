import { filterName, quote, spellFilter } from './filter-values.js';
import { allowedSize, pagePath, parseState } from './read-state.js';
import { complain } from './rules.js';
import { type Settings, type Spelling, spellingOf } from './settings.js';
import { declaredSort, spellSort } from './sort-terms.js';
import { attempt, same, toWhole } from './text.js';
import type { ListState } from './types.js';
import { toUrl, writeParam, writeParams } from './url.js';

type Spelled = Record<keyof ListState, [name: string, values: string[]][]>;

/** The parameters of each part of a state. Defaults are left out, except from a request to an API. */
export function spellState(state: ListState, spelling: Spelling, explicit?: boolean): Spelled {
  const { page, pageSize, sort, search, filters, cursor } = state;
  const one = (name: string, shown: unknown, value: unknown): Spelled['page'] => [
    [name, shown ? [String(value)] : []],
  ];
  const spelledSort = spellSort(sort, spelling);
  const isDefault = same(spelledSort, spellSort(declaredSort(spelling.defaultSort, spelling), spelling));
  const position = spelling.offset ? (page - 1) * pageSize : page - 1 + spelling.firstPage;
  return {
    page: spelling.pathTemplate ? [] : one(spelling.pageParam, page > 1 || (explicit && !cursor), position),
    pageSize: one(spelling.sizeParam, explicit || pageSize !== allowedSize(0, spelling), pageSize),
    sort: isDefault ? spellSort([], spelling) : spelledSort,
    search: one(spelling.searchParam, search, spelling.quoted ? quote(search) : search),
    filters: (spelling.filterFields ?? []).map((field) => [
      filterName(field, spelling),
      spellFilter(Object.hasOwn(filters, field) ? [filters[field] ?? []].flat() : [], spelling),
    ]),
    cursor: one(spelling.cursorParam, cursor, cursor),
  };
}

/** The page that holds the first row of `from` once pages are `pageSize` long. */
export const pageAtSize = (from: Pick<ListState, 'page' | 'pageSize'>, pageSize: number): number =>
  Math.floor(((from.page - 1) * from.pageSize) / pageSize) + 1;

/** `stateUrl` for settings that were already checked. */
export function changeUrl(from: string | URL, change: Partial<ListState>, base: Spelling): URL {
  const url = toUrl(from);
  const filterFields = [...new Set([...(base.filterFields ?? []), ...Object.keys(change.filters ?? {})])];
  const spelling = { ...base, filterFields };
  const { action, pathTemplate, firstPath } = spelling;

  const given = { ...change };
  const before = parseState(url, spelling);
  const { sort = before.sort, search = before.search, filters = before.filters } = given;
  const pageSize = allowedSize(given.pageSize ?? before.pageSize, spelling);
  const after = { ...before, sort, search, filters };
  if (given.page !== undefined || !same(spellState(before, spelling), spellState(after, spelling)))
    given.cursor ??= undefined;
  if ('cursor' in given) given.page ??= 1;
  if (given.pageSize) given.page ??= pageAtSize(before, pageSize);
  const page = toWhole(given.page ?? before.page) || 1;

  const spelled = spellState({ ...after, page, pageSize, cursor: given.cursor }, spelling);
  for (const [key, params] of Object.entries(spelled)) {
    for (const [name, values] of key in given ? params : []) {
      if (!name && values[0]) complain(base, `The dialect has no parameter for ${key}.`);
      writeParam(url, name, values, spelling.anyCase);
    }
  }

  const route = action && attempt(() => new URL(action, url));
  if (route && route.protocol + route.host === url.protocol + url.host) {
    url.pathname = route.pathname;
    writeParams(url, route.search);
  } else if (action) {
    complain(base, `action must be a route of the same origin; got "${action}".`);
  }
  if (pathTemplate) url.pathname = pagePath((page < 2 && firstPath) || pathTemplate, page);
  writeParams(url, spelling.linkParams);
  return url;
}

/**
 * The URL after a change of state. All other parameters keep their bytes and order. A new sort, search
 * or filter leads to page 1 and a new size keeps the first row in view, unless the change names a page.
 */
export const stateUrl = (url: string | URL, change: Partial<ListState>, settings?: Settings): URL =>
  changeUrl(url, change, spellingOf(settings));
