// A cell is rewritten for a spreadsheet only if its reading was certain and nothing is lost. Any other stays as it is.
import { memo } from '../../core/memo.js';
import type { CellReading } from '../../core/types.js';
import type { ColumnReading } from '../../elements/table/reading.js';
import { type DateReader, dateReader, type DateReading } from '../../values/dates/date-reading.js';
import { MINUTE_MS } from '../../values/dates/clock.js';
import { localTime } from '../../values/dates/shown-time.js';
import { TIME_UNITS } from '../../values/dates/timestamps.js';
import { valueTexts } from '../../values/detect.js';
import { shownDate } from '../../values/formats/date-formats.js';
import { isCurrency } from '../../values/numbers/currency.js';
import { decimalOf, decimalText, divide } from '../../values/numbers/decimal.js';
import { isAmbiguous } from '../../values/numbers/digits.js';
import { isAccountingZero } from '../../values/numbers/number.js';
import { type NumberReader, numberReader, unitAround } from '../../values/numbers/number-reading.js';
import { withAsciiDigits } from '../../values/numbers/scripts.js';
import { firstCells, plain } from '../../values/reader.js';
import { textOf } from '../../values/text-of.js';

/** A number or a date in the form that any spreadsheet reads. */
export interface PlainValue {
  /** `-1200.50`, `12.5%` or `2024-03-01 18:05`. */
  plain: string;
  /** The currency or the time zone that the cell shows, and `plain` leaves out. */
  unit?: string | number;
}

/** What to save: a plain value, or else a text. */
export type Saved = PlainValue | string;

/** `007`, the phone number `+49 301 234` and the part number `12E3`. */
const CODE = /^0\d|^\+(\d\s?){7,}$|^\d+e\d+$/i;
/** The signs that may stand around the digits, which are `n` here: `+5`, `-5`, `5-`, `(5)` and `5,-`. */
const SIGNS = /^([-−+]?n|n[.,]?[-−–]|\(n\))$/;
const NOT_SIGNS = /[^-−–+().,n]|(?<=\p{L})\./gu;
const SECONDS_FRACTION = /:\d\d[.,](\d*[1-9])/;

/** `1e-7` gives `0.0000001`. */
const inFull = (amount: number | bigint | string): string => decimalText(decimalOf(amount));

/** It gives nothing for a cell that a bare number would not do justice, as `12 kg`. `key` is what the cell sorts by. */
function plainNumber(text: string, read: NumberReader, key = NaN): PlainValue | undefined {
  const reading = read(text);
  if (!reading) return isAccountingZero(plain(text)) ? { plain: '0' } : undefined;
  const { amount, prefix, digits, suffix, hasExponent, isCertain } = reading;
  if (!amount || !isCertain || CODE.test(withAsciiDigits(text))) return undefined;

  const unit = unitAround(prefix, suffix);
  const isPercent = /^[%٪]$/.test(unit);
  const signs = [prefix, suffix].map((side) => side.replace(NOT_SIGNS, '').replaceAll('n', '')).join('n');
  if (!SIGNS.test(signs) || (unit && !isPercent && !isCurrency(unit))) return undefined;
  // `1,000` with the key 1 may be one or a thousand.
  const isDisputed = isAmbiguous(digits) && [key * 1000, key / 1000].includes(Number(amount));
  if (isDisputed) return undefined;

  const size = hasExponent ? inFull(amount) : amount.replace(/^(-?)\./, '$10.');
  return isPercent ? { plain: `${size}%` } : { plain: size, unit };
}

/** `text` has the decimals of a second, of which a time keeps only three. */
function writeTime({ shown, precision }: Pick<DateReading, 'shown' | 'precision'>, text: string): string {
  const iso = new Date(shown).toISOString();
  const [day, clock] = iso.split('T');
  if (precision === 'day') return day;
  if (precision === 'minute') return `${day} ${clock.slice(0, 'hh:mm'.length)}`;
  const [, fraction] = SECONDS_FRACTION.exec(withAsciiDigits(text)) ?? SECONDS_FRACTION.exec(iso) ?? [];
  return `${day} ${clock.slice(0, 'hh:mm:ss'.length)}${fraction ? `.${fraction}` : ''}`;
}

