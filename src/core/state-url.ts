import { filterName, quote, formatFilter } from './filter-values.js';
import { allowedSize, pagePath, parseState } from './read-state.js';
import { warn } from './warn.js';
import { type Settings, type UrlFormat, urlFormatOf } from './settings.js';
import { declaredSort, sortParams } from './sort-terms.js';
import { attempt } from './attempt.js';
import { sameJson } from './equal.js';
import { toWhole } from './text.js';
import type { ListState } from './types.js';
import { toUrl, writeParam, writeParams } from './url.js';

type Spelled = Record<keyof ListState, [name: string, values: string[]][]>;

/** The parameters of each part of a state. Defaults are left out, except from a request to an API. */
export function stateParams(state: ListState, format: UrlFormat, explicit?: boolean): Spelled {
  const { page, pageSize, sort, search, filters, cursor } = state;
  const one = (name: string, shown: unknown, value: unknown): Spelled['page'] => [
    [name, shown ? [String(value)] : []],
  ];
  const spelledSort = sortParams(sort, format);
  const isDefault = sameJson(spelledSort, sortParams(declaredSort(format.defaultSort, format), format));
  const position = format.offset ? (page - 1) * pageSize : page - 1 + format.firstPage;
  return {
    page: format.pathTemplate ? [] : one(format.pageParam, page > 1 || (explicit && !cursor), position),
    pageSize: one(format.sizeParam, explicit || pageSize !== allowedSize(0, format), pageSize),
    sort: isDefault ? sortParams([], format) : spelledSort,
    search: one(format.searchParam, search, format.quoted ? quote(search) : search),
    filters: (format.filterFields ?? []).map((field) => [
      filterName(field, format),
      formatFilter(Object.hasOwn(filters, field) ? [filters[field] ?? []].flat() : [], format),
    ]),
    cursor: one(format.cursorParam, cursor, cursor),
  };
}

/** The page that holds the first row of `from` once pages are `pageSize` long. */
export const pageAtSize = (from: Pick<ListState, 'page' | 'pageSize'>, pageSize: number): number =>
  Math.floor(((from.page - 1) * from.pageSize) / pageSize) + 1;

/** `stateUrl` for settings that were already checked. */
export function changeUrl(from: string | URL, change: Partial<ListState>, base: UrlFormat): URL {
  const url = toUrl(from);
  const filterFields = [...new Set([...(base.filterFields ?? []), ...Object.keys(change.filters ?? {})])];
  const format = { ...base, filterFields };
  const { action, pathTemplate, firstPath } = format;

  const given = { ...change };
  const before = parseState(url, format);
  const { sort = before.sort, search = before.search, filters = before.filters } = given;
  const pageSize = allowedSize(given.pageSize ?? before.pageSize, format);
  const after = { ...before, sort, search, filters };
  if (given.page !== undefined || !sameJson(stateParams(before, format), stateParams(after, format)))
    given.cursor ??= undefined;
  if ('cursor' in given) given.page ??= 1;
  if (given.pageSize) given.page ??= pageAtSize(before, pageSize);
  const page = toWhole(given.page ?? before.page) || 1;

  const spelled = stateParams({ ...after, page, pageSize, cursor: given.cursor }, format);
  for (const [key, params] of Object.entries(spelled)) {
    for (const [name, values] of key in given ? params : []) {
      if (!name && values[0]) warn(base, `The dialect has no parameter for ${key}.`);
      writeParam(url, name, values, format.anyCase);
    }
  }

  const route = action && attempt(() => new URL(action, url));
  if (route && route.protocol + route.host === url.protocol + url.host) {
    url.pathname = route.pathname;
    writeParams(url, route.search);
  } else if (action) {
    warn(base, `action must be a route of the same origin; got "${action}".`);
  }
  if (pathTemplate) url.pathname = pagePath((page < 2 && firstPath) || pathTemplate, page);
  writeParams(url, format.linkParams);
  return url;
}

/**
 * The URL after a change of state. All other parameters keep their bytes and order. A new sort, search
 * or filter leads to page 1 and a new size keeps the first row in view, unless the change names a page.
 */
export const stateUrl = (url: string | URL, change: Partial<ListState>, settings?: Settings): URL =>
  changeUrl(url, change, urlFormatOf(settings));
