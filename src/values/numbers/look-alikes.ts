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

/** `1.9`, `1.10`, `2.4.9`: only digits and dots, and a cell with dots that cannot group thousands. */
function areVersions({ cells, readDigits }: NumberColumn): boolean {
  const isDotted = ({ text }: NumberParts): boolean => /^[\d.]+(-|$)/.test(text);
  const isVersion = ({ digits }: NumberParts): boolean => /\..*\./.test(digits) && !readDigits(digits);
  return cells.every(isDotted) && cells.some(isVersion);
}

/** `A-2`, `B7`: letters before the digits. */
const areCodes = ({ cells }: NumberColumn): boolean => cells.some((cell) => cell.prefixWord !== '');

/** `7-Eleven`, `3 Musketeers`: different words after the digits, where amounts would share one unit. */
function areNames({ cells, readSuffix }: NumberColumn): boolean {
  const withWords = cells.filter((cell) => wordBeside(cell.suffix) !== '');
  const units = new Set(withWords.map((cell) => readSuffix(cell.suffix).unit));
  return units.size > 1;
}

/** `555-0100`, `12/3`: more digits after a dash or a slash. */
const arePhoneNumbers = ({ cells }: NumberColumn): boolean => cells.some((cell) => cell.hasTail);

/** `1,200`, `-5`, `$3M`: a cell that no label is written like. */
function hasSureAmount({ cells, readSuffix }: NumberColumn): boolean {
  return cells.some(({ prefix, digits, suffix }) => {
    const hasMarks = /\D/.test(digits);
    const hasMinus = /(^| )[-−]/.test(prefix);
    const isCompactAmount = prefix !== '' && readSuffix(suffix).power !== 0;
    return hasMarks || hasMinus || isCompactAmount;
  });
}

/** Whether a column holds labels, which sort as text. */
export function areLabels(column: NumberColumn): boolean {
  if (areVersions(column)) return true;
  if (hasSureAmount(column)) return false;
  return areCodes(column) || areNames(column) || arePhoneNumbers(column);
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
