// The ways in which a column's cells are written. The table reads the values; this looks at what is around them.
import type { ColumnReading } from '../../elements/table/reading.js';
import { type Amount, textOf } from './cells.js';
import { withAsciiDigits } from './script.js';

/** One cell taken apart. `-$1,200.5 net` has the prefix `-$`, the digits `1,200.5` and the suffix ` net`. */
export interface Form {
  /** The whole cell, as it is shown. */
  text: string;
  value: number;
  prefix: string;
  digits: string;
  /** What follows the cell's last number. */
  suffix: string;
  /** Whether more numbers follow the first, as in `10–20` or `1h 20m`. */
  isCompound: boolean;
  /** What one of the written unit is worth: a million for `3.4M`. It is missing where the digits are not the value's. */
  scale?: number;
  decimalMark?: string;
  decimals: number;
  /** Whether it shows its value in full, so that a total must do so too. */
  isExact: boolean;
}

export const DIGITS = /(?:(?<!\p{L})[.,٫])?\d+(?:[.,٫٬'’]\d+|\s\d{3}(?!\d))*/u;
const EXPONENT = /e[-+−]?\d+|d[-+]\d\d|\s?[×x*·⋅]\s?10(?:\^[-+−]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+)/;
const PARTS = new RegExp(`^(\\D*?)(${DIGITS.source})(${EXPONENT.source})?(.*[\\d¼-¾⅐-⅞])?(.*)$`, 'isu');
const FOOTNOTES = /(\s|\[[^[\]]*\]|[*†‡]|(?<=\d)[⁰¹²³⁴-⁹](?<![×x·⋅]\s?10.))+$/;

/** Fractions as percents, cents, thousands and so on, and binary sizes. */
const USUAL_SCALES = [
  1,
  0.01,
  100,
  1e3,
  1e4,
  1e5,
  1e6,
  1e7,
  1e8,
  1e9,
  1e12,
  2 ** 10,
  2 ** 20,
  2 ** 30,
  2 ** 40,
];

/** The scale by which written digits give a value, if they do to within `rounding`. */
function fittingScale(value: number, written: number, rounding: number): number | undefined {
  const errorAt = (scale: number): number => Math.abs(Math.abs(value) / scale - written);
  const allowed = rounding + written * 1e-12 + 1e-12;
  if (errorAt(1) <= allowed) return 1;
  const [best] = [...USUAL_SCALES].sort((a, b) => errorAt(a) - errorAt(b));
  return written > 0 && errorAt(best) <= allowed ? best : undefined;
}

function formOf(amount: Amount, column: ColumnReading): Form | undefined {
  const text = textOf(amount, column);
  const match = PARTS.exec(withAsciiDigits(text).replace(FOOTNOTES, ''));
  if (!match) return undefined;

  const [, prefix, digits, exponent, more, suffix] = match;
  const value = Number(amount.value);
  const isConverted = column.type !== 'number';
  const read = (number: string): number => Number(column.parse(isConverted ? number + suffix : number));
  const unit = read('1');
  // Only the column can tell whether `1,200` has decimals. The last digit is replaced so that `0.00` tells too.
  const probe = digits.replace(/\d$/, '1');
  const isPrinted = text === String(amount.value);
  const hasDecimals = isPrinted || read(probe) / unit < Number(probe.replace(/\D/g, '')) / 2;
  const [, decimalMark, fraction = ''] = (hasDecimals && /([.,٫])(\d+)$/.exec(digits)) || [];

  const decimals = fraction.length;
  const written = Number(`${digits.replace(/\D/g, '')}e-${decimals}`);
  // `1 1/2` is not a rounded 1.
  const rounding = more ? 0 : 0.5 * 10 ** -decimals;
  const ownScale = exponent ? 1 : fittingScale(value, written, rounding);
  const scale = (isConverted ? unit : ownScale) || undefined;
  const isExact = amount.text === undefined || !scale || Boolean(exponent ?? more);
  const isCompound = more !== undefined;
  return { text, value, prefix, digits, suffix, isCompound, scale, decimalMark, decimals, isExact };
}

/** `$1,200` and `$3,450` have one shape. */
const shapeOf = (text: string): string => text.replace(/\d/g, '0');

/** One form for each way of writing, the largest value first. */
export function formsOf(amounts: Amount[], column: ColumnReading): Form[] {
  const largest = new Map<string | boolean, Amount>();
  for (const amount of amounts) {
    const { value, text } = amount;
    // Numbers with no text of their own differ only in their sign.
    const shape = text === undefined ? value < 0 : shapeOf(withAsciiDigits(text));
    const held = largest.get(shape);
    if (!held || Math.abs(Number(value)) > Math.abs(Number(held.value))) largest.set(shape, amount);
  }
  const forms = [...largest.values()].flatMap((amount) => formOf(amount, column) ?? []);
  return forms.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
}
