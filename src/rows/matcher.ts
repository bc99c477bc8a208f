import { sameItems } from '../core/equal.js';
import type { ListState } from '../core/types.js';
import { filterTests } from './filters.js';
import { hasNumberMark } from './number-spellings.js';
import type { RowData, RowTest } from './row-data.js';
import type { RowOptions } from './row-options.js';
import { foldedWords, searchTest } from './search.js';

/** The indexes of the matching rows, or undefined for all of them. */
export type Matches = Uint32Array | undefined;

type Filters = ListState['filters'];

interface Result {
  filtersJson: string;
  words: string[];
  matches: Matches;
}

/** Those of the matches that also pass a test. */
function keep(matches: Matches, rowCount: number, test: RowTest): Uint32Array {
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
function narrows(oldWords: string[], words: string[], match: RowOptions['match']): boolean {
  // One more word widens a search for any word.
  if (match === 'any' && words.length !== oldWords.length) return false;
  // A mark brings in more spellings of each number: `1.250.3` finds 1250300, which `1.250` did not.
  if (words.some(hasNumberMark)) return oldWords.length === 0;
  return oldWords.every((oldWord, at) => words[at]?.includes(oldWord));
}

/** Whether one row matches. */
export function isMatch(
  index: number,
  search: string,
  filters: Filters,
  data: RowData,
  options: RowOptions,
): boolean {
  const words = foldedWords(search, data.lang);
  const passesFilters = filterTests(filters, data, options.contains).every((test) => test(index));
  return passesFilters && (words.length === 0 || searchTest(words, data, options)(index));
}

/** Finds the rows that match. A repeat costs nothing, and one more keystroke only narrows the last result. */
export function matcher(data: RowData, options: RowOptions): (search: string, filters: Filters) => Matches {
  let last: Result | undefined;

  function filtered(filters: Filters): Matches {
    let matches: Matches;
    for (const test of filterTests(filters, data, options.contains))
      matches = keep(matches, data.length, test);
    return matches;
  }

  function searched(candidates: Matches, words: string[]): Matches {
    if (words.length === 0) return candidates;
    return keep(candidates, data.length, searchTest(words, data, options));
  }

  return (search, filters) => {
    const words = foldedWords(search, data.lang);
    const filtersJson = JSON.stringify(filters);
    const earlier = last?.filtersJson === filtersJson ? last : undefined;
    if (earlier && sameItems(earlier.words, words)) return earlier.matches;

    const canNarrow = earlier && narrows(earlier.words, words, options.match);
    const candidates = canNarrow ? earlier.matches : filtered(filters);
    // Only a finished result is kept, so a row that throws on the way leaves nothing half done.
    last = { filtersJson, words, matches: searched(candidates, words) };
    return last.matches;
  };
}
