import { ALL } from './all-rows.js';
import { defaultFilter } from './default-filters.js';
import { sameJson } from './equal.js';
import { filterName, formatFilter, quote } from './filter-values.js';
import { defaultSize, isAll } from './read-state.js';
import type { UrlFormat } from './settings.js';
import { declaredSort, sortParams } from './sort-terms.js';
import type { ListState, SortTerm } from './types.js';
import type { Param } from './url.js';

const single = (name: string, value?: string | number): Param[] => [
  [name, value === undefined || value === '' ? [] : [String(value)]],
];

/** The page's number as the dialect counts, or the number of rows before it. */
const positionOf = ({ page, pageSize }: ListState, { offset, firstPage }: UrlFormat): number =>
  offset ? (page - 1) * pageSize : page - 1 + firstPage;

function sizeUnlessDefault(size: number, format: UrlFormat): number | string | undefined {
  if (size === defaultSize(format)) return undefined;
  return isAll(size, format) ? ALL : size;
}

function sortUnlessDefault(sort: SortTerm[], format: UrlFormat): Param[] {
  const params = sortParams(sort, format);
  const isDefault = sameJson(params, sortParams(declaredSort(format.defaultSort, format), format));
  return isDefault ? sortParams([], format) : params;
}

/** The order of a filter's values means nothing. */
const sortedSet = (values: string[]): string[] => [...new Set(values.map(String).filter(Boolean))].sort();

/** No parameter stands for the default, so it takes an empty one to clear a filter that has a default. */
function filterUnlessDefault(field: string, values: string[], format: UrlFormat): string[] {
  if (sameJson(sortedSet(values), sortedSet(defaultFilter(field, format)))) return [];
  const spelled = formatFilter(values, format);
  return spelled.length > 0 ? spelled : [''];
}

function filterParams(filters: ListState['filters'], format: UrlFormat): Param[] {
  return (format.filterFields ?? []).map((field) => {
    // A script may give one value with no array around it.
    const values = Object.hasOwn(filters, field) ? [filters[field] ?? []].flat() : [];
    return [filterName(field, format), filterUnlessDefault(field, values, format)];
  });
}

/** The parameters that spell each part of a state in a link, which leaves out what is the default. */
export const LINK_PARAMS: Record<keyof ListState, (state: ListState, format: UrlFormat) => Param[]> = {
  page: (state, format) =>
    format.pathTemplate
      ? []
      : single(format.pageParam, state.page > 1 ? positionOf(state, format) : undefined),
  pageSize: ({ pageSize }, format) => single(format.sizeParam, sizeUnlessDefault(pageSize, format)),
  sort: ({ sort }, format) => sortUnlessDefault(sort, format),
  search: ({ search }, format) =>
    single(format.searchParam, search && format.quoted ? quote(search) : search),
  filters: ({ filters }, format) => filterParams(filters, format),
  cursor: ({ cursor }, format) => single(format.cursorParam, cursor || undefined),
};

/** A request to an API names its position and size, since the server's defaults may differ. */
export function positionParams(state: ListState, format: UrlFormat): Param[] {
  // Beside a cursor, the first page's number would contradict it.
  const isNumbered = !state.cursor || state.page > 1;
  return [
    ...(isNumbered ? single(format.pageParam, positionOf(state, format)) : []),
    ...single(format.sizeParam, state.pageSize),
  ];
}
