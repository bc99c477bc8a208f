// The number that a cell shows. It is read from the text, since the cell's value may be a rank.
import type { ColumnReading } from '../../elements/table/reading.js';
import { decimalMarkOf } from './csv-format.js';
import type { PlainValue } from './plain-value.js';

/** What comes before the digits, the digits with their marks, an exponent, and what comes after. */
const NUMBER = /^([^\d]*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,'’ ]*\d)?)(e[-+]?\d{1,3})?(\D*)$/iu;
/** What stands around the digits, with `u` for a unit: `-$5`, `$-5`, `5 €`, `(5%)`, `5-`. */
const POSITIVE = /^(\+?u?n|u\+n|\+?nu)$/;
const NEGATIVE = /^(-u?n|u-n|-nu|u?n-|n-u|nu-|\((u?n|nu)\)|u\(n\)|\(n\)u)$/;
const UNIT = /[^-+()\s]+/g;

/** `$`, `US$`, and the currencies that are written as words. */
const CURRENCY = /^([A-Z]{0,3}\p{Sc}[A-Z]{0,2}|(kr|Fr|Rs|лв|руб|грн)\.?|zł|Kč|Ft|lei|Rp|RM|TL|円|元|원)$/u;

/** `007`, the phone number `+49 301 234` and the part number `12E3`. */
const CODE = /^0\d|^\+(\d ?){7,}$|^\d+e\d+$/i;

/** A whole part with no groups, or with groups such as `1,200,000` and the Indian `12,00,000`. */
const WHOLE = /^(\d*|[1-9]\d{0,2}(\D\d{2,3})*\D\d{3})$/;

const EVERY_DIGIT = { useGrouping: false, maximumSignificantDigits: 21 };

/** `1.200,50` with the mark `,` gives `1200.50`. With the mark `.` it is no number. */
function digitsWith(mark: string, written: string): string | undefined {
  const [whole, fraction, more] = written.split(mark);
  if (more !== undefined || !WHOLE.test(whole) || /\D/.test(fraction ?? '')) return undefined;
  const digits = whole.replace(/\D/g, '') || '0';
  return fraction ? `${digits}.${fraction}` : digits;
}

/** Whether digits show a value, perhaps rounded. */
function showsValue(digits: string, value: number): boolean {
  const decimals = digits.split('.')[1]?.length ?? 0;
  return Math.abs(Number(digits) - Math.abs(value)) < 10 ** -decimals;
}

/** Makes the reader for one column. It gives nothing for a cell that a bare number would not do justice, as `12 kg`. */
export function numberReader(
  column: ColumnReading,
  lang: string,
): (value: number | bigint, text: string, ascii: string) => PlainValue | undefined {
  const decimal = new Intl.NumberFormat('en', EVERY_DIGIT);
  const percent = new Intl.NumberFormat('en', { ...EVERY_DIGIT, style: 'percent' });
  const currencyCodes = new Set(Intl.supportedValuesOf('currency'));
  const ownMark = decimalMarkOf(lang);
  const otherMark = ownMark === '.' ? ',' : '.';
  const format = /^(number|currency|percent)/i.exec(column.header?.dataset.format ?? '')?.[0].toLowerCase();

  /** `1e-7` gives `0.0000001`. */
  const inFull = (value: number | bigint): string =>
    String(value).includes('e') ? decimal.format(value) : String(value);

  /** A cell with the other language's marks is read so only where its value bears that out. */
  function digitsOf(written: string, power: number, value: number, text: string): string | undefined {
    const [own, other] = [digitsWith(ownMark, written), digitsWith(otherMark, written)];
    if (own === other || !other || !showsValue(other, value / 10 ** power)) return own;
    // `1,000` with the rank 1 is not one. Only the column can tell, and without it the cell stays text.
    return !own || column.compare(text, value) === 0 ? other : undefined;
  }

  function fromText(value: number, text: string, ascii: string): PlainValue | undefined {
    const [, before, written, exponent = '', after] = NUMBER.exec(ascii) ?? [];
    if (!written || CODE.test(ascii)) return undefined;

    const [unit = ''] = `${before} ${after}`.match(UNIT) ?? [];
    const isPercent = unit === '%';
    if (unit && !isPercent && !CURRENCY.test(unit) && !currencyCodes.has(unit)) return undefined;

    const shape = [before, after].map((side) => side.replace(UNIT, 'u').replaceAll(' ', '')).join('n');
    const isNegative = NEGATIVE.test(shape);
    if (!isNegative && !POSITIVE.test(shape)) return undefined;

    const digits = digitsOf(written, Number(exponent.slice(1)), value, text);
    if (!digits) return undefined;
    const size = exponent ? inFull(Number(digits + exponent)) : digits;
    const plain = isNegative ? `-${size}` : size;
    return isPercent ? { plain: `${plain}%` } : { plain, unit };
  }

  return (value, text, ascii) => {
    if (!/\d/.test(ascii)) return undefined;
    if (text === String(value)) return { plain: inFull(value) };
    // A `data-format` may round. The file has the number in full, so that it adds up as the table's total does.
    const isFormatted = format && column.format?.(value) === text;
    if (isFormatted) return { plain: format === 'percent' ? percent.format(value) : inFull(value) };
    return fromText(Number(value), text, ascii);
  };
}
