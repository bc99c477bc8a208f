import { userError } from '../core/errors.js';
import type { Compare, SortTerm } from '../core/types.js';
import type { Ordering } from './lazy-sort.js';
import type { RowData } from './row-data.js';
import { optionFor, type RowAccess, type RowOptions } from './row-options.js';

/** Orders the rows at two indexes. */
type Comparer = (a: number, b: number) => number;

const signOf = ({ direction }: SortTerm): number => (direction === 'desc' ? -1 : 1);

function builtInComparer(term: SortTerm, data: RowData): Comparer {
  const { keys, compare } = data.column(term.field);
  const sign = signOf(term);
  return (a, b) => compare(keys[a], keys[b], sign);
}

/** Orders by the user's function, which never sees a blank: those go last as ever. */
function userComparer(
  term: SortTerm,
  userCompare: Compare,
  rows: readonly unknown[],
  data: RowData,
): Comparer {
  const { keys, compare } = data.column(term.field);
  const valueAt = data.value(term.field);
  const sign = signOf(term);
  return (a, b) => {
    if (keys[a] === undefined || keys[b] === undefined) return compare(keys[a], keys[b], sign);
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

/** The second comparer settles what the first leaves as a tie, or as NaN. */
function thenBy(first: Comparer, second: Comparer): Comparer {
  return (a, b) => first(a, b) || second(a, b);
}

/** The order for one sort term or more: by group, then term by term, then as the rows were given. */
export function orderingOf<Row>(
  sort: SortTerm[],
  rows: readonly Row[],
  data: RowData,
  { compare: userCompares, group }: Pick<RowOptions, 'compare'> & Pick<RowAccess<Row>, 'group'>,
): Ordering {
  const comparers = sort.map((term) => {
    const userCompare = optionFor(userCompares, term.field);
    return userCompare ? userComparer(term, userCompare, rows, data) : builtInComparer(term, data);
  });
  if (group) comparers.unshift((a, b) => group(rows[a]) - group(rows[b]));
  const compare = comparers.reduce(thenBy);

  const [firstTerm] = sort;
  // Ranks know nothing of groups, or of the user's own order.
  const ranksApply = !group && !optionFor(userCompares, firstTerm.field);
  return {
    compare: (a, b) => compare(a, b) || a - b,
    ranks: data.column(firstTerm.field).ranks,
    sign: ranksApply ? signOf(firstTerm) : 0,
  };
}
