// The formats for dates.
import { memo } from '../../core/memo.js';
import { DAY_MS } from '../dates/clock.js';
import { isInstant, isInstantWithClock, isTimestamp } from '../dates/shown-time.js';
import { DAY_DIGITS, MILLISECONDS_ABOVE, timeUnitOf } from '../dates/timestamps.js';
import { readSeries } from '../series.js';
import { textOf } from '../text-of.js';
import type { FormatContext, Writer } from './writer.js';

/** What a format shows of a value. */
export interface ShownDate {
  time: number;
  /** It is shown in the reader's zone. Any other is shown as it was written. */
  isInstant: boolean;
  hasClock: boolean;
}

/** A file that has only text holds its timestamps as texts. */
const TIMESTAMP_TEXT = /^-?\d{8,15}(\.\d+)?$/;

type FormatsByZone = (timeZone?: string) => Intl.DateTimeFormat;

const formatsWith = (options: Intl.DateTimeFormatOptions): ((lang: string) => FormatsByZone) =>
  memo((lang: string) =>
    memo((timeZone?: string) => new Intl.DateTimeFormat(lang, { ...options, timeZone })),
  );

const dateFormat = formatsWith({ dateStyle: 'medium' });
const dateTimeFormat = formatsWith({ dateStyle: 'medium', timeStyle: 'short' });

/** A number is in milliseconds, unless its column counts seconds or writes days as 20240510. */
function timeOfNumber(number: number, { column }: FormatContext): number {
  if (Math.abs(number) > MILLISECONDS_ABOVE) return number;
  const time = timeUnitOf(column('number').keys).toTime(number);
  return Number.isNaN(time) ? number : time;
}

/** The time that a value stands for, or NaN. */
function timeOf(value: unknown, context: FormatContext): number {
  if (value instanceof Date) return Number(value);
  if (isTimestamp(value)) return timeOfNumber(Number(value), context);
  const text = textOf(value);
  if (!text) return NaN;
  const { lang, column } = context;
  const startsWithYear = /^\d{4}/.test(text);
  const key = startsWithYear ? readSeries([text], String, lang, 'date').keys[0] : column('date').keyOf(text);
  return typeof key === 'number' ? key : NaN;
}

/** With a clock, a time that has a zone is shown in the reader's. A bare day is that day everywhere. */
export function shownDate(
  given: unknown,
  context: FormatContext,
  wantsClock: boolean,
): ShownDate | undefined {
  const value = typeof given === 'string' && TIMESTAMP_TEXT.test(given) ? Number(given) : given;
  const time = timeOf(value, context);
  if (Number.isNaN(new Date(time).getTime())) return undefined;

  const isBareDay = typeof value === 'number' && value === DAY_DIGITS.fromTime(time) && value !== time;
  if (!wantsClock || isBareDay) return { time, isInstant: isInstant(value, time), hasClock: false };
  const hasZone = isInstantWithClock(value, time);
  return {
    time,
    isInstant: hasZone,
    hasClock: hasZone || textOf(value).includes(':') || time % DAY_MS !== 0,
  };
}

const writerOf =
  (wantsClock: boolean): Writer =>
  (value, context) => {
    const shown = shownDate(value, context, wantsClock);
    if (!shown) return undefined;
    const format = shown.hasClock ? dateTimeFormat : dateFormat;
    return format(context.lang)(shown.isInstant ? undefined : 'UTC').format(shown.time);
  };

/** `date` */
export const writeDate: Writer = writerOf(false);

/** `datetime` */
export const writeDateTime: Writer = writerOf(true);
