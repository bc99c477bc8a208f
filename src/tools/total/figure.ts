// From a column's cells to one figure.
import { memo } from '../../core/memo.js';
import { excerpt } from '../../core/text.js';
import { add, type Decimal, decimalOf, divide, toValue, ZERO } from '../../values/numbers/decimal.js';
import { type Amount, type Form, formsOf, SMALLEST_NAMED_SCALE, unitOf } from '../../values/numbers/forms.js';
import { type NumberReader, numberReader } from '../../values/numbers/number-reading.js';
import { type Cell, isAmount, showsFigures, textOf, type TotalColumn } from './cells.js';
import { Problem, stray } from './problem.js';
import { holdsNumbers, write } from './write.js';

export const OPERATIONS = ['sum', 'mean', 'min', 'max', 'count'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Figure {
  value?: number | bigint;
  text: string;
}

/** No rows have no mean, least or greatest value. */
export const NO_FIGURE: Figure = { text: '–' };
export const MEAN_PLACES = 2;
/** A `number` holds so many digits exactly. */
export const SAFE_DIGITS = 15;
const POINTS_IN_TIME = ['date', 'time', 'month', 'weekday'];

export const holdsDates = ({ type, header }: TotalColumn): boolean =>
  POINTS_IN_TIME.includes(type) || /^date/.test(header?.dataset.format ?? '');

function sumOf(amounts: Amount[], column: TotalColumn): Decimal {
  const { texts, lang } = column.series;
  const reader = memo<void, NumberReader>(() => numberReader(texts, lang));

  function exactly({ value, text = '' }: Amount): Decimal {
    if (typeof value === 'bigint') return decimalOf(value);
    // A conversion leaves a binary rest: 1.1 kg is read as 1100.0000000000002 grams.
    if (!holdsNumbers(column)) return decimalOf(Number(value.toPrecision(SAFE_DIGITS)));
    // `$12,345,678,901,234,567.89` has more digits than its value could keep.
    const written = text.length > SAFE_DIGITS ? reader()(text)?.amount : undefined;
    return decimalOf(written && Number(written) === value ? written : value);
  }
  return amounts.reduce((total, amount) => add(total, exactly(amount)), ZERO);
}

/** Throws unless all the cells of a column of numbers are single amounts of one unit. */
function checkUnits(forms: Form[]): void {
  // `10–20` and `3/5` sort by their first number, which is not what they are worth.
  const range = forms.find(({ isCompound, scale }) => isCompound && scale);
  if (range) throw stray(range.text);

  // `512 B` may stand beside a `2 MB` whose bytes are given in `data-sort`.
  const hasScales = forms.some(({ scale = 1 }) => scale >= SMALLEST_NAMED_SCALE);
  const baseOf = (form: Form): string => (hasScales ? unitOf(form).replace(/^(B|byte)$/, '') : unitOf(form));
  // Zero is the same in every unit.
  const [first, ...others] = forms.filter(({ value }) => value !== 0);
  const odd = others.find((form) => baseOf(form) !== baseOf(first));
  if (odd) throw new Problem('totalMixed', `${excerpt(first.text)}; ${excerpt(odd.text)}`);
}

/** A column is read as text when most of it is no number. The cell to blame is one with no digit, or a second unit. */
function blameText(cells: Cell[], odd: Cell, column: TotalColumn): Problem {
  const word = cells.find((cell) => !showsFigures(cell));
  if (word) return stray(textOf(word, column));
  const asAmounts = cells.map((cell) => ({ ...cell, value: 1 }));
  checkUnits(formsOf(asAmounts, column));
  const wayOut = `"${column.field}" is read as text. If it holds amounts, give its header data-type="number".`;
  return stray(textOf(odd, column), wayOut);
}

function amountsOf(cells: Cell[], column: TotalColumn): Amount[] {
  const odd = cells.find((cell) => !isAmount(cell));
  if (odd) throw column.type === 'text' ? blameText(cells, odd, column) : stray(textOf(odd, column));
  // Among figures, `<td data-sort="999">Unknown` is no amount, though `<td data-sort="0">Free` does no harm.
  const rank = cells.find(({ isRank, value }) => isRank && value !== 0);
  if (rank && !holdsDates(column) && cells.some(showsFigures)) throw stray(textOf(rank, column));
  return cells as Amount[];
}

export const countFigure = (count: number, lang: string): Figure => ({
  value: count,
  text: count.toLocaleString(lang),
});

/** The sum of no rows, written like some cells of the column that are not among them. */
export function zeroFigure(examples: Cell[], column: TotalColumn): Figure {
  if (holdsDates(column)) return NO_FIGURE;
  const forms = formsOf(examples.filter(isAmount), column);
  return { value: 0, text: write(ZERO, column, { forms, places: 0, valuePlaces: 0 }) };
}

/** Throws a `Problem` where the cells allow no figure. */
export function figureOf(operation: Operation, cells: Cell[], column: TotalColumn): Figure {
  if (cells.length === 0) return NO_FIGURE;

  const amounts = amountsOf(cells, column);
  const forms = holdsDates(column) ? [] : formsOf(amounts, column);
  if (holdsNumbers(column)) checkUnits(forms);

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

  const sum = sumOf(amounts, column);
  const figure = operation === 'mean' ? divide(sum, decimalOf(amounts.length)) : sum;
  const places = operation === 'mean' ? MEAN_PLACES : 0;
  return {
    value: toValue(figure),
    text: write(figure, column, { forms, places, valuePlaces: sum.places }),
  };
}
