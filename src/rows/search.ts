import { searchWords } from '../core/search-words.js';
import { finder } from './finder.js';
import { fold } from './fold.js';
import type { CellGetter, RowData, RowTest } from './row-data.js';
import type { RowOptions } from './row-options.js';
import { rowText, textOf } from './text-of.js';
import { allWordsTest, anyWordTest } from './word-tree.js';

/** Up to this many words are quickest to look for one by one. More are found together, in one pass. */
export const FEW_WORDS = 4;

const WHOLE_ROW = '';

/** `São sao PAULO` gives `sao` and `paulo`. */
export const foldedWords = (search: string): string[] => [...new Set(searchWords(search).map(fold))];

function searchedCell(field: string, data: RowData): CellGetter {
  const get = data.searched(field);
  return field === WHOLE_ROW ? (index) => rowText(get(index)) : get;
}

/** Whether a word could be a part of a number such as `-1.5e+21`. If not, numbers need not be written out. */
const fitsNumber = (word: string): boolean => /^[-+\d.e]*$/.test(word);

/** NaN and Infinity have no text to find, so `nan` finds only names such as Nancy. */
function searchedText(value: unknown): string {
  return typeof value === 'number' && !Number.isFinite(value) ? '' : textOf(value);
}

/** Tests whether one of a row's cells passes a test of its text. */
function someCellTest(
  cells: CellGetter[],
  holds: (text: string) => boolean,
  mayBeInNumber: boolean,
): RowTest {
  // Sorted or grouped data repeats a value from row to row, and one miss is enough.
  const lastMisses: unknown[] = cells.map(() => '');
  return (index) => {
    for (let at = 0; at < cells.length; at++) {
      const value = cells[at](index);
      const cannotMatch = typeof value === 'number' ? !mayBeInNumber : value === lastMisses[at];
      if (cannotMatch) continue;
      if (holds(typeof value === 'string' ? value : searchedText(value))) return true;
      lastMisses[at] = value;
    }
    return false;
  };
}

const oneWordTest = (word: string, cells: CellGetter[]): RowTest =>
  someCellTest(cells, finder(word), fitsNumber(word));

function anyOfTest(words: string[], cells: CellGetter[]): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells));
    return (index) => tests.some((test) => test(index));
  }
  const holdsAny = anyWordTest(words);
  return someCellTest(cells, (text) => holdsAny(fold(text)), words.some(fitsNumber));
}

function allOfTest(words: string[], cells: CellGetter[]): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells));
    return (index) => tests.every((test) => test(index));
  }
  // The longest word rules out most rows, which then need no folding.
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best));
  const holdsLongest = oneWordTest(longest, cells);
  const holdsAll = allWordsTest(words);
  return (index) => holdsLongest(index) && holdsAll(cells.map((cell) => fold(searchedText(cell(index)))));
}

/** The test for a search of one folded word or more. Its cost for a row does not grow with their number. */
export function searchTest(words: string[], data: RowData, options: RowOptions): RowTest {
  const { match, searchFields = [WHOLE_ROW] } = options;
  const cells = searchFields.map((field) => searchedCell(field, data));
  if (words.length === 1) return oneWordTest(words[0], cells);
  return match === 'any' ? anyOfTest(words, cells) : allOfTest(words, cells);
}
