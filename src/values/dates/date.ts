import { numericDate } from './calendar.js';
import { readDate } from './read-date.js';
import { hasDigit, type Kind, readsNothing } from '../reader.js';

/** What `Date.parse` reads alike in every engine: `2024`, `2024-03-01`, `2024-03-01t18:00:00z`. */
const ISO = /^\d{4}(-\d\d-\d\d(t[\d:.]+(z|[-+]\d\d:\d\d))?)?$/;

/** `2001-02` and `1999-00`: a year, and the last two digits of the next. */
function isSeason(text: string): boolean {
  if (!/^\d{4}-\d\d$/.test(text)) return false;
  const [start, end] = text.split('-').map(Number);
  return (start + 1) % 100 === end;
}

const areSeasons = (texts: string[]): boolean =>
  texts.every((text) => isSeason(text) || !hasDigit(text)) && texts.filter(isSeason).length > 1;

/** The orders of day, month and year, the one that fits most cells first. In a tie, the language's leads. */
function rankOrders(texts: string[], lang: string): string[] {
  const unclear = [...new Set(texts)].filter((text) => !/^\d{4}/.test(text));
  const orders = [...new Set([numericDate(lang).order, 'dmy', 'mdy', 'ymd'])];

  const misfits = new Map<string, number>();
  for (const order of orders) {
    const count = unclear.filter((text) => readDate(text, order, lang) === undefined).length;
    misfits.set(order, count);
    // No later order can do better.
    if (count === 0) break;
  }
  const misfitsOf = (order: string): number => misfits.get(order) ?? Number.MAX_SAFE_INTEGER;
  return orders.sort((a, b) => misfitsOf(a) - misfitsOf(b));
}

/** Dates, with or without a time. The order of day and month is the one that fits most cells, else the language's. */
export const date: Kind = (texts, lang) => {
  if (areSeasons(texts)) return readsNothing;

  let orders: string[] | undefined;
  return (text) => {
    const isoTime = ISO.test(text) ? Date.parse(text.toUpperCase()) : NaN;
    if (!Number.isNaN(isoTime)) return isoTime;

    orders ??= rankOrders(texts, lang);
    for (const order of orders) {
      const time = readDate(text, order, lang);
      if (time !== undefined) return time;
    }
    return undefined;
  };
};