function plainDate(text: string, read: DateReader, instants?: number[]): PlainValue | undefined {
  const reading = read(text, instants);
  return reading?.isCertain ? { plain: writeTime(reading, text), unit: reading.offset } : undefined;
}

/** Makes the function that says what to save for a cell of a column, whose cells show `texts`. */
export function cellSaver(
  column: ColumnReading,
  texts: string[],
  lang: string,
): (cell: CellReading) => Saved {
  const { series } = column;
  // The readers of the values, and those of what the cells show in their place.
  const [ownNumber, ownDate] = [
    numberReader(series.texts, series.lang),
    dateReader(series.texts, series.lang),
  ];
  const looks = valueTexts(firstCells(texts));
  const [lookNumber, lookDate] = [numberReader(looks, lang), dateReader(looks, lang)];
  const [format] = column.header?.dataset.format?.trim().split(/\s*:/) ?? [];

  /** A cell that shows its own value is read as it was for sorting. */
  const ofOwnText = memo((text: string): Saved => {
    if (series.kind === 'date') return plainDate(text, ownDate) ?? text;
    const isNumber = series.kind === 'number' && typeof series.keyOfCell(text) !== 'string';
    return (isNumber && plainNumber(text, ownNumber)) || text;
  }, 10_000);

  /** A cell that shows something else than it sorts by. A column that `cells` works out has no value at all. */
  function ofOtherText({ value, text }: CellReading): Saved {
    const key = value instanceof Date ? Number(value) : series.keyOfCell(value);
    if (typeof key === 'string') return text;
    const instants = key === undefined ? [] : TIME_UNITS.map(({ toTime }) => toTime(Number(key)));
    return plainNumber(text, lookNumber, Number(key)) ?? plainDate(text, lookDate, instants) ?? text;
  }

  /** A format may round. The file has the number in full, so that it adds up as the table's total does. */
  function ofFormattedNumber(cell: CellReading): Saved {
    const { value } = cell;
    const saved =
      typeof value === 'string' ? plainNumber(value, ownNumber) : { plain: inFull(textOf(value)) };
    if (!saved) return textOf(value);
    const isReadOtherwise = isAmbiguous(textOf(value)) && column.format?.(Number(saved.plain)) !== cell.text;
    if (isReadOtherwise) return ofOtherText(cell);
    if (format !== 'percent') return saved;
    return { plain: `${decimalText(divide(decimalOf(saved.plain), decimalOf(0.01)))}%` };
  }

  /** A format leaves out the seconds, and hides that `12/25/45` was in doubt. */
  function ofFormattedDate({ value, text }: CellReading): Saved {
    const given = textOf(value);
    const date = shownDate(value, { lang, column: () => series }, format === 'datetime');
    if (!date) return text;
    if (typeof value === 'string' && ownDate(value)?.isCertain === false) return given;
    const shown = date.isInstant ? localTime(date.time) : date.time;
    const clock = shown % MINUTE_MS === 0 ? 'minute' : 'second';
    return { plain: writeTime({ shown, precision: date.hasClock ? clock : 'day' }, given) };
  }

  return (cell) => {
    const { value, text } = cell;
    if (value === text) return series.kind === 'text' ? text : ofOwnText(text);
    const isNumber = typeof value === 'bigint' || Number.isFinite(value);
    if (isNumber && text === String(value)) return { plain: text.includes('e') ? inFull(text) : text };
    const isFormatted = text !== textOf(value) && column.format?.(value) === text;
    if (!isFormatted) return ofOtherText(cell);
    return format.startsWith('date') ? ofFormattedDate(cell) : ofFormattedNumber(cell);
  };
}
