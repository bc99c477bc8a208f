// Writes a number of seconds as a column's durations are written: on a clock, in words, or as ISO 8601.
import { DIGITS } from '../numbers/digits.js';
import type { Form } from '../numbers/forms.js';
import { withAsciiDigits } from '../numbers/scripts.js';
import type { Series } from '../series.js';

/** A unit of time, with its word after the number 1 and after any other. */
interface Unit {
  seconds: number;
  one?: string;
  other?: string;
}

const ISO_UNITS: Unit[] = [
  { seconds: 3600, other: 'H' },
  { seconds: 60, other: 'M' },
  { seconds: 1, other: 'S' },
];
const CLOCK = /(\d+)((?::\d\d)+)(?:[.,](\d+))?/;
const AMOUNT_AND_WORD = new RegExp(`(${DIGITS.source})(\\s?\\p{L}+\\.?)`, 'gu');
/** The decimals of the smallest unit in words. */
const PLACES = 2;

/** Splits seconds into whole units, from the largest down. The last takes what is left, to so many decimals. */
function split(seconds: number, sizes: number[], places: number): number[] {
  const step = sizes.at(-1)! / 10 ** places;
  let steps = Math.round(seconds / step);
  return sizes.map((size, at) => {
    if (at === sizes.length - 1) return steps / 10 ** places;
    const stepsInUnit = Math.round(size / step);
    const count = Math.floor(steps / stepsInUnit);
    steps -= count * stepsInUnit;
    return count;
  });
}

/** It keeps to the cells' number of parts, so `45:00` and `30:00` are `75:00` whether they are minutes or hours. */
function onClock(seconds: number, clocks: RegExpExecArray[]): string {
  const hasHours = clocks.length === 0 || clocks.some(([, , rest]) => rest.length > 3);
  const places = Math.max(0, ...clocks.map(([, , , fraction = '']) => fraction.length));
  const isPadded = clocks.some(([, lead]) => /^0\d/.test(lead));
  const parts = split(seconds, hasHours ? [3600, 60, 1] : [60, 1], places);
  const padding = (part: number, at: number): string => (part < 10 && (at > 0 || isPadded) ? '0' : '');
  return parts
    .map((part, at) => padding(part, at) + part.toFixed(at === parts.length - 1 ? places : 0))
    .join(':');
}

/** The units that the cells use, the largest first. */
function unitsIn(texts: string[], { keyOfCell }: Series): Unit[] {
  const units = new Map<number, Unit>();
  for (const text of texts) {
    const opening = /^[\p{L} ]*/u.exec(text)![0];
    for (const [, digits, word] of text.matchAll(AMOUNT_AND_WORD)) {
      const seconds = keyOfCell(`${opening}1${word}`);
      if (typeof seconds !== 'number') continue;
      units.set(seconds, { seconds, [digits === '1' ? 'one' : 'other']: word, ...units.get(seconds) });
    }
  }
  return [...units.values()].sort((a, b) => b.seconds - a.seconds);
}

/** `3 hour` is put right for English, where a column has only `1 hour`. */
const wordFor = (count: number, { one = '', other }: Unit): string =>
  (count === 1 && one) || (other ?? one.replace(/(year|month|week|day|hour|minute|second)$/, '$&s'));

function inWords(seconds: number, units: Unit[]): string[] {
  const sizes = units.map((unit) => unit.seconds);
  const counts = split(seconds, sizes, PLACES);
  const words = counts.map((count, at) => count + wordFor(count, units[at]));
  const filled = words.filter((_, at) => counts[at] > 0);
  return filled.length > 0 ? filled : words.slice(-1);
}

function unsigned(seconds: number, texts: string[], column: Series): string {
  if (texts.every((text) => /^-?P[T\d]/.test(text))) return `PT${inWords(seconds, ISO_UNITS).join('')}`;
  const clocks = texts.map((text) => CLOCK.exec(text)).filter((clock) => clock !== null);
  const units = clocks.length > 0 ? [] : unitsIn(texts, column);
  return units.length > 0 ? inWords(seconds, units).join(' ') : onClock(seconds, clocks);
}

export function writeDuration(seconds: number, forms: Form[], column: Series): string {
  const texts = forms.map(({ text }) => withAsciiDigits(text));
  const written = (seconds < 0 ? '-' : '') + unsigned(Math.abs(seconds), texts, column);
  const hasDecimalComma = texts.some((text) => /\d,\d\d?(?!\d)/.test(text));
  return hasDecimalComma ? written.replace(/\.(?=\d)/, ',') : written;
}
