import type { XTable } from '../../elements/table/table.js';
import { isFiltered, type Matches } from './census.js';
import type { Selected } from './selected.js';

/** How a selection stands to the rows that match. */
export interface Tally {
  /** How many selected values the search and filters hide. Over a server, that may not be known. */
  hidden: number | 'unknown';
  /** There may be matching rows that are not selected. */
  hasMore: boolean;
  /** How many values match, where that is known. */
  matching?: number;
}

/** Makes tallies. It goes through the selection only when that, or what is known to match, has changed. */
export function tallier(selected: Selected): (table: XTable, matches: Matches) => Tally {
  let counted: unknown[] = [];
  let outside = 0;

  return (table, { values, isComplete }) => {
    const inputs = [selected.revision, values, values.size];
    if (inputs.some((input, at) => input !== counted[at])) outside = selected.outside(values).length;
    counted = inputs;

    const matching = isComplete ? values.size : table.matchCount;
    const hasMore = selected.values.size - outside < (matching ?? Infinity);
    if (outside === 0 || !isFiltered(table)) return { hidden: 0, hasMore, matching };
    return { hidden: isComplete ? outside : 'unknown', hasMore, matching };
  };
}
