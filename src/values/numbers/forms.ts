// The ways in which a column's amounts are written, so that a total can be written like them.
import { valueTexts } from '../detect.js';
import type { Series } from '../series.js';
import { numberReader, type NumberReading, unitAround } from './number-reading.js';
import { withAsciiDigits } from './scripts.js';

/** A finite number in a cell. */
export interface Amount {
  value: number | bigint;
  /** What it shows. A number in data has none where it is drawn as the column's other numbers are. */
  text?: string;
}

/** One way of writing, by the example of one cell. */
export interface Form extends NumberReading {
  text: string;
  value: number;
  /** What one of the written unit is worth: a million for `3.4M`. It is missing where the digits are not the value's. */
  scale?: number;
  /** Whether it shows its value in full, so that a total must do so too. */
  isExact: boolean;
}

/** A column, and how it draws a number that has no text of its own. */
export interface WrittenColumn {
  series: Series;
  lang: string;
  format?(value: unknown): string;
}

/** Fractions as percents, cents, thousands and so on, and binary sizes. */
const USUAL_SCALES = [0.01, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e12, 2 ** 10, 2 ** 20, 2 ** 30, 2 ** 40];

/** The `M` of `3.4M €`, or the `万` of `3万円`. */
const SCALE_WORD = /^\s*([万億亿萬兆만억]|\p{L}+)/u;
export const SMALLEST_NAMED_SCALE = 1000;

/** What a cell counts: `$` for `($3.4M)`, and `item` for `2 items`. */
export function unitOf({ prefix, suffix, scale = 1 }: Form): string {
  const after = scale >= SMALLEST_NAMED_SCALE ? suffix.replace(SCALE_WORD, '') : suffix;
  return unitAround(prefix, after).replace(/(?<=\p{L}{3})s$/u, '');
}

/** The scale by which a cell's digits give its value, which `data-sort` may hold in cents or bytes. */
function fittingScale(value: number, { digits, decimals, isCompound }: NumberReading): number | undefined {
  const written = Number(`${digits.replace(/\D/g, '')}e-${decimals}`);
  // `1 1/2` is not a rounded 1.
  const rounding = isCompound ? 0 : 0.5 * 10 ** -decimals;
  const errorAt = (scale: number): number => Math.abs(Math.abs(value) / scale - written);
  const allowed = rounding + written * 1e-12 + 1e-12;
  if (errorAt(1) <= allowed) return 1;
  const [best] = [...USUAL_SCALES].sort((a, b) => errorAt(a) - errorAt(b));
  return written > 0 && errorAt(best) <= allowed ? best : undefined;
}

function scaleOf(value: number, reading: NumberReading, { kind, keyOfCell }: Series): number | undefined {
  const hasUnits = kind !== 'number' && kind !== 'text';
  if (hasUnits) return Number(keyOfCell(`1${reading.suffix}`)) || undefined;
  return reading.hasExponent ? 1 : fittingScale(value, reading);
}

/** The largest amount of each shape. `$1,200` and `$3,450` have one shape. */
function examplesAmong(amounts: Amount[]): Amount[] {
  const largest = new Map<string | boolean, Amount>();
  for (const amount of amounts) {
    const { value, text } = amount;
    // Numbers with no text of their own differ only in their sign.
    const shape = text === undefined ? value < 0 : withAsciiDigits(text).replace(/\d/g, '0');
    const held = largest.get(shape);
    if (!held || Math.abs(Number(value)) > Math.abs(Number(held.value))) largest.set(shape, amount);
  }
  return [...largest.values()];
}

/** One form for each way of writing, the largest value first. */
export function formsOf(amounts: Amount[], { series, lang, format = String }: WrittenColumn): Form[] {
  const examples = examplesAmong(amounts);
  const texts = examples.map(({ value, text }) => text ?? format(value));
  const ofProgram = numberReader([], 'en');
  const ofColumn = numberReader(series.texts, series.lang);
  const ofLook = numberReader(valueTexts(texts), lang);

  const forms = examples.flatMap((amount, at): Form[] => {
    const text = texts[at];
    const read = series.keyOfCell(text) === amount.value ? ofColumn : ofLook;
    const reading = text === String(amount.value) ? ofProgram(text) : read(text);
    if (!reading) return [];
    const value = Number(amount.value);
    const scale = scaleOf(value, reading, series);
    const isExact = amount.text === undefined || !scale || reading.hasExponent || reading.isCompound;
    return [{ ...reading, text, value, scale, isExact }];
  });
  return forms.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
}
