// Filters on a column of dates, which go by the day that each cell shows.
import { memo } from '../core/memo.js';
import { type Series, type Key, readSeries } from '../values/series.js';
import { controlPeriod, dayFrom, monthsFrom, type Period, periodFinder } from './periods.js';
import type { RowData, RowTest } from './read-rows.js';
import {
  MAX_SHIFT_MS,
  shownTime,
  withoutZone,
  writtenTimeOf,
  writtenTimes,
} from '../values/dates/shown-time.js';
import { timeUnitOf } from '../values/dates/timestamps.js';
import { textOf } from '../values/text-of.js';
import { DAY_MS } from '../values/dates/clock.js';

/** A column's dates, in milliseconds. A blank or a stray gives NaN. */
interface Dates {
  /** The time that a row sorts by. */
  timeAt(index: number): number;
  /** The time that a row shows. It is slow to read, and never far from the other. */
  shownAt(index: number): number;
  /** Reads a filter's text as the cells were read. */
  timeOf(text: string): number;
}

const ROWS_JUDGED = 20;
/** A year outside these is of another calendar, as the Persian 1403 and the Thai 2567 are. */
const GREGORIAN_YEARS: Period = { start: Date.UTC(1500), end: Date.UTC(2400) };

/** The dates of a column's keys, which may be numbers in any unit of time. Each row shows the time that it sorts by. */
function datesOfKeys({ kind, keys, keyOf }: Series): Dates {
  const toTime = kind === 'date' ? Number : timeUnitOf(keys).toTime;
  const mayHoldDates = kind === 'date' || kind === 'number';
  const timeOfKey = (key: Key): number => (mayHoldDates && typeof key === 'number' ? toTime(key) : NaN);
  const timeAt = (index: number): number => timeOfKey(keys[index]);
  return { timeAt, shownAt: timeAt, timeOf: (text) => timeOfKey(keyOf(text)) };
}

/** The first rows that are not blank. */
function judgedRows({ keys }: Series): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < keys.length && indexes.length < ROWS_JUDGED; index++) {
    if (keys[index] !== undefined) indexes.push(index);
  }
  return indexes;
}

/** Whether a cell shows a date, and sorts by something that is not its time: `<td data-sort="3">May 9, 2024`. */
function isRanked(time: number, text: string, lang: string): boolean {
  if (!/\d{4}/.test(text) || /^\d+$/.test(text)) return false;
  const [written] = writtenTimes(text, lang);
  const isDate = written >= GREGORIAN_YEARS.start && written < GREGORIAN_YEARS.end;
  // A text such as `May 2024` is as much as a month from its time.
  const isNear = Math.abs(written - time) < 32 * DAY_MS || writtenTimeOf(time, text, lang) !== undefined;
  return isDate && !isNear;
}

/** A field's dates, or undefined if it holds none. */
function datesOf(field: string, data: RowData): Dates | undefined {
  const { lang } = data;
  const column = data.column(field);
  const dates = datesOfKeys(column);
  const [valueAt, contentAt] = [data.value(field), data.text(field)];
  const textAt = (index: number): string => textOf(contentAt(index));

  const rows = judgedRows(column);
  const ranked = rows.filter(
    (index) => typeof valueAt(index) === 'number' && isRanked(dates.timeAt(index), textAt(index), lang),
  );
  if (ranked.length > rows.length / 2) {
    const texts = Array.from({ length: data.length }, (_, index) => withoutZone(textAt(index)));
    return datesOfKeys(readSeries(texts, String, lang, 'date'));
  }
  if (data.isShown)
    dates.shownAt = (index) => shownTime(dates.timeAt(index), valueAt(index), textAt(index), lang);
  return rows.some((index) => !Number.isNaN(dates.timeAt(index))) ? dates : undefined;
}

/** A year, a month or a day in a text box: `2024`, `May 2024`, `10.5.2024`. */
function typedPeriod(text: string, dates: Dates, lang: string): Period | undefined {
  const start = dates.timeOf(text);
  if (/^\d{4}$/.test(text)) return start === Date.parse(text) ? monthsFrom(start, 12) : undefined;
  if (text.includes(':') || !writtenTimes(text, lang).includes(start)) return undefined;
  const isMonth = /^\D*(\d\d?\D+)?\d{4}$/.test(text) && text.match(/\p{L}+|\d+/gu)?.length === 2;
  return isMonth ? monthsFrom(start, 1) : dayFrom(start);
}

function periodsTest(periods: Period[], dates: Dates): RowTest {
  const firstEndingAfter = periodFinder(periods);
  return (index) => {
    const time = dates.timeAt(index);
    const near = firstEndingAfter(time - MAX_SHIFT_MS);
    if (!near || near.start > time + MAX_SHIFT_MS) return false;
    // Only a row near an end of a period needs its text read.
    if (near.start <= time - MAX_SHIFT_MS && near.end > time + MAX_SHIFT_MS) return true;
    const shown = dates.shownAt(index);
    return shown >= (firstEndingAfter(shown)?.start ?? Infinity);
  };
}

/** Where nothing is shown, a day or a time is compared with the keys. No key stands for a month or a week. */
function periodOfControl(text: string, data: RowData): Period | undefined {
  const period = controlPeriod(text);
  return period && (data.isShown || period.end - period.start > DAY_MS) ? period : undefined;
}

/** The test for one end of a range. Undefined if the field holds no dates, or the text names no period. */
export function dateRangeTest(field: string, end: string, text: string, data: RowData): RowTest | undefined {
  const dates = datesOf(field, data);
  if (!dates) return undefined;
  const period =
    periodOfControl(text, data) ?? (data.isShown ? typedPeriod(text, dates, data.lang) : undefined);
  if (!period) return undefined;
  return periodsTest([end === 'min' ? { ...period, end: Infinity } : { ...period, start: -Infinity }], dates);
}

/** Makes the test for the values of date controls. It gives undefined for other values, or if the field holds no dates. */
export function dateEqualsTests(field: string, data: RowData): (values: string[]) => RowTest | undefined {
  const readDates = memo<void, Dates | undefined>(() => datesOf(field, data));
  return (values) => {
    const periods = values.flatMap((value) => periodOfControl(value.trim(), data) ?? []);
    const dates = periods.length === values.length ? readDates() : undefined;
    return dates && periodsTest(periods, dates);
  };
}
