import { sameItems, sameJson } from '../core/equal.js';
import type { ListState } from '../core/types.js';
import { filterTests } from './filters.js';
import { hasNumberMark } from './number-spellings.js';
import type { RowData, RowTest } from './read-rows.js';
import { foldedWords, searchTests } from './search.js';

export type Query = Partial<Pick<ListState, 'search' | 'filters'>>;

/** The rows that match a search and filters. */
export interface Matches {
  query: Required<Query>;
  words: string[];
  /** Undefined where all the rows match. */
  indexes?: Uint32Array;
}

/** Those of the matches that also pass a test. */
function keep(matches: Uint32Array | undefined, rowCount: number, test: RowTest): Uint32Array {
  const kept = new Uint32Array(matches?.length ?? rowCount);
  let count = 0;
  for (let at = 0; at < kept.length; at++) {
    const index = matches ? matches[at] : at;
    if (!test(index)) continue;
    kept[count] = index;
    count++;
  }
  return kept.slice(0, count);
}

/** Whether new words can only match rows that the old ones did, as when `oa` becomes `oak`. */
function narrows(oldWords: string[], words: string[], { options }: RowData): boolean {
  // One more word widens a search for any word.
  if (options.match === 'any' && words.length !== oldWords.length) return false;
  // A mark brings in more spellings of each number: `1.250.3` finds 1250300, which `1.250` did not.
  if (words.some(hasNumberMark)) return oldWords.length === 0;
  return oldWords.every((oldWord, at) => words[at]?.includes(oldWord));
}

/** Whether one row matches. */
export function isMatch(index: number, { query, words }: Matches, data: RowData): boolean {
  return [...filterTests(query.filters, data), ...searchTests(words, data)].every((test) => test(index));
}

/** After the `last` matches, a repeat costs nothing, and one more keystroke only narrows them. */
export function findMatches({ search = '', filters = {} }: Query, data: RowData, last?: Matches): Matches {
  // A copy, since the caller may change its state.
  const query = { search, filters: JSON.parse(JSON.stringify(filters)) as typeof filters };
  const words = foldedWords(search, data.lang);
  const earlier = sameJson(last?.query.filters, filters) ? last : undefined;
  if (earlier && sameItems(earlier.words, words)) return { ...earlier, query };

  const canNarrow = earlier && narrows(earlier.words, words, data);
  let indexes = canNarrow ? earlier.indexes : undefined;
  for (const test of [...(canNarrow ? [] : filterTests(filters, data)), ...searchTests(words, data)]) {
    indexes = keep(indexes, data.length, test);
  }
  return { query, words, indexes };
}
