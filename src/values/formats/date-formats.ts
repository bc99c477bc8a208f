// The formats for dates.
import { memo, weakMemo } from '../../core/memo.js';
import { DAY_MS } from '../dates/clock.js';
import { date } from '../dates/date.js';
import { isInstant, isInstantWithClock, isTimestamp } from '../dates/shown-time.js';
import { DAY_DIGITS, MILLISECONDS_ABOVE, timeUnitOf } from '../dates/timestamps.js';
import { plain } from '../reader.js';
import { textOf } from '../text-of.js';
import type { FormatColumn, FormatContext, Writer } from './writer.js';

/** What a format shows of a value. */
export interface ShownDate {
  time: number;
  /** It is shown in the reader's zone. Any other is shown as it was written. */
  isInstant: boolean;
  hasClock: boolean;
}

/** A file that has only text holds its timestamps as texts. */
const TIMESTAMP_TEXT = /^-?\d{8,15}(\.\d+)?$/;

const readerOf = weakMemo(({ texts, lang }: FormatColumn) => date(texts, lang, true));

/** The time that a value stands for, or NaN. */
function timeOf(value: unknown, { lang, column }: FormatContext): number {
  if (!isTimestamp(value)) {
    const text = plain(textOf(value).trim());
    const needsColumn = text !== '' && !/^\d{4}/.test(text);
    return Number((needsColumn ? readerOf(column()) : date([], lang))(text));
  }
  const number = Number(value);
  if (value instanceof Date || Math.abs(number) > MILLISECONDS_ABOVE) return number;
  // A smaller number is in milliseconds too, unless its column counts seconds or writes days as 20240510.
  return timeUnitOf(column().keys).toTime(number) || number;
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

/** A language's formats for one zone: without a clock, and with one. */
const formatsIn = memo((lang: string) =>
  memo((timeZone?: string) => ({
    day: new Intl.DateTimeFormat(lang, { timeZone, dateStyle: 'medium' }),
    clock: new Intl.DateTimeFormat(lang, { timeZone, dateStyle: 'medium', timeStyle: 'short' }),
  })),
);

const writerOf =
  (wantsClock: boolean): Writer =>
  (value, context) => {
    const shown = shownDate(value, context, wantsClock);
    if (!shown) return undefined;
    const { day, clock } = formatsIn(context.lang)(shown.isInstant ? undefined : 'UTC');
    return (shown.hasClock ? clock : day).format(shown.time);
  };

/** `date` */
export const writeDate: Writer = writerOf(false);

/** `datetime` */
export const writeDateTime: Writer = writerOf(true);
