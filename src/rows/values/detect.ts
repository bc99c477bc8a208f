import type { ValueType } from '../../core/types.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { length, mass, volume } from './measure.js';
import { number } from './number.js';
import { type Kind, plain, type Reader } from './reader.js';
import { size } from './size.js';
import { time } from './time.js';

/** Where two kinds read as many cells, the earlier one wins. */
const kinds: Record<string, Kind> = { time, size, duration, length, mass, volume, number, date };

const SAMPLE = 100;
const ENGLISH_TIMES = /\d|\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|noon|midnight)/;

/** The kind that reads more than half of a column, judged from cells spread over all of it. */
function detect(texts: string[], typedShare: number, lang: string): Kind | undefined {
  const count = Math.min(texts.length, SAMPLE);
  const sample = Array.from({ length: count }, (_, index) =>
    plain(texts[Math.floor((index * texts.length) / count)]),
  );
  // Only the names of months need no digit, and there are twelve of those. Asking `Intl` for them is slow.
  const mayBeMonths =
    new Set(sample).size <= 12 && (!/^en\b/.test(lang) || sample.some((text) => ENGLISH_TIMES.test(text)));
  if (!typedShare && !mayBeMonths && sample.filter((text) => /\d/.test(text)).length * 20 < count)
    return undefined;

  let [best, bestCount] = [typedShare > 0.5 ? number : undefined, 0];
  for (const kind of Object.values(kinds)) {
    const read = kind(sample, lang);
    const strays = sample.filter((text) => read(text) === undefined);
    const fitting = count - strays.length;
    // One placeholder, such as "unknown", counts once however often it is written.
    const share = fitting / (fitting + new Set(strays).size);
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
  const kind = type ? kinds[type] : detect(texts, typedShare, lang);
  if (!kind) return undefined;
  const read = kind(texts.map(plain), lang);
  // A declared type also reads a number with no unit, or with the only unit that its column has.
  const readNumber = type && type !== 'date' ? number([], lang) : undefined;
  return (text) => read(plain(text)) ?? readNumber?.(plain(text));
}
