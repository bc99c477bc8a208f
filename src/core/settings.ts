import { declaredFilters, defaultFiltersRule } from './default-filters.js';
import { DIALECT_FILES, missingFileMessage } from './dialect-files.js';
import { type Dialect, dialects } from './dialects.js';
import { filterName } from './filter-values.js';
import { flag, names, nonEmptyText, oneOf, resolve, text, toObject, when, whole } from './rules.js';
import type { Owner, Rule, Rules } from './rules.js';
import type { ListState, SortTerm } from './types.js';
import { warn } from './warn.js';

/** How a list keeps its state in a URL. */
export interface Settings {
  /** Name of the page parameter in the page's URL. It wins over the dialect's. @default page */
  pageParam?: string;
  /** Name of the size parameter in the page's URL. @default size */
  sizeParam?: string;
  /** Name of the sort parameter in the page's URL. @default sort */
  sortParam?: string;
  /** Name of the search parameter in the page's URL. @default q */
  searchParam?: string;
  /** Goes before each parameter name, filters too, so that several lists can share a page. */
  paramPrefix?: string;
  /** How the page's URL spells state: a dialect's name, or a dialect of your own. @default default */
  dialect?: string | Dialect;
  /** Where the state lives: in the page's `query`, or in that of a `hash` route, as in `#/orders?page=2`. @default query */
  urlPart?: 'query' | 'hash';
  /** Puts the page in the path, as in `/widgets/page/{page}/`. */
  pathTemplate?: string;
  /** The path of page 1 under a path template, as in `/widgets/`. */
  firstPath?: string;
  /** Links lead to this other route of the same origin, and carry the state. */
  action?: string;
  /** More parameters for every link, as in `tab=orders`. */
  params?: string | Record<string, string> | URLSearchParams;
  /** Rows on a page when the URL names no size. @default 10 */
  pageSize?: number;
  /** The cap on a size from the URL. @default 1000 */
  maxPageSize?: number;
  /** The order when the URL names none, as in `-population,name`. */
  defaultSort?: string | SortTerm[];
  /** The filters when the URL names none, as in `status=open`. A reader who clears one gets `?status=`. */
  defaultFilters?: string | Record<string, string[]>;
  /** Shift+click or Shift+Enter adds a header to the sort. */
  multiSort?: boolean;
  /**
   * What a click does: the browser follows the `link`; the URL changes in place by `push` or `replace`;
   * or with `none` the state stays in memory. It is `push` where `<x-table>` gets the rows itself.
   * @default link
   */
  navigation?: 'link' | 'push' | 'replace' | 'none';
  /** The URL to read in place of `location`, for a router or a server render that owns it. */
  url?: string | URL;
  /** The only fields that a URL may sort by. `<x-table>` works them out from its columns and rows. */
  sortFields?: string | string[];
  /** The parameters that are filters. `<x-filter>` adds the names of its controls. */
  filterFields?: string | string[];
}

/** Settings with what only the elements can know. */
interface ListSettings extends Settings {
  /** The list does not honour a size in the URL. */
  fixedSize?: boolean;
  /** The size may be `all`. */
  offersAll?: boolean;
  /** Each page goes under those before it. */
  loadsMore?: boolean;
  /** Tells the sort fields that the list has, where `sortFields` does not. */
  canSort?: (field: string) => boolean;
}

const dialectNames = (): string[] => [...new Set([...Object.keys(dialects), ...DIALECT_FILES])];

/** While a page is parsed, a dialect's script may be further down. */
const mayStillLoad = (): boolean => globalThis.document?.readyState === 'loading';

export const dialectRule: Rule = {
  allowed: `a dialect object or one of ${dialectNames().join(', ')}`,
  read: (value) => (dialectNames().includes(value as string) ? value : toObject(value)),
  caveat: (value) => (mayStillLoad() ? undefined : missingFileMessage(value)),
  fallback: 'default',
};

/** Its sort is spelled by templates or by a function, which can write a request but cannot read a URL. */
function isForRequestsOnly(dialect: unknown): boolean {
  const { sortParam, sortTerms, request }: Dialect = fullDialect(dialect as Dialect);
  return !sortParam && Boolean(sortTerms ?? request);
}

