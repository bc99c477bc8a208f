import { dateWords, numericDate } from './calendar.js';
import { type Kind, readsNothing } from './reader.js';
import { clockTime, takePeriod } from './time.js';

const ISO = /^\d{4}(-\d\d-\d\d(t[\d:.]+(z|[-+]\d\d:\d\d))?)?$/;
// The hour, minute and second; then a zone's sign, hours and minutes.
const CLOCK = /(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?:\s*(?:utc|gmt)?\s*([-+−])(\d\d?):?(\d\d)?(?![\d./-]))?/;

// The T before a time; a closing remark; the end of a range.
const ASIDES = /(?<=\d)t(?=\d)|\(.*\)$|–\d\d?\b(?!:)|(?<=\d{4}) ?–.*/g;

/** Reads a date in one order of day, month and year. A time with no zone counts as UTC. */
function readDate(text: string, order: string, lang: string): number | undefined {
  const [timed, isLate] = takePeriod(text.replace(ASIDES, ' '), lang);
  const [clock = '', hour, minute, second = 0, sign, zoneHours = 0, zoneMinutes = 0] =
    CLOCK.exec(timed) ?? [];
  let rest = timed.replace(clock, ' ').trim();

  let month: number | undefined;
  if (/\p{L}/u.test(rest)) {
    const { months, monthPattern, words } = dateWords(lang);
    // Spanish "mar" is Tuesday as well as March, and the weekday comes first.
    const name = rest.match(monthPattern)?.at(-1);
    month = months.get(name!);
    rest = rest.replace(monthPattern, ' ');
    const leading = rest.replace(/\d.*/, '').match(/\p{L}+/gu) ?? [];
    if (leading.some((word) => !words.has(word))) return undefined;
  } else if (
    /^[-−(]|^\d*[.,]?\d*$|^\d+,/.test(rest) ||
    (/^(\d\d?\.){2}\d\d$/.test(rest) && rest.length < 8 && !numericDate(lang).isDotted)
  ) {
    // A number, or a version such as 2.4.10.
    return undefined;
  }

  const numbers: string[] = rest.match(/\d+/g) ?? [];
  const isYear = (digits?: string): boolean => digits?.length === 4 || (!!month && digits?.length === 3);
  const count = Math.min(numbers.length, month ? 2 : 3);
  let fields = (isYear(numbers[0]) ? 'ymd' : order).replace(month ? 'm' : '', '');
  // Spreadsheets write December 2019 as Dec-19.
  if (count < fields.length)
    fields =
      numbers.some(isYear) || (month && /\p{L}(-| ?')\d\d$/u.test(text))
        ? fields.replace('d', '')
        : month
          ? 'd'
          : '';
  if (!month && (count < 2 || !fields)) return undefined;
  const part = (field: string): string | undefined => numbers[fields.indexOf(field)];
  const [year = '2000', day = '1'] = [part('y'), part('d')];
  month ??= Number(part('m'));

  // Where no colon marks the time, as in 10.30 or 10時30分, it is the numbers that are left.
  const left = numbers.slice(count).map(Number);
  if (!clock && left.length === 1 && isLate === undefined) return undefined;
  const time = clockTime(clock ? [hour, minute, second].map(Number) : left, isLate);
  const zone = (sign === '+' ? 6e4 : -6e4) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  if (
    !(
      (year.length === 2 || isYear(year)) &&
      month > 0 &&
      month < 13 &&
      /^([0-2]?\d|3[01])$/.test(day) &&
      +day
    ) ||
    time === undefined
  )
    return undefined;

  const fullYear = isYear(year) ? +year : +year + (+year < 50 ? 2000 : 1900);
  const midnight = Date.UTC(fullYear, month - 1, +day);
  // A day that the month lacks, as in another calendar, stays before the next month.
  return Math.min(midnight, Date.UTC(fullYear, month) - 864e5 + +day) + time - zone;
}

/** Dates, with or without a time. The order of day and month is the one that fits most cells, else the language's. */
export const date: Kind = (texts, lang) => {
  // Seasons such as 2001-02 are not months.
  if (
    texts[1] &&
    texts.every((text) => /^\d{4}-\d\d$/.test(text) && !((parseInt(text) + 1 - Number(text.slice(5))) % 100))
  )
    return readsNothing;
  let orders: string[] | undefined;
  const settleOrders = (): string[] => {
    const unclear = [...new Set(texts)].filter((text) => !/^\d{4}/.test(text));
    const misfits = (order: string): number =>
      unclear.filter((text) => readDate(text, order, lang) === undefined).length;
    const candidates = [...new Set([numericDate(lang).order, 'dmy', 'mdy', 'ymd'])];
    const scores = new Map<string, number>();
    for (const order of candidates) if (![...scores.values()].includes(0)) scores.set(order, misfits(order));
    return candidates.sort((a, b) => (scores.get(a) ?? 1e9) - (scores.get(b) ?? 1e9));
  };
  return (text) => {
    let value = ISO.test(text) ? Date.parse(text.toUpperCase()) : NaN;
    if (!isNaN(value)) return value;
    for (const order of (orders ??= settleOrders())) {
      value = readDate(text, order, lang)!;
      if (value !== undefined) break;
    }
    return value;
  };
};
