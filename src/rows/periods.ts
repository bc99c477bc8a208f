// The stretch of the calendar that a filter's value names. Times have no zone here, and are counted as in UTC.
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../values/dates/clock.js';

/** From `start` up to, and without, `end`. */
export interface Period {
  start: number;
  end: number;
}

const WEEK_MS = 7 * DAY_MS;

const lasting = (start: number, length: number): Period => ({ start, end: start + length });

export const dayFrom = (start: number): Period => lasting(start, DAY_MS);

export function monthsFrom(start: number, count: number): Period {
  const date = new Date(start);
  return { start, end: date.setUTCMonth(date.getUTCMonth() + count) };
}

/** An ISO week starts on Monday, and the first one holds 4 January. */
function week(text: string): Period {
  const [year, number] = text.split(/-w/i);
  const fourth = new Date(`${year}-01-04`);
  const firstMonday = fourth.getTime() - ((fourth.getUTCDay() + 6) % 7) * DAY_MS;
  return lasting(firstMonday + (Number(number) - 1) * WEEK_MS, WEEK_MS);
}

const DAY_AND_CLOCK = /^(\d{4}-\d\d-\d\d)(?:[t ](\d\d:\d\d(:\d\d(\.\d+)?)?))?$/i;

function periodOf(text: string): Period | undefined {
  if (/^\d{4}-\d\d$/.test(text)) return monthsFrom(Date.parse(text), 1);
  if (/^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/i.test(text)) return week(text);
  const [, day, clock, seconds, fraction] = DAY_AND_CLOCK.exec(text) ?? [];
  if (!clock) return day ? dayFrom(Date.parse(day)) : undefined;
  // A time lasts for as long as its smallest part.
  const length = seconds ? SECOND_MS : MINUTE_MS;
  return lasting(Date.parse(`${day}T${clock}Z`), fraction ? 1 : length);
}

/** What a `date`, `datetime-local`, `month` or `week` control gives. */
export function controlPeriod(text: string): Period | undefined {
  const period = periodOf(text);
  return Number.isNaN(period?.start) ? undefined : period;
}

/** Finds the first of some periods that ends after a time. Periods that touch count as one. */
export function periodFinder(periods: Period[]): (time: number) => Period | undefined {
  const merged: Period[] = [];
  for (const period of [...periods].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && period.start <= last.end) last.end = Math.max(last.end, period.end);
    else merged.push({ ...period });
  }
  return (time) => {
    let [low, high] = [0, merged.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (merged[middle].end > time) high = middle;
      else low = middle + 1;
    }
    return merged[low];
  };
}
