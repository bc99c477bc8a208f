// The formats for numbers.
import { memo, weakMemo } from '../../core/memo.js';
import { isCurrencyCode } from '../numbers/currency.js';
import { digitsReader } from '../numbers/digits.js';
import { splitNumber } from '../numbers/number-parts.js';
import { plain } from '../reader.js';
import { textOf } from '../text-of.js';
import type { FormatColumn, FormatContext, Writer } from './writer.js';

/** `Intl` also takes a text, and keeps all of its digits. */
type Amount = number | bigint | Intl.StringNumericLiteral;

/** `-12.5`, as a program writes it in every language. */
const PRINTED = /^-?\d+(\.\d+)?$/;
/** 0 to 20 */
const DECIMALS = /^(1?\d|20)$/;

const plainFormat = memo((lang: string) => new Intl.NumberFormat(lang, { maximumFractionDigits: 12 }));

const readerOf = weakMemo(({ texts, lang }: FormatColumn) => digitsReader(texts, lang));

/** The amount of a value that has no unit: `$5` must not become €5, nor `12%` become 1,200%. */
function amountOf(value: unknown, { column }: FormatContext): Amount | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const text = plain(textOf(value).trim());
  const cell = splitNumber(text);
  if (!cell || cell.rest || !/^[-+−]?$/.test(cell.prefix)) return undefined;
  // An object such as a Decimal prints itself.
  if (typeof value !== 'string') return Number.isFinite(Number(text)) ? (text as Amount) : undefined;

  const digits = readerOf(column())(cell.digits);
  return digits ? (`${cell.prefix.replace('−', '-')}${digits}e${cell.exponent ?? 0}` as Amount) : undefined;
}

/** `number` */
export const writeNumber: Writer = (value, context) => {
  const text = textOf(value);
  const printed = PRINTED.test(text) ? (text as Amount) : undefined;
  const amount = (context.isAllText ? amountOf(value, context) : undefined) ?? printed;
  return amount === undefined ? undefined : plainFormat(context.lang).format(amount);
};

function writerWith(options: Intl.NumberFormatOptions): Writer {
  // What rounds to nothing gets no minus.
  const formatIn = memo(
    (lang: string) => new Intl.NumberFormat(lang, { ...options, signDisplay: 'negative' }),
  );
  return (value, context) => {
    const amount = amountOf(value, context);
    return amount === undefined ? undefined : formatIn(context.lang).format(amount);
  };
}

/** `number:2` and `percent:1` */
export function decimalsWriter(decimals: string, style?: 'percent'): Writer | undefined {
  if (!DECIMALS.test(decimals)) return undefined;
  const count = Number(decimals);
  return writerWith({ style, minimumFractionDigits: count, maximumFractionDigits: count });
}

/** `percent`. 0.256 is 25.6%. */
export const writePercent: Writer = writerWith({ style: 'percent', maximumFractionDigits: 2 });

/** `currency:EUR` */
export const currencyWriter = (currency: string): Writer | undefined =>
  isCurrencyCode(currency.toUpperCase()) ? writerWith({ style: 'currency', currency }) : undefined;
