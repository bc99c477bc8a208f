// Chooses how a figure is written: by the header's `data-format`, or else as the cells are.
import type { ColumnReading } from '../../elements/table/reading.js';
import { type Decimal, decimalText, round, toNumber, toValue } from './decimal.js';
import { type Form, formsOf } from './forms.js';
import { withDigitsOf } from './script.js';
import { unitOf } from './units.js';
import { writeDuration } from './write-duration.js';
import { writeNumber, type Writing } from './write-number.js';

/** Above this, a `number` is too coarse for four decimals. */
const LARGEST_PRECISE = 1e11;

/** A format is for bare numbers, or for those that it has drawn. It must not turn `$5` into €5, or `12%` into 1,200%. */
function fitsFormat(forms: Form[], column: ColumnReading): boolean {
  const [own] = formsOf([{ value: 1 }], column);
  const fits = (form: Form): boolean =>
    form.value === 0 || unitOf(form) === '' || (unitOf(form) === unitOf(own) && form.scale === own.scale);
  return column.type === 'number' && forms.every(fits);
}

function byFormat(figure: Decimal, column: ColumnReading, { places, valuePlaces }: Writing): string {
  // Of the formats, only this one does not round.
  const showsAllDecimals = column.header?.dataset.format === 'number';
  const shown = showsAllDecimals ? round(figure, Math.max(places, valuePlaces)) : figure;
  const value = toValue(shown);
  const losesDigits = typeof value === 'number' && Math.abs(value) > LARGEST_PRECISE;
  return column.format!(losesDigits ? decimalText(shown) : value);
}

export function write(figure: Decimal, column: ColumnReading, writing: Writing): string {
  const { forms } = writing;
  if (column.format && fitsFormat(forms, column)) return byFormat(figure, column, writing);
  const isDuration = column.type === 'duration' && forms.length > 0;
  const text = isDuration ? writeDuration(toNumber(figure), forms, column) : writeNumber(figure, writing);
  return withDigitsOf(forms[0]?.text ?? '', text);
}
