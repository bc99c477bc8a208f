import { memo } from '../../core/memo.js';
import { hasDigit, type Kind, readsNothing } from '../reader.js';
import { numericDate } from './calendar.js';
import { type DateParts, dateParts } from './date-parts.js';

/** What `Date.parse` reads alike in every engine: `2024`, `2024-03-01`, `2024-03-01t18:00:00z`. */
const ISO = /^\d{4}(-\d\d-\d\d(t[\d:.]+(z|[-+]\d\d:\d\d))?)?$/;
const DOTTED = /(?<![\d:])\d\d?\. ?\d\d?\.(?!\d\d?\.)/;
/** `2.4.10` may be a date or a version. `02.04.10` is a date. */
const SHORT_DOTTED = /^(?=.{6,7}$)(\d\d?)\.\d\d?\.(\d\d)$/;

export const isDotted = (text: string): boolean => DOTTED.test(text);

/** `2001-02` and `1999-00`: a year, and the last two digits of the next. */
function isSeason(text: string): boolean {
  if (!/^\d{4}-\d\d$/.test(text)) return false;
  const [start, end] = text.split('-').map(Number);
  return (start + 1) % 100 === end;
}

const areSeasons = (texts: string[]): boolean =>
  texts.every((text) => isSeason(text) || !hasDigit(text)) && texts.filter(isSeason).length > 1;

const spreadOf = (numbers: number[]): number =>
  numbers.reduce((a, b) => Math.max(a, b)) - numbers.reduce((a, b) => Math.min(a, b));

/** Versions differ most in their last number, and days in their first. Only a version has a part out of range. */
function areVersions(texts: string[], lang: string): boolean {
  const short = texts.map((text) => SHORT_DOTTED.exec(text)).filter((match) => match !== null);
  if (short.length === 0 || numericDate(lang).isDotted) return false;
  if (texts.some((text) => /^\d+\.\d+\.\d$/.test(text))) return true;
  if (short.some(([text]) => !dateParts(text, 'dmy', lang))) return true;
  const [firsts, lasts] = [1, 2].map((at) => short.map((match) => Number(match[at])));
  return firsts.every((first) => first <= 12) && spreadOf(firsts) < spreadOf(lasts);
}

/** The orders of day, month and year, the likeliest first. No one writes the month first with dots. */
export function usualOrders(lang: string, hasDots: boolean): string[] {
  const { order, isDotted: usesDots } = numericDate(lang);
  return [...new Set([hasDots && !usesDots ? 'dmy' : order, 'dmy', 'mdy', 'ymd'])];
}

/** The different texts that may hold a day and a month in figures, with dots or without. */
export const unclearAmong = (texts: string[], hasDots: boolean): string[] =>
  [...new Set(texts)].filter((text) => !/^\d{4}/.test(text) && isDotted(text) === hasDots);

/** The orders, the one that fits most cells first. */
function rankOrders(texts: string[], lang: string, hasDots: boolean): string[] {
  const unclear = unclearAmong(texts, hasDots);
  const orders = usualOrders(lang, hasDots);
  const misfits = memo((order: string) => unclear.filter((text) => !dateParts(text, order, lang)).length);
  // After one that fits every cell, no other need be tried.
  const perfect = orders.find((order) => misfits(order) === 0);
  return perfect ? [...new Set([perfect, ...orders])] : orders.sort((a, b) => misfits(a) - misfits(b));
}

/** Takes a column's dates apart. The order of day and month is the one that fits most cells, else the usual one. */
export function partsReader(texts: string[], lang: string): (text: string) => DateParts | undefined {
  const ordersFor = memo((hasDots: boolean) => rankOrders(texts, lang, hasDots));
  return (text) => {
    for (const order of ordersFor(isDotted(text))) {
      const parts = dateParts(text, order, lang);
      if (parts) return parts;
    }
    return undefined;
  };
}

/** Dates, with or without a time. A time with no zone counts as UTC. */
export const date: Kind = (texts, lang, isDeclared) => {
  if (!isDeclared && (areSeasons(texts) || areVersions(texts, lang))) return readsNothing;

  const partsOf = partsReader(texts, lang);
  return (text) => {
    const isoTime = ISO.test(text) ? Date.parse(text.toUpperCase()) : NaN;
    if (!Number.isNaN(isoTime)) return isoTime;
    const parts = partsOf(text);
    return parts && parts.shown - (parts.offset ?? 0);
  };
};
