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
  nextTitle: 'sortAsc' | 'sortDesc' | 'sortNone';
  /** The sort after a click. */
  alone: SortTerm[];
  /** The sort after a click that keeps the other terms. */
  added: SortTerm[];
}

const reverse = (direction: string): SortTerm['direction'] => (direction === 'asc' ? 'desc' : 'asc');

/** `field` is a header's own text, such as `city, name`. A field with a minus runs against the others. */
export function headerSort(
  field: string,
  sort: SortTerm[],
  options: HeaderOptions,
  format: UrlFormat,
): HeaderSort {
  const { initialDirection = 'asc', clearable } = options;
  const own = declaredSort(field, format).slice(0, format.maxTerms);
  const index = sort.findIndex(
    (_, start) => own[0] && own.every((term, at) => sort[start + at]?.field === term.field),
  );
  const direction = sort[index]?.direction;

  // Where this header's turn is the default order, clearing would change nothing.
  const clears =
    clearable &&
    direction === reverse(initialDirection) &&
    !sameJson(sort, declaredSort(format.defaultSort, format));
  const nextDirection = clears ? undefined : direction ? reverse(direction) : initialDirection;

  const alone = own.flatMap((term, at): SortTerm[] => {
    if (!nextDirection) return [];
    if (format.verbatim && at) return [{ field: field.split(',')[at], direction: 'asc' }];
    return [
      { ...term, direction: term.direction === own[0].direction ? nextDirection : reverse(nextDirection) },
    ];
  });
  const added = sort.filter((term) => own.every((mine) => mine.field !== term.field));
  added.splice(direction ? index : added.length, 0, ...alone);
  const nextTitle = clears ? 'sortNone' : nextDirection === 'asc' ? 'sortAsc' : 'sortDesc';
  return { index, direction, nextTitle, alone, added };
}
