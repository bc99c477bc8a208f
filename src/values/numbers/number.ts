import { firstCells, type Kind, readsNothing } from '../reader.js';
import { isCurrency } from './currency.js';
import { digitsReader } from './digits.js';
import { areLabels, type NumberColumn, strayLabelTest } from './look-alikes.js';
import { type NumberParts, numberParts } from './number-parts.js';
import { suffixReader } from './number-suffix.js';

/** A `number` holds 15 digits exactly. More need a `bigint`. */
const SHORT_INTEGER = /^-?\d{1,15}$/;
const LONG_INTEGER = /^-?\d{16,}$/;

/** `0x1f`, `-0b101`, `0o17`, `0xffff_0000`, and the code point `u+00e9`. */
const RADIX_INTEGER = /^[-−+]?(0x[\da-f][\da-f_]*|0b[01][01_]*|0o[0-7][0-7_]*|u\+[\da-f]{4,6})$/;

/** A dash, or the parenthesis that opens `(35.10)`. The one in `(est.) 35` is closed again. */
const LEADING_MINUS = /[-−–]|\((?!.*\))/;
const DASH_BESIDE_WORD = /^([^-−–—\d ]+) ?[-−–—]$|^[-−–—] ?([^-−–—\d ]+)$/;

/** Reads an integer whose prefix names its base. */
function readRadix(text: string): number | bigint | undefined {
  const digits = RADIX_INTEGER.exec(text)?.[1];
  if (!digits) return undefined;

  const size = BigInt(digits.replace('u+', '0x').replaceAll('_', ''));
  const value = /^[-−]/.test(text) ? -size : size;
  return size <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

/** The accounting format of a spreadsheet writes zero as `$ -` or `- €`. */
export function isAccountingZero(text: string): boolean {
  const [, before, after] = DASH_BESIDE_WORD.exec(text) ?? [];
  const unit = before ?? after;
  return unit !== undefined && isCurrency(unit === 'ft' ? 'Ft' : unit.toUpperCase());
}

function isNegative({ text, prefix, suffix }: NumberParts): boolean {
  if (LEADING_MINUS.test(prefix)) return true;
  // `35-` is negative, but `35,-` is a price with no cents.
  return /^ ?[-−]$/.test(suffix) && !/[.,].$/.test(text);
}

/** A cell's amount with every digit, as JavaScript would parse it: `($1,200.50)` gives `-1200.50`, and `3.4m` `3.4e6`. */
export function exactAmount(cell: NumberParts, { readDigits, readSuffix }: NumberColumn): string | undefined {
  const digits = readDigits(cell.digits);
  if (!digits) return undefined;

  const signed = isNegative(cell) ? `-${digits}` : digits;
  const { power } = readSuffix(cell.suffix);
  // Parsing 1.1e3 is exact, where 1.1 * 1000 need not be.
  return cell.exponent === undefined && power === 0 ? signed : `${signed}e${(cell.exponent ?? 0) + power}`;
}

export function numberColumn(texts: string[], lang: string): NumberColumn {
  const sample = firstCells(texts).filter((text) => readRadix(text) === undefined);
  return {
    cells: sample.flatMap((text) => numberParts(text) ?? []),
    readDigits: digitsReader(texts, lang),
    readSuffix: suffixReader(sample, lang),
  };
}

/** Numbers with signs, groups, currencies, percents, one unit or a compact suffix, and integers in other bases. */
export const number: Kind = (texts, lang) => {
  const column = numberColumn(texts, lang);
  if (areLabels(column)) return readsNothing;

  const isStrayLabel = strayLabelTest(column);
  return (text) => {
    if (SHORT_INTEGER.test(text)) return Number(text);
    const integer = readRadix(text);
    if (integer !== undefined) return integer;

    const cell = numberParts(text);
    if (!cell) return isAccountingZero(text) ? 0 : undefined;
    const amount = isStrayLabel(cell) ? undefined : exactAmount(cell, column);
    if (amount === undefined) return undefined;
    return LONG_INTEGER.test(amount) ? BigInt(amount) : Number(amount);
  };
};
