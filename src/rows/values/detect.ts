import type { ValueType } from '../../core/types.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { length, mass, volume } from './measure.js';
import { number } from './number.js';
import { type Kind, plain, type Reader } from './reader.js';
import { size } from './size.js';
import { time } from './time.js';

const withUnits: Record<string, Kind> = { size, duration, length, mass, volume };
/** Where two kinds read as many cells, the earlier one wins. */
const kinds: Record<string, Kind> = { time, ...withUnits, number, date };

const SAMPLE = 100;
const ENGLISH_TIMES = /\d|\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|noon|midnight)/;

/** Cells spread over all of a column. */
function sampleOf(texts: string[]): string[] {
  const count = Math.min(texts.length, SAMPLE);
  return Array.from({ length: count }, (_, index) =>
    plain(texts[Math.floor((index * texts.length) / count)]),
  );
}

/** One cell for each way of writing that a column has, apart from the digits. */
function formsOf(texts: string[]): string[] {
  const forms = new Map<string, string>();
  for (const text of texts) if (forms.set(text.replace(/\d+/g, ''), text).size > SAMPLE / 2) break;
  return [...forms.values()].map(plain);
}

/** The kind that reads more than half of a sample. */
function detect(sample: string[], typedShare: number, lang: string): Kind | undefined {
  // Only the names of months need no digit, and there are twelve of those. Asking `Intl` for them is slow.
  const mayBeMonths =
    new Set(sample).size <= 12 && (!/^en\b/.test(lang) || sample.some((text) => ENGLISH_TIMES.test(text)));
  if (!typedShare && !mayBeMonths && sample.filter((text) => /\d/.test(text)).length * 20 < sample.length)
    return undefined;

  let [best, bestCount] = [typedShare > 0.5 ? number : undefined, 0];
  for (const kind of Object.values(kinds)) {
    const read = kind(sample, lang);
    const strays = sample.filter((text) => read(text) === undefined);
    const fitting = sample.length - strays.length;
    // A placeholder such as "unknown" counts once however often it is written, unless a single value fits.
    const different = new Set(strays).size;
    const share = fitting / (fitting + (new Set(sample).size - different > 1 ? different : strays.length));
    // Whole numbers with a stray among them are not years. As text, they keep their order.
    if (kind === date && sample.every((text) => /^\d+$/.test(text) || strays.includes(text))) break;
    if (fitting > bestCount && typedShare + (1 - typedShare) * share > 0.5)
      [best, bestCount] = [kind, fitting];
    if (!strays.length) break;
  }
  return best;
}

/**
 * The reader for a column's texts, or undefined for a column of text. `typedShare` is the share of its
 * values that are numbers or dates already.
 */
export function readerFor(
  texts: string[],
  typedShare: number,
  lang: string,
  type?: ValueType,
): Reader | undefined {
  const isLong = texts.length > SAMPLE;
  const sample = sampleOf(texts);
  let kind = type ? kinds[type] : detect(sample, typedShare, lang);
  // One cell outside the sample may show that its unit matters, as 2 MB does among kB. No other stray has a say.
  if (isLong && !type && kind === number && sample.some((text) => /\d ?\p{L}/u.test(text))) {
    const wider = [...sample, ...formsOf(texts)];
    const other = detect(wider, typedShare, lang)!;
    const read = Object.values(withUnits).includes(other) && other(wider, lang);
    if (read && sample.every((text) => read(text) !== undefined || !/\d/.test(text))) kind = other;
  }
  if (!kind) return undefined;
  // Some kinds judge by the first cells, which in a sorted column are all alike.
  const read = kind((isLong ? sample : []).concat(texts.map(plain)), lang);
  // A declared type also reads a number with no unit, or with the only unit that its column has.
  const readNumber = type && type !== 'date' ? number([], lang) : undefined;
  return (text) => read(plain(text)) ?? readNumber?.(plain(text));
}
