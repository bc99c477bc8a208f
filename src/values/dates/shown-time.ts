// The day and the time that a cell shows for the instant behind it. Both are counted as in UTC.
import { startOfDay } from '../../rows/periods.js';
import { textOf } from '../text-of.js';
import { numericDate } from './calendar.js';
import { DAY_MS, MINUTE_MS } from './clock.js';
import { readDate } from './read-date.js';
import { plain } from '../reader.js';
import { takeZone } from './zone.js';

/** No zone's clock is further from UTC than this. */
const MAX_OFFSET_MS = 14 * 60 * MINUTE_MS;
/** So what a cell shows is never further from its instant than this. */
export const MAX_SHIFT_MS = DAY_MS + MAX_OFFSET_MS;

/** `17:00` in any digits, or the Finnish `17.00` at the end. */
const CLOCK = /\p{Nd}:\p{Nd}| \d\d?\.\d\d$/u;

/** A clock, then its zone: `z`, `-05:00`, `gmt+2` or `cest`. */
const ZONED_CLOCK =
  /(\d:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\.?)?) ?(?:(?:utc|gmt)? ?[-+−]\d\d?:?(?:\d\d)?|z|utc|[a-z]{1,3}t)\b/;

/** A text with its time as written: `23:30 -05:00` gives `23:30`. */
export const withoutZone = (text: string): string => takeZone(plain(text)).rest.replace(ZONED_CLOCK, '$1');

/** Every date that a text may name, in each order of day, month and year. The language's order is first. */
export function writtenTimes(text: string, lang: string): number[] {
  const written = withoutZone(text);
  const orders = new Set([numericDate(lang).order, 'dmy', 'mdy', 'ymd']);
  return [...orders].flatMap((order) => readDate(written, order, lang) ?? []);
}

/** A date with no zone is that same day everywhere. An instant is shown in the reader's zone. */
export function isInstant(value: unknown, time: number): boolean {
  const isText = typeof value !== 'number' && !(value instanceof Date);
  return isText ? /:.*(z|[-+]\d+:?\d+)$/i.test(textOf(value)) : time % DAY_MS !== 0;
}

export const isTimestamp = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

/** Where its clock is shown, every timestamp is an instant, midnight in UTC too. So is a text that names a zone. */
export function isInstantWithClock(value: unknown, time: number): boolean {
  if (isTimestamp(value)) return true;
  const text = textOf(value);
  return isInstant(value, time) || withoutZone(text) !== plain(text);
}

/** `05-09`. The year is left out, since a text may have none, or count its years from another start. */
const monthAndDay = (time: number): string | undefined => new Date(time).toJSON()?.slice(-19, -14);

/** The time that a text gives for an instant, if it names a day on which that instant falls in some zone. */
export function writtenTimeOf(instant: number, text: string, lang: string): number | undefined {
  const days = [instant, instant - MAX_OFFSET_MS, instant + MAX_OFFSET_MS].map(startOfDay);
  for (const written of writtenTimes(text, lang)) {
    const day = days.find((candidate) => monthAndDay(candidate) === monthAndDay(written));
    if (day !== undefined) return day + written - startOfDay(written);
  }
  return undefined;
}

/** What a cell's text says of its time. What the text leaves out, as `2 hours ago` does, goes by the reader's zone. */
export function shownTime(time: number, value: unknown, text: string, lang: string): number {
  // A bare timestamp shows no day, and is in no zone.
  if (typeof value === 'number' && text === String(value)) return time;

  const isLocal = CLOCK.test(text) ? isInstantWithClock(value, time) : isInstant(value, time);
  const offset = isLocal ? new Date(time).getTimezoneOffset() * MINUTE_MS : 0;
  const local = time - offset;
  const written = writtenTimeOf(time, text, lang);
  if (written === undefined) return local;

  const hasClock = written !== startOfDay(written) || text.includes(':');
  return hasClock ? written : Math.min(Math.max(local, written), written + DAY_MS - 1);
}
