import { searchWords } from '../core/search-words.js';
import { joinSpacedNumbers, type Respeller, respeller } from './number-spellings.js';
import type { CellGetter, RowData, RowTest } from './read-rows.js';
import { searchFold } from './search-fold.js';
import { itemsIn, rowText, someItem, textOf } from '../values/text-of.js';

/** Up to this many words are quickest to look for one by one. For more, a text is folded once. */
const FEW_WORDS = 4;

const WHOLE_ROW = '';

/** Characters that fold to none or to several, or that lie outside the Latin blocks, dashes and apostrophes. */
const UNEVEN = '[^\\0-\\xa7\\xc0-\\u01c3\\u1e00-\\u1e99\\u1ea0-\\u1ef9–‘’ʻ]|[æþßĳŀŉœ]';
const MAX_OUTLINE_LENGTH = 16;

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
  // A list gives each of its own values, so that no phrase runs from one into the next.
  function holdsItem(item: unknown): boolean {
    const part = partOf(item);
    return typeof part === 'string' ? holdsText(part) : holdsNumber?.(part) === true;
  }

  // Sorted or grouped data repeats a value from row to row, and one miss is enough.
  const lastMisses: unknown[] = cells.map(() => '');
  return (index) => {
    for (let at = 0; at < cells.length; at++) {
      const value = cells[at](index);
      const cannotMatch = typeof value === 'number' ? !holdsNumber : value === lastMisses[at];
      if (cannotMatch) continue;
      if (typeof value === 'string' ? holdsText(value) : someItem(value, holdsItem)) return true;
      lastMisses[at] = value;
    }
    return false;
  };
}

/** Tests whether a text holds one folded word, blind to case and accents. */
function finder(word: string): (text: string) => boolean {
  // The outline fits a word with any accents: `so-` gives `[s\W][o\W][\W]`.
  const outline = word.slice(0, MAX_OUTLINE_LENGTH).replace(/(\w)|\W/g, '[$1\\W]');
  // Folding is slow, so one quick pattern first rules out the texts that cannot match.
  const mayMatch = new RegExp(`${outline}|${UNEVEN}`, 'i');
  // A text that holds the word as it is needs no folding either.
  return (text) => mayMatch.test(text) && (text.includes(word) || searchFold(text).includes(word));
}

function oneWordTest(word: string, cells: CellGetter[], lang: string): RowTest {
  const holdsWord = finder(word);
  const respell = respeller([word], lang);
  const holds = (part: Part): boolean => holdsWord(String(part)) || respell?.(part).includes(word) === true;
  return someCellTest(cells, respell ? holds : holdsWord, fitsNumber(word) ? holds : undefined);
}

/** Tests whether a row's cells hold any of some folded words. */
export function anyOfTest(words: string[], cells: CellGetter[], lang: string): RowTest {
  if (words.length <= FEW_WORDS) {
    const tests = words.map((word) => oneWordTest(word, cells, lang));
    return (index) => tests.some((test) => test(index));
  }
  const anyWord = new RegExp(words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'));
  const respell = respeller(words, lang);
  const holds = (part: Part): boolean => anyWord.test(findable(part, respell));
  return someCellTest(cells, holds, words.some(fitsNumber) ? holds : undefined);
}

function allOfTests(words: string[], cells: CellGetter[], lang: string): RowTest[] {
  if (words.length <= FEW_WORDS) return words.map((word) => oneWordTest(word, cells, lang));
  // The longest word rules out most rows, which then need no folding.
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best));
  const respell = respeller(words, lang);
  const holdsAll: RowTest = (index) => {
    const items = cells.flatMap((cell) => itemsIn(cell(index)));
    const text = items.map((item) => findable(partOf(item), respell)).join('\n');
    return words.every((word) => text.includes(word));
  };
  return [oneWordTest(longest, cells, lang), holdsAll];
}

/** The tests that a row must pass to match some folded words. Many words do not make them read it more often. */
export function searchTests(words: string[], data: RowData): RowTest[] {
  if (words.length === 0) return [];
  const { match, searchFields = [WHOLE_ROW] } = data.options;
  const cells = searchFields.map((field) => searchedCell(field, data));
  const takesAny = match === 'any' && words.length > 1;
  return takesAny ? [anyOfTest(words, cells, data.lang)] : allOfTests(words, cells, data.lang);
}
