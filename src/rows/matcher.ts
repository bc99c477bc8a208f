import { searchWords } from '../core/search-words.js';
import { sameJson } from '../core/equal.js';
import type { ListState } from '../core/types.js';
import { fold } from './fold.js';
import type { RowOptions } from './row-index.js';
import { filterTests, type RowData, type RowTest, searchTest } from './row-tests.js';

/** The indexes of the matching rows, or undefined for all of them. */
export type Matches = Uint32Array | undefined;

function keep(matches: Matches, length: number, test?: RowTest): Matches {
  if (!test) return matches;
  const kept = new Uint32Array(matches?.length ?? length);
  let count = 0;
  for (let at = 0; at < kept.length; at++) {
    const index = matches ? matches[at] : at;
    if (test(index)) kept[count++] = index;
  }
  return kept.slice(0, count);
}

/** Finds the rows that match. A repeat costs nothing, and one more keystroke only narrows the last result. */
export function matcher(
  length: number,
  data: RowData,
  options: RowOptions,
): (search: string, filters: ListState['filters']) => Matches {
  const { match, contains, searchFields = [''] } = options;
  let last: { filters?: object; words: string[]; matches?: Matches } = { words: [] };
  return (search, filters) => {
    const words = searchWords(search).map(fold);
    const narrows =
      sameJson(filters, last.filters) && last.words.every((word, at) => words[at]?.includes(word));
    if (narrows && sameJson(words, last.words)) return last.matches;
    const start =
      narrows && (match !== 'any' || words.length === last.words.length)
        ? last.matches
        : filterTests(filters, data, contains).reduce(
            (matches: Matches, test) => keep(matches, length, test),
            undefined,
          );
    last = { filters, words, matches: keep(start, length, searchTest(search, searchFields, data, match)) };
    return last.matches;
  };
}
