import { searchWords } from '../core/search-words.js';
import { finder } from './finder.js';
import { joinSpacedNumbers, type Respeller, respeller } from './number-spellings.js';
import type { CellGetter, RowData, RowTest } from './row-data.js';
import type { RowOptions } from './row-options.js';
import { searchFold } from './search-fold.js';
import { MAX_DEPTH, rowText, textOf } from '../values/text-of.js';

/** Up to this many words are quickest to look for one by one. For more, a text is folded once. */
const FEW_WORDS = 4;

const WHOLE_ROW = '';

/** One value of a cell. A number stays one, so that its point is never taken for a group mark. */
type Part = string | number;

/** `São sao PAULO` gives `sao` and `paulo`. */
export function foldedWords(search: string, lang: string): string[] {
  const words = searchWords(joinSpacedNumbers(search, lang));
  return [...new Set(words.map(searchFold))].filter(Boolean);
}

function searchedCell(field: string, data: RowData): CellGetter {
  const get = data.searched(field);
  return field === WHOLE_ROW ? (index) => rowText(get(index)) : get;
}

/** Whether a word could be a part of a number such as `-1.5e+21` or `1,200`. If not, numbers need not be written out. */
const fitsNumber = (word: string): boolean => /^[-+\d.,' e]*$/.test(word);

/** NaN and Infinity have no text to find, so `nan` finds only names such as Nancy. */
function partOf(value: unknown): Part {
  if (typeof value !== 'number') return textOf(value);
  return Number.isFinite(value) ? value : '';
}

/** The values in a cell. A list gives each of its own, so that no phrase runs from one into the next. */
function partsOf(value: unknown, depth = 0): Part[] {
  if (!Array.isArray(value)) return [partOf(value)];
  return depth < MAX_DEPTH ? value.flatMap((item) => partsOf(item, depth + 1)) : [];
}

/** All that a word may be found in: the folded text, and the other spellings of its numbers. */
function findable(part: Part, respell?: Respeller): string {
  const folded = searchFold(String(part));
  return respell ? `${folded}\n${respell(part)}` : folded;
}

/** Tests whether a value in one of a row's cells passes a test. With no test for numbers, none passes. */
function someCellTest(
  cells: CellGetter[],
  holdsText: (text: string) => boolean,
  holdsNumber?: (number: number) => boolean,
): RowTest {
  const holdsPart = (part: Part): boolean =>
    typeof part === 'string' ? holdsText(part) : holdsNumber?.(part) === true;

  function holds(value: unknown, depth: number): boolean {
    if (!Array.isArray(value)) return holdsPart(partOf(value));
    return depth < MAX_DEPTH && value.some((item) => holds(item, depth + 1));
  }

  // Sorted or grouped data repeats a value from row to row, and one miss is enough.
  const lastMisses: unknown[] = cells.map(() => '');
  return (index) => {
    for (let at = 0; at < cells.length; at++) {
      const value = cells[at](index);
      const cannotMatch = typeof value === 'number' ? !holdsNumber : value === lastMisses[at];
      if (cannotMatch) continue;
      if (typeof value === 'string' ? holdsText(value) : holds(value, 0)) return true;
      lastMisses[at] = value;
    }
    return false;
  };
}

function oneWordTest(word: string, cells: CellGetter[], respell?: Respeller): RowTest {
  const holdsWord = finder(word);
  const holds = (part: Part): boolean => holdsWord(String(part)) || respell?.(part).includes(word) === true;
  return someCellTest(cells, respell ? holds : holdsWord, fitsNumber(word) ? holds : undefined);
}

/** Tests whether a row's cells hold any of some folded words. */
export function anyOfTest(words: string[], cells: CellGetter[], lang: string): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells, respeller([word], lang)));
    return (index) => tests.some((test) => test(index));
  }
  const anyWord = new RegExp(words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'));
  const respell = respeller(words, lang);
  const holds = (part: Part): boolean => anyWord.test(findable(part, respell));
  return someCellTest(cells, holds, words.some(fitsNumber) ? holds : undefined);
}

function allOfTest(words: string[], cells: CellGetter[], lang: string): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells, respeller([word], lang)));
    return (index) => tests.every((test) => test(index));
  }
  // The longest word rules out most rows, which then need no folding.
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best));
  const holdsLongest = oneWordTest(longest, cells, respeller([longest], lang));
  const respell = respeller(words, lang);
  return (index) => {
    if (!holdsLongest(index)) return false;
    const parts = cells.flatMap((cell) => partsOf(cell(index)));
    const text = parts.map((part) => findable(part, respell)).join('\n');
    return words.every((word) => text.includes(word));
  };
}

/** The test for a search of one folded word or more. More words do not make it read a row more often. */
export function searchTest(words: string[], data: RowData, options: RowOptions): RowTest {
  const { match, searchFields = [WHOLE_ROW] } = options;
  const cells = searchFields.map((field) => searchedCell(field, data));
  if (words.length === 1) return oneWordTest(words[0], cells, respeller(words, data.lang));
  return match === 'any' ? anyOfTest(words, cells, data.lang) : allOfTest(words, cells, data.lang);
}
