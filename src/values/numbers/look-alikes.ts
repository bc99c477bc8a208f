// Labels such as A-2, 7-Eleven, 555-0100 and 2.4.9 look like numbers one by one, but not as a column.
import type { DigitsReader } from './digits.js';
import { type NumberParts, wordBeside } from './number-parts.js';
import type { Suffix } from './number-suffix.js';

/** The cells of a sample that are written as numbers, and how their column reads them. */
export interface NumberColumn {
  cells: NumberParts[];
  readDigits: DigitsReader;
  readSuffix(suffix: string): Suffix;
}

/** Whether a column holds labels, which sort as text. */
export function areLabels({ cells, readDigits, readSuffix }: NumberColumn): boolean {
  // `1.9`, `1.10`, `2.4.9`: only digits and dots, and a cell with dots that cannot group thousands.
  const isDotted = ({ text }: NumberParts): boolean => /^[\d.]+(-|$)/.test(text);
  const isVersion = ({ digits }: NumberParts): boolean => /\..*\./.test(digits) && !readDigits(digits);
  if (cells.every(isDotted) && cells.some(isVersion)) return true;

  // `1,200`, `-5`, `$3M`: no label is written so.
  const isSureAmount = ({ prefix, digits, suffix }: NumberParts): boolean =>
    /\D/.test(digits) || /(^| )[-−]/.test(prefix) || (prefix !== '' && readSuffix(suffix).power !== 0);
  if (cells.some(isSureAmount)) return false;

  // `A-2` and `B7` are codes, and `555-0100` is a phone number.
  if (cells.some(({ prefixWord, hasTail }) => prefixWord || hasTail)) return true;
  // `7-Eleven`, `3 Musketeers`: different words after the digits, where amounts would share one unit.
  const withWords = cells.filter(({ suffix }) => wordBeside(suffix));
  return new Set(withWords.map(({ suffix }) => readSuffix(suffix).unit)).size > 1;
}

/** A test for single labels among amounts: `v1.10`, or `a1.5` beside `b2.5`. `usd 5` beside `eur 7` is an amount. */
export function strayLabelTest({ cells }: NumberColumn): (cell: NumberParts) => boolean {
  const prefixWords = new Set(cells.map((cell) => cell.prefixWord).filter(Boolean));
  return ({ prefix, prefixWord }) => {
    if (prefixWord === '') return false;
    if (prefixWord === 'v') return true;
    const standsApart = /[ .]$/.test(prefix);
    const wordsAllowed = standsApart ? 2 : 1;
    return prefixWords.size > wordsAllowed;
  };
}
