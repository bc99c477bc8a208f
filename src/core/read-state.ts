import { filterName, parseFilter, unquote } from './filter-values.js';
import { type Settings, type UrlFormat, urlFormatOf } from './settings.js';
import { declaredSort, parseSort } from './sort-terms.js';
import { toWhole } from './text.js';
import type { ListState } from './types.js';
import { readParam, toUrl } from './url.js';

/** The path of a page under a path template. */
export const pagePath = (template: string, page: number | string): string =>
  toUrl(template.replaceAll('{page}', String(page))).pathname;

const bare = (path: string): string => path.replace(/\/$/, '').toLowerCase();

/** A size from a URL or a script, within the caps. */
export function allowedSize(value: unknown, { pageSize, maxPageSize, maxSize }: UrlFormat): number {
  const size = toWhole(value) || pageSize;
  return Math.min(size, maxSize, size === pageSize ? size : maxPageSize);
}

/** `readState` for settings that were already checked. */
export function parseState(url: URL, format: UrlFormat): ListState {
  const { pathTemplate, sortParam, manySuffix, sortFields, filterFields = [], canSort } = format;
  const all = (name: string): string[] => readParam(url, name, format.anyCase);

  const pageSize = allowedSize(format.fixedSize || all(format.sizeParam)[0], format);
  const position = toWhole(all(format.pageParam)[0])!;
  const page = pathTemplate
    ? url.pathname.match(/\d+/g)?.find((run) => bare(pagePath(pathTemplate, run)) === bare(url.pathname))
    : 1 + (format.offset ? Math.floor(position / pageSize) : position - format.firstPage);

  const sortValues = [...new Set([sortParam, sortParam + manySuffix])].flatMap(all);
  const sort = parseSort(sortValues, format, all(format.orderParam))
    .filter(
      ({ field }, at, terms) =>
        terms.findIndex((term) => term.field === field) === at &&
        (sortFields?.includes(field) ?? canSort?.(field) ?? true),
    )
    .slice(0, format.maxTerms);

  const [search = ''] = all(format.searchParam);
  const [cursor] = all(format.cursorParam);
  return {
    page: toWhole(page) || 1,
    pageSize,
    sort: sort[0] ? sort : declaredSort(format.defaultSort, format),
    search: (format.quoted ? unquote(search) : search).slice(0, 1000),
    filters: Object.fromEntries(
      filterFields
        .map((field) => [field, parseFilter(all(filterName(field, format)), format)] as const)
        .filter(([, values]) => values[0]),
    ),
    ...(cursor && { cursor }),
  };
}

/**
 * Reads a list's state from a URL. It never throws: junk means the default. Only the parameters that
 * `settings.filterFields` names are filters.
 */
export const readState = (url: string | URL, settings?: Settings): ListState =>
  parseState(toUrl(url), urlFormatOf(settings));
