import type { Dialect } from './dialects.js';
import { fullDialect, type UrlFormat } from './settings.js';
import { fill, unfill } from './text.js';
import type { SortTerm } from './types.js';
import type { Param } from './url.js';

/** One value of the sort parameter, such as `-name`. `order` is its direction, where the dialect keeps that apart. */
function parseTerms(value: string, order: string | undefined, dialect: Required<Dialect>): SortTerm[] {
  const { asc, desc, nest } = dialect;
  const descending = unfill(desc, value.trim());
  const text = descending ?? unfill(asc, value.trim()) ?? value;
  const direction = descending !== undefined || order?.toLowerCase() === 'desc' ? 'desc' : 'asc';
  // Where a comma leads to the direction, several fields may share it: a,b,desc.
  const fields = desc.includes(',') ? text.split(',') : [text];
  return fields.map((field) => ({ field: field.trim().replaceAll(nest, '.'), direction }));
}

const commaItems = (values: string[]): string[] => values.flatMap((value) => value.split(','));

/** Reads the values of the sort parameter, and of the order parameter where the dialect has one. */
export function parseSort(values: string[], dialect: Required<Dialect>, orders: string[] = []): SortTerm[] {
  const directions = commaItems(orders);
  const items = dialect.repeat ? values : commaItems(values);
  return items.flatMap((item, at) => parseTerms(item, directions[at], dialect)).filter((term) => term.field);
}

/** Reads a sort that a developer wrote, as in `-population, name`. */
export function declaredSort(sort: string | SortTerm[] | undefined, { nest }: UrlFormat): SortTerm[] {
  if (!sort) return [];
  return typeof sort === 'string' ? parseSort([sort], fullDialect({ nest })) : [...sort];
}

function formatTerm({ field, direction }: SortTerm, { asc, desc, nest, orderParam }: UrlFormat): string {
  const name = field.replaceAll('.', nest);
  if (orderParam) return name;
  return fill(direction === 'desc' ? desc : asc, name);
}

/** The parameters that spell a sort. */
export function sortParams(sort: SortTerm[], format: UrlFormat): Param[] {
  const { sortParam, orderParam, manySuffix, repeat, maxTerms } = format;
  const terms = sort.slice(0, maxTerms);
  const valuesOf = (items: string[]): string[] => (repeat || items.length === 0 ? items : [items.join(',')]);

  // The name for one term and the name for several are both listed, so that the one not in use is removed.
  const params = new Map<string, string[]>([
    [sortParam, []],
    [sortParam + manySuffix, []],
  ]);
  const name = terms.length > 1 ? sortParam + manySuffix : sortParam;
  params.set(name, valuesOf(terms.map((term) => formatTerm(term, format))));
  if (orderParam) params.set(orderParam, valuesOf(terms.map((term) => term.direction)));
  return [...params];
}
