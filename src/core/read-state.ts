import { ALL, MOST_AT_ONCE } from './all-rows.js';
import { defaultFilter } from './default-filters.js';
import { filterName, parseFilter, unquote } from './filter-values.js';
import { stateHolder } from './hash-route.js';
import { type Settings, type UrlFormat, urlFormatOf } from './settings.js';
import { declaredSort, parseSort } from './sort-terms.js';
import { toWhole } from './text.js';
import type { ListState, SortTerm } from './types.js';
import { readParam, toUrl } from './url.js';

const LONGEST_SEARCH = 1000;
/** Finding that no row has a field takes a pass over the rows, so a URL may ask about only so many. */
const MOST_SORT_FIELDS = 8;

/** The path of a page under a path template. */
export const pagePath = (template: string, page: number | string): string =>
  toUrl(template.replaceAll('{page}', String(page))).pathname;

/** The size of a page where the URL names none. */
export const defaultSize = ({ pageSize, maxSize }: UrlFormat): number => Math.min(pageSize, maxSize);

/** Whether a size stands for every row. */
export const isAll = (size: unknown, { offersAll }: UrlFormat): boolean =>
  Boolean(offersAll) && (size === ALL || size === MOST_AT_ONCE);

/** A size from a URL or a script, within the caps. The developer's own size may pass `maxPageSize`. */
export function allowedSize(value: unknown, format: UrlFormat): number {
  if (isAll(value, format)) return MOST_AT_ONCE;
  const size = toWhole(value);
  if (!size || size === format.pageSize) return defaultSize(format);
  return Math.min(size, format.maxSize, format.maxPageSize);
}

/** `/widgets/page/3/` gives 3 under `/widgets/page/{page}/`. */
function pageInPath(path: string, template: string): number | undefined {
  const bare = (text: string): string => text.replace(/\/$/, '').toLowerCase();
  const wanted = bare(path);
  return toWhole(path.match(/\d+/g)?.find((digits) => bare(pagePath(template, digits)) === wanted));
}

function readPage(url: URL, format: UrlFormat, pageSize: number): number | undefined {
  if (format.pathTemplate) return pageInPath(url.pathname, format.pathTemplate);
  const position = toWhole(readParam(url, format.pageParam, format.anyCase)[0]);
  if (position === undefined) return undefined;
  const pagesBefore = format.offset ? Math.floor(position / pageSize) : position - format.firstPage;
  return toWhole(pagesBefore + 1);
}

/** The first term for each field. */
function withoutRepeats(terms: SortTerm[]): SortTerm[] {
  const byField = new Map<string, SortTerm>();
  for (const term of terms) if (!byField.has(term.field)) byField.set(term.field, term);
  return [...byField.values()];
}

function knownTerms(terms: SortTerm[], { sortFields, canSort, maxTerms }: UrlFormat): SortTerm[] {
  if (sortFields) return terms.filter((term) => sortFields.includes(term.field));
  if (!canSort) return terms;
  return terms.slice(0, Math.max(maxTerms, MOST_SORT_FIELDS)).filter((term) => canSort(term.field));
}

function readSort(url: URL, format: UrlFormat): SortTerm[] {
  const { sortParam, manySuffix, orderParam, anyCase } = format;
  const names = manySuffix ? [sortParam, sortParam + manySuffix] : [sortParam];
  const values = names.flatMap((name) => readParam(url, name, anyCase));
  const terms = parseSort(values, format, readParam(url, orderParam, anyCase));
  const sort = knownTerms(withoutRepeats(terms), format).slice(0, format.maxTerms);
  return sort.length > 0 ? sort : declaredSort(format.defaultSort, format);
}

function readSearch(url: URL, { searchParam, anyCase, quoted }: UrlFormat): string {
  const [text = ''] = readParam(url, searchParam, anyCase);
  return (quoted ? unquote(text) : text).slice(0, LONGEST_SEARCH);
}

/** An empty parameter, as in `?status=`, clears a default filter. */
function readFilter(url: URL, field: string, format: UrlFormat): string[] {
  const given = readParam(url, filterName(field, format), format.anyCase);
  const values = parseFilter(given, format);
  return values.length > 0 || given.includes('') ? values : defaultFilter(field, format);
}

function readFilters(url: URL, format: UrlFormat): ListState['filters'] {
  const filters = (format.filterFields ?? []).map(
    (field) => [field, readFilter(url, field, format)] as const,
  );
  return Object.fromEntries(filters.filter(([, values]) => values.length > 0));
}

/** The state in the path and query of a URL. */
export function stateIn(url: URL, format: UrlFormat): ListState {
  const [size] = format.fixedSize ? [] : readParam(url, format.sizeParam, format.anyCase);
  const pageSize = allowedSize(size, format);
  const [cursor] = readParam(url, format.cursorParam, format.anyCase);
  return {
    page: readPage(url, format, pageSize) || 1,
    pageSize,
    sort: readSort(url, format),
    search: readSearch(url, format),
    filters: readFilters(url, format),
    ...(cursor && { cursor }),
  };
}

/** `readState` for settings that were already checked. */
export const parseState = (page: URL, format: UrlFormat): ListState =>
  stateIn(stateHolder(page, format), format);

/**
 * Reads a list's state from a URL. It never throws: junk means the default. Only the parameters that
 * `settings.filterFields` or `settings.defaultFilters` names are filters.
 */
export const readState = (url: string | URL, settings?: Settings): ListState =>
  parseState(toUrl(url), urlFormatOf(settings));
