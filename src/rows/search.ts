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
  const get = data.text(field);
  return field === WHOLE_ROW ? (index) => rowText(get(index)) : get;
}

function oneWordTest(word: string, cells: CellGetter[]): RowTest {
  const holdsWord = finder(word);
  const mayBeInNumber = /^[-+\d.e]*$/.test(word);
  // Sorted or grouped data repeats a value from row to row, and one miss is enough.
  const lastMisses: unknown[] = cells.map(() => '');
  return (index) => {
    for (let at = 0; at < cells.length; at++) {
      const value = cells[at](index);
      const cannotMatch = typeof value === 'number' ? !mayBeInNumber : value === lastMisses[at];
      if (cannotMatch) continue;
      if (holdsWord(typeof value === 'string' ? value : textOf(value))) return true;
      lastMisses[at] = value;
    }
    return false;
  };
}

function foldedText(value: unknown): string {
  // As in a search for one word, `nan` does not find NaN.
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  return fold(textOf(value));
}

function anyOfTest(words: string[], cells: CellGetter[]): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells));
    return (index) => tests.some((test) => test(index));
  }
  const holdsAny = anyWordTest(words);
  return (index) => cells.some((cell) => holdsAny(foldedText(cell(index))));
}

function allOfTest(words: string[], cells: CellGetter[]): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells));
    return (index) => tests.every((test) => test(index));
  }
  // One word rules out most rows, which then need no folding.
  const holdsFirst = oneWordTest(words[0], cells);
  const holdsAll = allWordsTest(words);
  return (index) => holdsFirst(index) && holdsAll(cells.map((cell) => foldedText(cell(index))));
}

/** The test for a search of one folded word or more. Its cost for a row does not grow with their number. */
export function searchTest(words: string[], data: RowData, options: RowOptions): RowTest {
  const { match, searchFields = [WHOLE_ROW] } = options;
  const cells = searchFields.map((field) => searchedCell(field, data));
  if (words.length === 1) return oneWordTest(words[0], cells);
  return match === 'any' ? anyOfTest(words, cells) : allOfTest(words, cells);
}
