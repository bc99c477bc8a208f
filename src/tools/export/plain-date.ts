// The day and the time that a cell shows. Its value tells the day from the month, and its text tells the zone.
import { type DateWords, dateWords, DAY_MS, wordsIn } from './date-words.js';
import type { PlainValue } from './plain-value.js';

/** `18:05`, `6:05:09.5`, and after a year the Finnish `18.05`. */
const CLOCK = /(?<!\d)(\d\d?)(?::|(?<=\d{4}\D* \d\d?)\.)(\d\d)(?:[:.](\d\d)(\.\d+)?)?(?!\d)/;
/** `Z`, `+01:00`, `GMT-5` or `CEST`, at the end of what follows the clock. */
const ZONE = /((?:UTC|GMT)? ?[-+]\d\d?(?::?\d\d)?|Z|UTC|\b[A-Z]{1,3}T)$/;
/** A sign that says more than a date does, as in `3 May 2020?`. */
const REMARK = /[^\p{L}\p{M}\d ,،./'’-]/u;

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** The times that a value may stand for: milliseconds, seconds, or 20240301. */
function timesOf(value: number): number[] {
  const digits = /^(\d{4})(\d\d)(\d\d)/.exec(String(value));
  return [value, value * 1000, digits ? Date.parse(digits.slice(1).join('-')) : NaN];
}

/** Whether the numbers of a text are a date's day, year and month, and no more. A word may stand for the month. */
function namesDay(numbers: string[], hasWords: boolean, date: Date): boolean {
  const left = [...numbers];
  function take(isPart: (digits: string) => boolean): boolean {
    const at = left.findIndex(isPart);
    return at >= 0 && left.splice(at, 1).length > 0;
  }
  const year = String(date.getUTCFullYear());
  const hasYear = take((digits) => digits === year) || take((digits) => digits === year.slice(2));
  const hasDay = take((digits) => Number(digits) === date.getUTCDate());
  const hasMonth = take((digits) => Number(digits) === date.getUTCMonth() + 1) || hasWords;
  return hasYear && hasDay && hasMonth && left.length === 0;
}

/** The day of a value that a text names. In the zone that is shown, it may be the one before or after. */
function dayOf(value: number, text: string, hasWords: boolean): string | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  for (const time of timesOf(value)) {
    for (const shift of [0, -DAY_MS, DAY_MS]) {
      const date = new Date(time + shift);
      if (namesDay(numbers, hasWords, date)) return date.toISOString().split('T')[0];
    }
  }
  return undefined;
}

function clockOf([, hour, minute, second, fraction = '']: string[], isLate?: boolean): string {
  const isOf12 = isLate !== undefined && Number(hour) <= 12;
  const hours = isOf12 ? (Number(hour) % 12) + (isLate ? 12 : 0) : Number(hour);
  const seconds = second ? `:${second}${Number(fraction) ? fraction : ''}` : '';
  return `${twoDigits(hours)}:${minute}${seconds}`;
}

/** Makes a reader of dates. It gives nothing for a text that says less than a day, or more: `Nov 2019`, `Due 3 May 2020`. */
export function dateReader(lang: string): (value: number, text: string) => PlainValue | undefined {
  let vocabulary: DateWords | undefined;
  const known = (): DateWords => (vocabulary ??= dateWords(lang));

  return (value, text) => {
    if (!/\d\D+\d/.test(text)) return undefined;
    const clock = CLOCK.exec(text);
    const before = clock ? text.slice(0, clock.index).replace(/(?<=\d)T$/, '') : text;
    const after = clock ? text.slice(clock.index + clock[0].length) : '';
    const zone = ZONE.exec(after)?.[0].trim();
    const rest = `${before} ${after.replace(ZONE, '')}`;
    if (REMARK.test(rest)) return undefined;

    const words = wordsIn(rest);
    const day = dayOf(value, rest, words.length > 0);
    if (!day || !words.every((word) => known().has(word))) return undefined;
    if (!clock) return { plain: day };
    // The German "am 1. März" is no morning, so only the words next to the clock count.
    const beside = `${/\D*$/.exec(before)![0]} ${/^\D*/.exec(after)![0]}`;
    return {
      plain: `${day} ${clockOf(clock, words.length > 0 ? known().isLate(beside) : undefined)}`,
      unit: zone,
    };
  };
}
