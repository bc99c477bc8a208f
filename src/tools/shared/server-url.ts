// A list's search, filters and sort as its server spells them, for the work that the server does on the whole list.
import type { Dialect } from '../../core/dialects.js';
import { routeOf } from '../../core/hash-route.js';
import { sortParams } from '../../core/sort-terms.js';
import { LINK_PARAMS } from '../../core/state-params.js';
import type { ListState } from '../../core/types.js';
import { writeParam, writeParams } from '../../core/url.js';
import type { XTable } from '../../elements/table/table.js';
import { dialectOf, requestUrl } from '../../sources/api/request/url.js';
import { filterKey, holdsData } from './table.js';

/** A dialect's own parameters that only ask for a count in the reply. */
const ASKS_FOR_COUNT = /^(\$count=true|meta=filter_count)$/;

function dropParams(url: URL, names: (string | undefined)[], anyCase?: boolean): void {
  for (const name of names) writeParam(url, name ?? '', [], anyCase);
}

const pagingParams = ({ pageParam, sizeParam, cursorParam }: Dialect): (string | undefined)[] => [
  pageParam,
  sizeParam,
  cursorParam,
];

const sortingParams = ({ sortParam, manySuffix = '', orderParam }: Dialect): (string | undefined)[] => [
  sortParam,
  sortParam && sortParam + manySuffix,
  orderParam,
];

/** What `src` has in its own query narrows the list too, so it goes along. The target's own parameters come first. */
function apiUrl(table: XTable, target: URL, withSort: boolean): URL {
  const { sourceController: controller, src = '?', srcDialect, searchParam, defaultSort } = table;
  const dialect = dialectOf({ srcDialect, searchParam });
  const source = new URL(src, document.baseURI);
  dropParams(source, [...pagingParams(dialect), ...(withSort ? [] : sortingParams(dialect))]);
  dropParams(source, [...target.searchParams.keys()]);
  writeParams(target, source.search);

  const state: ListState = { ...table.state, page: 1, cursor: undefined, ...(!withSort && { sort: [] }) };
  const [row] = table.pageRows;
  const question = {
    ...controller.requestFor(state, new AbortController().signal),
    columns: controller.columns.authorFields,
    headers: controller.columns.all.map(({ field, header }) => ({ field, cell: header })),
    searchFields: table.searchFields as string[] | undefined,
    arrayLength: Array.isArray(row) ? row.length : undefined,
  };
  const params = ASKS_FOR_COUNT.test(dialect.params) ? '' : dialect.params;
  const options = { src: target.href, srcDialect, searchParam, defaultSort };
  return requestUrl(options, question, { ...dialect, pageParam: '', sizeParam: '', params });
}

/** A server drew its HTML for the page's own query. Defaults are spelled out, since another route may have none. */
function htmlUrl(table: XTable, target: URL, withSort: boolean): URL {
  const { href, format, state } = table.sourceController.list;
  const page = format.urlPart === 'hash' ? routeOf(new URL(href)) : new URL(href);
  const filters = LINK_PARAMS.filters(state, { ...format, defaultFilters: {} });
  for (const [name, values] of [...filters, ...sortParams(state.sort, format)]) {
    if (values.length > 0) writeParam(page, name, values, format.anyCase);
  }
  dropParams(page, [...pagingParams(format), ...(withSort ? [] : sortingParams(format))], format.anyCase);
  writeParams(target, page.search);
  return target;
}

const serverUrl = (table: XTable, href: string, withSort: boolean): URL =>
  (holdsData(table) ? apiUrl : htmlUrl)(table, new URL(href, document.baseURI), withSort);

/** `/orders.csv` gives `/orders.csv?sort=-total&status=open`. It throws for what the dialect cannot say. */
export const wholeListUrl = (table: XTable, href: string): URL => serverUrl(table, href, true);

/** `q=lamp&status=open`. It throws for what the dialect cannot say. */
export const matchingQuery = (table: XTable): string => serverUrl(table, '?', false).search.slice(1);

/** The same items for as long as a server is asked for the same rows, on any page and in any order. */
export function matchingInputs(table: XTable): unknown[] {
  // A page's URL may hold filters that only its server knows.
  const pageQuery = holdsData(table) ? '' : matchingQuery(table).split('&').sort().join('&');
  // Another `src`, `load` or dialect makes another source.
  return [table, table.sourceController.source, filterKey(table), pageQuery];
}
