// Chooses how a figure is written: by the header's `data-format`, or else as the cells are.
import { type Decimal, decimalText, round, toNumber, toValue } from '../../values/numbers/decimal.js';
import { type Form, formsOf, unitOf } from '../../values/numbers/forms.js';
import { OTHER_DIGIT, zeroOf } from '../../values/numbers/scripts.js';
import { writeLike, type Writing } from '../../values/numbers/write-like.js';
import { writeDuration } from '../../values/quantities/write-duration.js';
import type { TotalColumn } from './cells.js';

/** Above this, a `number` is too coarse for four decimals. */
const LARGEST_PRECISE = 1e11;

/** A column with no values yet counts as text, and so does one whose amounts look like codes. */
export const holdsNumbers = ({ type }: TotalColumn): boolean => type === 'number' || type === 'text';

/** A format is for bare numbers, or for those that it has drawn. It must not turn `$5` into €5, or `12%` into 1,200%. */
function fitsFormat(forms: Form[], column: TotalColumn): boolean {
  const [own] = formsOf([{ value: 1 }], column);
  const fits = (form: Form): boolean =>
    form.value === 0 || unitOf(form) === '' || (unitOf(form) === unitOf(own) && form.scale === own.scale);
  return holdsNumbers(column) && forms.every(fits);
}

function byFormat(figure: Decimal, column: TotalColumn, { places, valuePlaces }: Writing): string {
  // Of the formats, only this one does not round.
  const showsAllDecimals = column.header?.dataset.format === 'number';
  const shown = showsAllDecimals ? round(figure, Math.max(places, valuePlaces)) : figure;
  const value = toValue(shown);
  const losesDigits = typeof value === 'number' && Math.abs(value) > LARGEST_PRECISE;
  return column.format!(losesDigits ? decimalText(shown) : value);
}

export function write(figure: Decimal, column: TotalColumn, writing: Writing): string {
  const { forms } = writing;
  if (column.format && fitsFormat(forms, column)) return byFormat(figure, column, writing);
  const isDuration = column.type === 'duration' && forms.length > 0;
  const text = isDuration
    ? writeDuration(toNumber(figure), forms, column.series)
    : writeLike(figure, writing, column.lang);
  return withDigitsOf(forms[0]?.text ?? '', text);
}

/** Writes a text's digits in the script of an example's. */
function withDigitsOf(example: string, text: string): string {
  const digit = example.match(OTHER_DIGIT)?.[0];
  return digit ? text.replace(/\d/g, (ascii) => String.fromCodePoint(zeroOf(digit) + Number(ascii))) : text;
}
