import { userError } from '../core/errors.js';
import type { SortTerm } from '../core/types.js';
import type { Ordering } from './lazy-sort.js';
import type { RowData } from './read-rows.js';
import { optionFor } from './row-options.js';

/** Orders the rows at two indexes. */
type Comparer = (a: number, b: number) => number;

const signOf = ({ direction }: SortTerm): number => (direction === 'desc' ? -1 : 1);

/** A user's function never sees a blank: those go last as ever. */
function comparerOf(term: SortTerm, rows: readonly unknown[], data: RowData): Comparer {
  const { keys, compare } = data.column(term.field);
  const sign = signOf(term);
  const builtIn: Comparer = (a, b) => compare(keys[a], keys[b], sign);
  const userCompare = optionFor(data.options.compare, term.field);
  if (!userCompare) return builtIn;

  const valueAt = data.value(term.field);
  return (a, b) => {
    if (keys[a] === undefined || keys[b] === undefined) return builtIn(a, b);
    const valueA = valueAt(a);
    const valueB = valueAt(b);
    try {
      // The difference of two bigints is a bigint.
      return sign * Number(userCompare(valueA, valueB, rows[a], rows[b]));
    } catch (thrown) {
      throw userError(`compare of "${term.field}"`, thrown);
    }
  };
}

/** The order for one sort term or more: by group, then term by term, then as the rows were given. */
export function orderingOf<Row>(
  sort: SortTerm[],
  rows: readonly Row[],
  data: RowData,
  group?: (row: Row) => number,
): Ordering {
  const comparers = sort.map((term) => comparerOf(term, rows, data));
  if (group) comparers.unshift((a, b) => group(rows[a]) - group(rows[b]));
  // Each settles what those before it leave as a tie, or as NaN.
  const compare = comparers.reduce((first, second) => (a, b) => first(a, b) || second(a, b));

  const [firstTerm] = sort;
  // Ranks know nothing of groups, or of the user's own order.
  const ranksApply = !group && !optionFor(data.options.compare, firstTerm.field);
  return {
    compare: (a, b) => compare(a, b) || a - b,
    ranks: data.column(firstTerm.field).ranks,
    sign: ranksApply ? signOf(firstTerm) : 0,
  };
}
