// The `default-filters` setting: the filters in force where a URL says nothing of them.
import { fieldOfName, type FilterFormat, parseFilter } from './filter-values.js';
import { type Rule, when } from './rules.js';
import type { ListState } from './types.js';

type Filters = ListState['filters'];

/** `status=open&tag=a`. Each part has a name and an equals sign. */
const isQuery = (text: string): boolean =>
  text === '' || text.split('&').every((pair) => pair.indexOf('=') > 0);

const isValue = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

const isFilters = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === '[object Object]' &&
  Object.values(value as object).every((values) => [values ?? []].flat().every(isValue));

export const defaultFiltersRule: Rule = when(
  'a query such as status=open&tag=new, or an object of arrays',
  (value) => (typeof value === 'string' ? isQuery(value) : isFilters(value)),
);

/** A query may be plain, as in `status=open`, or as the dialect spells it, as in `filter[status]=eq.open`. */
function entriesOfQuery(query: string, format: FilterFormat): [string, string[]][] {
  const params = new URLSearchParams(query.trim());
  const readValue = (value: string): string[] => {
    const spelled = parseFilter([value], format);
    return spelled.length > 0 ? spelled : [value];
  };
  return [...new Set(params.keys())].map((name) => [
    fieldOfName(name, format),
    params.getAll(name).flatMap(readValue),
  ]);
}

/** The setting as the filters of a state. */
export function declaredFilters(declared: string | Filters, format: FilterFormat): Filters {
  const given = typeof declared === 'string' ? entriesOfQuery(declared, format) : Object.entries(declared);
  const entries = given.map(([field, values]): [string, string[]] => [
    field,
    [values ?? []].flat().map(String).filter(Boolean),
  ]);
  return Object.fromEntries(entries.filter(([, values]) => values.length > 0));
}

/** A field's values where the URL has no parameter for it. */
export const defaultFilter = (
  field: string,
  { defaultFilters = {} }: { defaultFilters?: Filters },
): string[] => (Object.hasOwn(defaultFilters, field) ? [...defaultFilters[field]] : []);
