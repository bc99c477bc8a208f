import { digitsReader } from './digits.js';
import { areLabels, type NumberColumn, strayLabelTest } from './look-alikes.js';
import { type NumberParts, numberParts } from './number-parts.js';
import { suffixReader } from './number-suffix.js';
import { readRadix } from './radix.js';
import { firstCells, type Kind, readsNothing } from '../reader.js';

/** A `number` holds 15 digits exactly. More need a `bigint`. */
const SHORT_INTEGER = /^-?\d{1,15}$/;
const LONG_INTEGER = /^\d{16,}$/;

/** A dash, or the parenthesis that opens `(35.10)`. The one in `(est.) 35` is closed again. */
const LEADING_MINUS = /[-−–]|\((?!.*\))/;

function isNegative({ text, prefix, suffix }: NumberParts): boolean {
  if (LEADING_MINUS.test(prefix)) return true;
  // `35-` is negative, but `35,-` is a price with no cents.
  return /^ ?[-−]$/.test(suffix) && !/[.,].$/.test(text);
}

function valueOf(cell: NumberParts, { readDigits, readSuffix }: NumberColumn): number | bigint | undefined {
  const digits = readDigits(cell.digits);
  if (!digits) return undefined;

  const sign = isNegative(cell) ? '-' : '';
  const { power } = readSuffix(cell.suffix);
  const isScaled = cell.exponent !== undefined || power !== 0;
  if (!isScaled && LONG_INTEGER.test(digits)) return BigInt(sign + digits);
  // Parsing 1.1e3 is exact, where 1.1 * 1000 need not be.
  return Number(`${sign}${digits}e${(cell.exponent ?? 0) + power}`);
}

/** Numbers with signs, groups, currencies, percents, one unit or a compact suffix, and integers in other bases. */
export const number: Kind = (texts, lang) => {
  const sample = firstCells(texts).filter((text) => readRadix(text) === undefined);
  const column: NumberColumn = {
    cells: sample.flatMap((text) => numberParts(text) ?? []),
    readDigits: digitsReader(texts, lang),
    readSuffix: suffixReader(sample, lang),
  };
  if (areLabels(column)) return readsNothing;

  const isStrayLabel = strayLabelTest(column);
  return (text) => {
    if (SHORT_INTEGER.test(text)) return Number(text);
    const integer = readRadix(text);
    if (integer !== undefined) return integer;

    const cell = numberParts(text);
    if (!cell || isStrayLabel(cell)) return undefined;
    return valueOf(cell, column);
  };
};