const requestsOnlyMessage = (dialect: unknown): string =>
  `${typeof dialect === 'string' ? `The dialect "${dialect}"` : 'This dialect'} spells only requests to an API, ` +
  "so the page's URL is in the default one. Give it to src-dialect, not to dialect.";

const pageDialectRule: Rule = {
  ...dialectRule,
  caveat: (value) => (isForRequestsOnly(value) ? requestsOnlyMessage(value) : dialectRule.caveat?.(value)),
};

export const settingRules: Rules<Settings> = {
  pageParam: nonEmptyText,
  sizeParam: nonEmptyText,
  sortParam: nonEmptyText,
  searchParam: nonEmptyText,
  paramPrefix: text,
  dialect: pageDialectRule,
  urlPart: oneOf(['query', 'hash'], 'query'),
  pathTemplate: when('a path such as /page/{page}/', (value) => /^\/.*{page}/.test(value as string)),
  firstPath: when('a path that starts with /', (value) => (value as string).startsWith('/')),
  action: nonEmptyText,
  params: when('a query such as tab=orders', (value) => Boolean(new URLSearchParams(value as string))),
  pageSize: whole(1, undefined, 10),
  maxPageSize: whole(1, undefined, 1000),
  defaultSort: when(
    'fields such as -price,name',
    (value) => typeof value === 'string' || (value as SortTerm[]).every((term) => term.field),
  ),
  defaultFilters: defaultFiltersRule,
  multiSort: flag,
  navigation: oneOf(['link', 'push', 'replace', 'none']),
  url: when('a URL', (value) => Boolean(typeof value === 'string' ? value : (value as URL).href)),
  sortFields: names,
  filterFields: names,
};

/** How a URL spells one list's state: the checked settings over their dialect, with the prefix on each parameter name. */
export type UrlFormat = Required<Dialect> &
  Omit<ListSettings, keyof Dialect | 'defaultFilters'> & {
    pageSize: number;
    maxPageSize: number;
    sortFields?: string[];
    filterFields?: string[];
    defaultFilters?: ListState['filters'];
    /** The `params` setting. */
    linkParams?: Settings['params'];
  };

/** Gives a dialect all its keys. */
export function fullDialect(dialect: string | Dialect = 'default'): Required<Dialect> {
  const keys = typeof dialect === 'string' ? dialects[dialect] : dialect;
  return { ...dialects.default, ...keys } as Required<Dialect>;
}

const PARAM_KEYS = [
  'pageParam',
  'sizeParam',
  'cursorParam',
  'sortParam',
  'orderParam',
  'searchParam',
  'filterParam',
] as const;

/** Adds the default filters, whose fields are filters with no need of `filterFields`. */
function withDefaultFilters(
  format: UrlFormat,
  declared: Settings['defaultFilters'],
  owner: Owner,
): UrlFormat {
  if (declared === undefined) return format;
  const defaultFilters = declaredFilters(declared, format);
  const stateParams = PARAM_KEYS.map((key) => format[key]);
  for (const field of Object.keys(defaultFilters)) {
    if (!stateParams.includes(filterName(field, format))) continue;
    warn(
      owner ?? settingRules,
      `default-filters takes only filters, and "${field}" is the search, sort or paging.`,
    );
    delete defaultFilters[field];
  }
  const filterFields = [...new Set([...(format.filterFields ?? []), ...Object.keys(defaultFilters)])];
  return { ...format, defaultFilters, filterFields };
}

/** The format that some settings describe. The nearest owner of settings comes first. */
export function urlFormatOf(...owners: Owner[]): UrlFormat {
  const settings = resolve(settingRules, ...owners);
  const dialect = fullDialect(isForRequestsOnly(settings.dialect) ? 'default' : settings.dialect);
  const format = { ...settings, ...dialect, linkParams: settings.params } as UrlFormat;
  for (const key of PARAM_KEYS) {
    const name = (settings as Dialect)[key] ?? dialect[key];
    format[key] = name && (settings.paramPrefix ?? '') + name;
  }
  return withDefaultFilters(format, settings.defaultFilters, owners[0]);
}
