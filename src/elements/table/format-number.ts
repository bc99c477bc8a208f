// The formats for numbers.
import { memo } from '../../core/memo.js';
import { textOf } from '../../rows/fields.js';
import { plain } from '../../values/reader.js';
import type { FormatContext, Writer } from './format-writer.js';

const INTEGER = /^-?\d+$/;
/** `-1 200,50` or `1.5e3`, with no unit: `$5` must not become €5, nor `12%` become 1,200%. */
const BARE_NUMBER = /^[-+−]?[.,٫]?\d[\d.,٫' ]*(e[-+]?\d+)?$/;
/** 0 to 20 */
const DECIMALS = /^(1?\d|20)$/;

const plainFormat = memo((lang: string) => new Intl.NumberFormat(lang, { maximumFractionDigits: 12 }));

/** `number`. A whole number goes as a `BigInt`, so that a long one keeps every digit. */
export const writeNumber: Writer = (value, context) => {
  const { lang, isAllText } = context;
  const amount = isAllText ? amountOf(value, context) : undefined;
  if (amount !== undefined) return plainFormat(lang).format(amount);

  const text = textOf(value);
  if (INTEGER.test(text)) return plainFormat(lang).format(BigInt(text));
  return /^-?\d+\.\d+$/.test(text) ? plainFormat(lang).format(Number(text)) : undefined;
};

/** A number holds some 15 digits. `Intl` also takes a text, and keeps all of its digits. */
function withEveryDigit(number: number, text: string): number {
  const decimal = text.replace(/[.,' ](?=.*[.,])/g, '').replace(',', '.');
  return Number(decimal) === number ? (decimal as unknown as number) : number;
}

function amountOf(value: unknown, { column }: FormatContext): number | bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const text = plain(textOf(value)).trim();
  if (INTEGER.test(text)) return BigInt(text);
  if (!BARE_NUMBER.test(text)) return undefined;
  // An object such as a Decimal writes itself with a point in every language.
  const key = typeof value === 'string' ? column('number').keyOfCell(value) : Number(text);
  if (typeof key === 'bigint') return key;
  return typeof key === 'number' && Number.isFinite(key) ? withEveryDigit(key, text) : undefined;
}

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

/** `number:2` */
export function decimalsWriter(decimals: string, style?: 'percent'): Writer | undefined {
  if (!DECIMALS.test(decimals)) return undefined;
  const count = Number(decimals);
  return writerWith({ style, minimumFractionDigits: count, maximumFractionDigits: count });
}

/** `percent` and `percent:1`. 0.256 is 25.6%. */
export function percentWriter(decimals?: string): Writer | undefined {
  if (decimals !== undefined) return decimalsWriter(decimals, 'percent');
  return writerWith({ style: 'percent', maximumFractionDigits: 2 });
}

/** `Intl.NumberFormat` takes any three letters, so it would print the slip `ERU`. */
const isCurrency = (code: string): boolean =>
  /^[a-z]{3}$/i.test(code) &&
  new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(code.toUpperCase()) !== undefined;

/** `currency:EUR` */
export const currencyWriter = (currency = ''): Writer | undefined =>
  isCurrency(currency) ? writerWith({ style: 'currency', currency }) : undefined;
