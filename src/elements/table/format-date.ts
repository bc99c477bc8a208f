// The formats for dates.
import { memo } from '../../core/memo.js';
import { countsSeconds, readSeries } from '../../values/series.js';
import { textOf } from '../../rows/fields.js';
import { isInstant, isInstantWithClock, isTimestamp } from '../../values/dates/shown-time.js';
import { DAY_MS } from '../../values/dates/clock.js';
import type { FormatContext, Writer } from './format-writer.js';

type Formats = (lang: string) => (timeZone?: string) => Intl.DateTimeFormat;

const formatsWith = (options: Intl.DateTimeFormatOptions): Formats =>
  memo((lang: string) =>
    memo((timeZone?: string) => new Intl.DateTimeFormat(lang, { ...options, timeZone })),
  );

const dateFormat = formatsWith({ dateStyle: 'medium' });
const dateTimeFormat = formatsWith({ dateStyle: 'medium', timeStyle: 'short' });

/** The time that a value stands for, or NaN. */
function timeOf(value: unknown, { lang, column }: FormatContext): number {
  if (isTimestamp(value)) return Number(value);
  const text = textOf(value);
  if (!text) return NaN;
  const startsWithYear = /^\d{4}/.test(text);
  const key = startsWithYear ? readSeries([text], String, lang, 'date').keys[0] : column('date').keyOf(text);
  return typeof key === 'number' ? key : NaN;
}

const isValid = (time: number): boolean => !Number.isNaN(new Date(time).getTime());

/** `date` */
export const writeDate: Writer = (value, context) => {
  const time = timeOf(value, context);
  if (!isValid(time)) return undefined;
  return dateFormat(context.lang)(isInstant(value, time) ? undefined : 'UTC').format(time);
};

/** `datetime`. A time with a zone is shown in the reader's. One with none is shown as written, and so is a bare day. */
export const writeDateTime: Writer = (value, context) => {
  const isSeconds =
    typeof value === 'number' && countsSeconds([value]) && countsSeconds(context.column('date').keys);
  const time = isSeconds ? value * 1000 : timeOf(value, context);
  if (!isValid(time)) return undefined;

  const hasZone = isInstantWithClock(value, time);
  const hasClock = hasZone || textOf(value).includes(':') || time % DAY_MS !== 0;
  const format = hasClock ? dateTimeFormat : dateFormat;
  return format(context.lang)(hasZone ? undefined : 'UTC').format(time);
};
