// The day and the time that a cell shows for the instant behind it. Both are counted as in UTC.
import { textOf } from '../text-of.js';
import { DAY_MS, MINUTE_MS, startOfDay } from './clock.js';
import { isDotted, usualOrders } from './date.js';
import { dateParts } from './date-parts.js';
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

/** Every date that a text may name, in each order of day, month and year. The likeliest is first. */
export function writtenTimes(text: string, lang: string): number[] {
  const written = withoutZone(text);
  return usualOrders(lang, isDotted(written)).flatMap(
    (order) => dateParts(written, order, lang)?.shown ?? [],
  );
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

/** A written time in the year of an instant, if it names a day on which that instant falls in some zone. */
export function instantsDay(instant: number, written: number): number | undefined {
  const days = [instant, instant - MAX_OFFSET_MS, instant + MAX_OFFSET_MS].map(startOfDay);
  const day = days.find((candidate) => monthAndDay(candidate) === monthAndDay(written));
  return day === undefined ? undefined : day + written - startOfDay(written);
}

/** The time that a text gives for an instant. */
export const writtenTimeOf = (instant: number, text: string, lang: string): number | undefined =>
  writtenTimes(text, lang).flatMap((written) => instantsDay(instant, written) ?? [])[0];

/** An instant on the reader's clock. */
export const localTime = (time: number): number => time - new Date(time).getTimezoneOffset() * MINUTE_MS;

/** What a cell's text says of its time. What the text leaves out, as `2 hours ago` does, goes by the reader's zone. */
export function shownTime(time: number, value: unknown, text: string, lang: string): number {
  // A bare timestamp shows no day, and is in no zone.
  if (typeof value === 'number' && text === String(value)) return time;

  const isLocal = CLOCK.test(text) ? isInstantWithClock(value, time) : isInstant(value, time);
  const local = isLocal ? localTime(time) : time;
  const written = writtenTimeOf(time, text, lang);
  if (written === undefined) return local;

  const hasClock = written !== startOfDay(written) || text.includes(':');
  return hasClock ? written : Math.min(Math.max(local, written), written + DAY_MS - 1);
}
