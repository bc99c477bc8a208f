import type { HeaderOptions } from './options.js';
import type { UrlFormat } from './settings.js';
import { declaredSort } from './sort-terms.js';
import { sameJson } from './equal.js';
import type { SortTerm } from './types.js';

/** Where a header stands in a sort, and what a click on it asks for. */
export interface HeaderSort {
  /** The index of its first field among the sort's terms, or -1. */
  index: number;
  direction?: SortTerm['direction'];
  /** The label for what a click does. */
  action: 'sortAsc' | 'sortDesc' | 'sortNone';
  /** The sort after a click. */
  alone: SortTerm[];
  /** The sort after a click that keeps the other terms. */
  added: SortTerm[];
}

type Direction = SortTerm['direction'];

const reverse = (direction: Direction): Direction => (direction === 'asc' ? 'desc' : 'asc');

/** Where a header's fields stand in a sort, next to each other and in order, or -1. */
function indexIn(sort: SortTerm[], terms: SortTerm[]): number {
  if (terms.length === 0) return -1;
  return sort.findIndex((_, start) => terms.every((term, at) => sort[start + at]?.field === term.field));
}

/** The direction after a click, or undefined where the click clears the sort. */
function nextDirection(
  current: Direction | undefined,
  isDefaultSort: boolean,
  { initialDirection = 'asc', clearable }: HeaderOptions,
): Direction | undefined {
  if (!current) return initialDirection;
  // Where the list is in its default order, clearing would change nothing.
  const clears = clearable && current !== initialDirection && !isDefaultSort;
  return clears ? undefined : reverse(current);
}

/** A header's terms with the first in this direction. One that ran against the first still does. */
function pointed(field: string, terms: SortTerm[], direction: Direction, format: UrlFormat): SortTerm[] {
  return terms.map((term, at) => {
    if (format.verbatim && at > 0) return { field: field.split(',')[at], direction: 'asc' };
    const runsWithFirst = term.direction === terms[0].direction;
    return { field: term.field, direction: runsWithFirst ? direction : reverse(direction) };
  });
}

const ACTIONS = { asc: 'sortAsc', desc: 'sortDesc' } as const;

/** `field` is a header's own text, such as `city, name`. A field with a minus runs against the others. */
export function headerSort(
  field: string,
  sort: SortTerm[],
  options: HeaderOptions,
  format: UrlFormat,
): HeaderSort {
  const terms = declaredSort(field, format).slice(0, format.maxTerms);
  const index = indexIn(sort, terms);
  const direction = sort[index]?.direction;
  const isDefaultSort = sameJson(sort, declaredSort(format.defaultSort, format));
  const next = nextDirection(direction, isDefaultSort, options);

  const alone = next ? pointed(field, terms, next, format) : [];
  const others = sort.filter((other) => terms.every((term) => term.field !== other.field));
  const place = direction ? index : others.length;
  const added = [...others.slice(0, place), ...alone, ...others.slice(place)];
  return { index, direction, action: next ? ACTIONS[next] : 'sortNone', alone, added };
}
