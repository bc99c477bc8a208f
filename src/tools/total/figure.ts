// From a column's cells to one figure.
import type { ColumnReading } from '../../elements/table/reading.js';
import { type Amount, type Cell, isAmount, textOf } from './cells.js';
import { add, type Decimal, decimalOf, divide, toValue, ZERO } from './decimal.js';
import { DIGITS, formsOf } from './forms.js';
import { stray } from './problem.js';
import { checkUnits } from './units.js';
import { write } from './write.js';

export const OPERATIONS = ['sum', 'mean', 'min', 'max', 'count'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Figure {
  value?: number | bigint;
  text: string;
}

/** No rows have no mean, least or greatest value. */
const NO_FIGURE: Figure = { text: '–' };
const MEAN_PLACES = 2;
/** A `number` holds so many digits exactly. */
const SAFE_DIGITS = 15;
const POINTS_IN_TIME = ['date', 'time', 'month', 'weekday'];

const holdsDates = ({ type, header }: ColumnReading): boolean =>
  POINTS_IN_TIME.includes(type) || /^date/.test(header?.dataset.format ?? '');

/** `$12,345,678,901,234,567.89` has more digits than its value could keep, so they are taken from the text. */
function withEveryDigit(value: number, text: string): number | string {
  const digits = DIGITS.exec(text)?.[0].replace(/\D/g, '').replace(/^0+/, '') ?? '';
  if (digits.length <= SAFE_DIGITS) return value;
  const power = Number(value.toExponential().split('e')[1]) - digits.length;
  // Rounding may have carried the value up to the next power of ten.
  const candidates = [power + 1, power].map((exponent) => `${value < 0 ? '-' : ''}${digits}e${exponent}`);
  return candidates.find((candidate) => Number(candidate) === value) ?? value;
}

function exactly({ value, text = '' }: Amount, { type }: ColumnReading): Decimal {
  if (typeof value === 'bigint') return decimalOf(value);
  // A conversion leaves a binary rest: 1.1 kg is read as 1100.0000000000002 grams.
  if (type !== 'number') return decimalOf(Number(value.toPrecision(SAFE_DIGITS)));
  return decimalOf(text.length > SAFE_DIGITS ? withEveryDigit(value, text) : value);
}

/** A column is read as text when most of it is no number. The cell to blame is one with no digit, or a second unit. */
function checkText(cells: Cell[], column: ColumnReading): void {
  const word = cells.find(({ text = '0' }) => !/\p{Nd}/u.test(text));
  if (word) throw stray(textOf(word, column));
  const asAmounts = cells.map((cell) => ({ ...cell, value: 1 }));
  checkUnits(formsOf(asAmounts, column));
}

function amountsOf(cells: Cell[], column: ColumnReading): Amount[] {
  const odd = cells.find((cell) => !isAmount(cell));
  if (!odd) return cells as Amount[];
  if (column.type !== 'text') throw stray(textOf(odd, column));
  checkText(cells, column);
  throw stray(
    textOf(odd, column),
    `"${column.field}" is read as text. If it holds amounts, give its header data-type="number".`,
  );
}

/** A column with no values yet counts as text, and so does one whose amounts look like codes. */
const asNumbers = (column: ColumnReading): ColumnReading =>
  column.type === 'text' ? { ...column, type: 'number' } : column;

export const countFigure = (count: number, lang: string): Figure => ({
  value: count,
  text: count.toLocaleString(lang),
});

/** The sum of no rows, written like some cells of the column that are not among them. */
export function zeroFigure(examples: Cell[], read: ColumnReading, lang: string): Figure {
  const column = asNumbers(read);
  if (holdsDates(column)) return NO_FIGURE;
  const forms = formsOf(examples.filter(isAmount), column);
  return { value: 0, text: write(ZERO, column, { forms, lang, places: 0, valuePlaces: 0 }) };
}

/** Throws a `Problem` where the cells allow no figure. */
export function figureOf(operation: Operation, cells: Cell[], read: ColumnReading, lang: string): Figure {
  if (operation === 'count') return countFigure(cells.length, lang);
  if (cells.length === 0) return NO_FIGURE;

  const amounts = amountsOf(cells, read);
  const column: ColumnReading = asNumbers(read);
  const forms = holdsDates(column) ? [] : formsOf(amounts, column);
  if (column.type === 'number') checkUnits(forms);

  if (operation === 'min' || operation === 'max') {
    const beats = (a: Amount, b: Amount): boolean =>
      operation === 'min' ? a.value < b.value : a.value > b.value;
    const best = amounts.reduce((held, amount) => (beats(amount, held) ? amount : held));
    return { value: best.value, text: textOf(best, column) };
  }
  if (holdsDates(column)) {
    const wayOut = `"${column.field}" holds dates or times of day, which have no ${operation}. Use of="min" or of="max", or for lengths of time give the header data-type="duration".`;
    throw stray(textOf(amounts[0], column), wayOut);
  }

  const sum = amounts.reduce((total, amount) => add(total, exactly(amount, column)), ZERO);
  const figure = operation === 'mean' ? divide(sum, decimalOf(amounts.length)) : sum;
  const places = operation === 'mean' ? MEAN_PLACES : 0;
  return {
    value: toValue(figure),
    text: write(figure, column, { forms, lang, places, valuePlaces: sum.places }),
  };
}
