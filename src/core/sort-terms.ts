import { fullDialect, type UrlFormat } from './settings.js';
import type { Dialect } from './dialects.js';
import { fill, unfill } from './text.js';
import type { SortTerm } from './types.js';

/** Reads the values of the sort parameter, and of the order parameter where the dialect has one. */
export function parseSort(values: string[], dialect: Required<Dialect>, orders: string[] = []): SortTerm[] {
  const { asc, desc, repeat, nest } = dialect;
  const directions = orders.join().split(',');
  return (repeat ? values : values.join().split(','))
    .flatMap((value, index) => {
      const falling = unfill(desc, value.trim());
      const fields = falling ?? unfill(asc, value.trim()) ?? value;
      const direction = falling !== undefined || /^desc$/i.test(directions[index]) ? 'desc' : 'asc';
      // Where a comma leads to the direction, several fields may share it: a,b,desc.
      return (desc.includes(',') ? fields.split(',') : [fields]).map((field): SortTerm => ({
        field: field.trim().replaceAll(nest, '.'),
        direction,
      }));
    })
    .filter((term) => term.field);
}

/** Reads a sort that a developer wrote, as in `-population, name`. */
export const declaredSort = (sort: string | SortTerm[] = '', { nest }: UrlFormat): SortTerm[] =>
  typeof sort === 'string' ? parseSort([sort], fullDialect({ nest })) : [...sort];

/** The parameters that spell a sort. A name with no values is to be removed. */
export function sortParams(sort: SortTerm[], format: UrlFormat): [string, string[]][] {
  const { sortParam, orderParam, manySuffix, repeat, nest, maxTerms } = format;
  const terms = sort.slice(0, maxTerms);
  const values = terms.map(({ field, direction }) =>
    fill(orderParam ? '{}' : format[direction === 'desc' ? direction : 'asc'], field.replaceAll('.', nest)),
  );
  const joined = (items: string[]): string[] => (repeat || !items.length ? items : [items.join()]);
  return [
    ...new Map([
      [sortParam, []],
      [sortParam + manySuffix, []],
      [sortParam + (terms[1] ? manySuffix : ''), joined(values)],
      [orderParam, orderParam ? joined(terms.map((term) => term.direction)) : []],
    ]),
  ];
}
