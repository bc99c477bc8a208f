// Reads one date by taking its parts out in turn: the zone, asides, am or pm, the clock, the month's name, the numbers.
import { dateWords } from './calendar.js';
import { clockTime, DAY_MS, offsetOf, takePeriod } from './clock.js';
import { hasLetter } from '../reader.js';
import { takeZone } from './zone.js';

const T_BEFORE_TIME = /(?<=\d)t(?=\d)/;
/** A closing remark, `(est.)`; the end of a range, `3–5 may` or `2019 – 2021`. */
const ASIDES = /\(.*\)$|–\d\d?\b(?!:)|(?<=\d{4}) ?–.*/g;
/** `18:05:30.5 gmt+01:00`: the hour, minute and second; then a zone's sign, hours and minutes, or its `z`. */
const CLOCK =
  /(?<!\d)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+|,\d{3}\b)?))?(?:\s*(?:utc|gmt)?\s*([-+−])(\d\d?):?(\d\d)?(?![\d./-])|(z)\b)?/;
/** `-5`, `(12)`, `3.14`, `1,200,000`. */
const AMOUNT = /^[-−(]|^\d*[.,]?\d*$|^\d+,/;
/** Two-digit years below this are in the 2000s, and the others in the 1900s. */
const CENTURY_PIVOT = 50;
/** For a date with no year. It is a leap year, so that 29 February exists. */
const DEFAULT_YEAR = '2000';
/** By how many numbers a time has. */
const PRECISIONS = ['day', 'minute', 'minute', 'second'] as const;

export interface DateParts {
  /** The day and the time as they are written, counted as in UTC. */
  shown: number;
  /** How far its zone is ahead of UTC, in milliseconds. Undefined where none is named. */
  offset?: number;
  /** The smallest part that is written. */
  precision: 'day' | 'minute' | 'second';
  /** It names a year, a month and a day that exists, and has no aside or spare number. */
  isComplete: boolean;
  hasShortYear: boolean;
  /** The text without its month's name, clock and zone. */
  rest: string;
}

/** `friday 3 may` gives the month 5 and the rest `friday 3`. `room 3` and `3.14` give undefined. */
function takeMonthName(text: string, lang: string): { rest: string; month?: number } | undefined {
  if (!hasLetter(text)) return AMOUNT.test(text) ? undefined : { rest: text };

  const { months, monthPattern, words } = dateWords(lang);
  const rest = text.replace(monthPattern, ' ');
  const leadingWords = rest.replace(/\d.*/, '').match(/\p{L}+/gu) ?? [];
  if (leadingWords.some((word) => !words.has(word))) return undefined;

  // Spanish "mar" is Tuesday as well as March, and the weekday comes first.
  const name = text.match(monthPattern)?.at(-1);
  return { rest, month: name === undefined ? undefined : months.get(name) };
}

/** What each number of a date in figures stands for: `3/4/2020` follows `order`, and `4/2020` gives `my`. */
function layoutOfFigures(numbers: string[], order: string): string | undefined {
  if (numbers.length < 2) return undefined;
  const isYear = (digits: string): boolean => digits.length === 4;
  const layout = isYear(numbers[0]) ? 'ymd' : order;
  if (numbers.length >= layout.length) return layout;
  return numbers.some(isYear) ? layout.replace('d', '') : undefined;
}

const isLongYear = (digits = ''): boolean => digits.length === 3 || digits.length === 4;

/** What each number beside a month's name stands for: `3 may 2020` gives `dy`, and `may 3` gives `d`. */
function layoutBesideName(numbers: string[], order: string, text: string): string {
  const layout = (isLongYear(numbers[0]) ? 'ymd' : order).replace('m', '');
  if (numbers.length >= layout.length) return layout;
  // Spreadsheets write December 2019 as Dec-19.
  const hasYear = numbers.some(isLongYear) || /\p{L}(-| ?')\d\d$/u.test(text);
  return hasYear ? 'y' : 'd';
}

/** `2019` and `19` give 2019; `87` gives 1987. */
function fullYear(digits: string): number | undefined {
  const year = Number(digits);
  if (isLongYear(digits)) return year;
  if (digits.length !== 2) return undefined;
  return year + (year < CENTURY_PIVOT ? 2000 : 1900);
}

/** The start of a day in UTC, or undefined where a part is out of range. */
function dayOf(yearDigits: string, month: number, dayDigits: string): number | undefined {
  const year = fullYear(yearDigits);
  const day = Number(dayDigits);
  const isMonth = month >= 1 && month <= 12;
  const isDay = dayDigits.length <= 2 && day >= 1 && day <= 31;
  if (year === undefined || !isMonth || !isDay) return undefined;

  // A day that the month lacks, as in another calendar, comes some milliseconds into the month's last day.
  const lastDay = Date.UTC(year, month) - DAY_MS;
  return Math.min(Date.UTC(year, month - 1, day), lastDay + day);
}

/** Takes a date apart, in one order of day, month and year, such as `dmy`. */
export function dateParts(text: string, order: string, lang: string): DateParts | undefined {
  const { rest, zone } = takeZone(text);
  const withoutAsides = rest.replace(ASIDES, ' ');
  const period = takePeriod(withoutAsides.replace(T_BEFORE_TIME, ' '), lang);
  const [clock, hour, minute, second, sign, zoneHours, zoneMinutes, utc] = CLOCK.exec(period.rest) ?? [];
  const named = takeMonthName((clock ? period.rest.replace(CLOCK, ' ') : period.rest).trim(), lang);
  if (!named) return undefined;

  const numbers: string[] = named.rest.match(/\d+/g) ?? [];
  const layout = named.month ? layoutBesideName(numbers, order, text) : layoutOfFigures(numbers, order);
  if (!layout) return undefined;

  const part = (letter: 'd' | 'm' | 'y'): string | undefined => numbers[layout.indexOf(letter)];
  const [year, day] = [part('y'), part('d')];
  const start = dayOf(year ?? DEFAULT_YEAR, named.month ?? Number(part('m')), day ?? '1');
  if (start === undefined) return undefined;

  // Where no colon marks the time, as in `10.30` or `10時30分`, it is the numbers that the date left over.
  const leftovers = numbers.slice(layout.length).map(Number);
  const clockParts = clock
    ? [hour, minute, ...(second ? [second.replace(',', '.')] : [])].map(Number)
    : leftovers;
  const isLoneNumber = clockParts.length === 1 && period.isLate === undefined;
  const time = isLoneNumber ? undefined : clockTime(clockParts, period.isLate);
  if (time === undefined) return undefined;

  const shown = start + time;
  const hasMore = withoutAsides !== rest || leftovers.length > (clock ? 0 : PRECISIONS.length - 1);
  return {
    shown,
    offset: (sign ?? utc) ? offsetOf(sign, zoneHours, zoneMinutes) : zone?.(shown),
    precision: PRECISIONS[clockParts.length] ?? 'second',
    isComplete: year !== undefined && day !== undefined && start % DAY_MS === 0 && !hasMore,
    hasShortYear: year !== undefined && year.length < 4,
    rest: named.rest,
  };
}
