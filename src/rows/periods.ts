// The stretch of the calendar that a filter's value names. Times have no zone here, and are counted as in UTC.
import { DAY_MS, MINUTE_MS } from '../values/dates/clock.js';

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

const clockAt = (text: string): number => Date.parse(`${text.replace(/[t ]/, 'T')}Z`);

type Control = [pattern: RegExp, read: (text: string) => Period];

const LONG_CONTROLS: Control[] = [
  [/^\d{4}-\d\d$/, (text) => monthsFrom(Date.parse(text), 1)],
  [/^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/i, week],
];
const CONTROLS: Control[] = [
  ...LONG_CONTROLS,
  [/^\d{4}-\d\d-\d\d$/, (text) => dayFrom(Date.parse(text))],
  [/^\d{4}-\d\d-\d\d[t ]\d\d:\d\d$/i, (text) => lasting(clockAt(text), MINUTE_MS)],
  [/^\d{4}-\d\d-\d\d[t ]\d\d:\d\d:\d\d$/i, (text) => lasting(clockAt(text), 1000)],
  [/^\d{4}-\d\d-\d\d[t ]\d\d:\d\d:\d\d\.\d+$/i, (text) => lasting(clockAt(text), 1)],
];

function periodBy(controls: Control[], text: string): Period | undefined {
  const period = controls.find(([pattern]) => pattern.test(text))?.[1](text);
  return Number.isNaN(period?.start) ? undefined : period;
}

/** What a `date`, `datetime-local`, `month` or `week` control gives. */
export const controlPeriod = (text: string): Period | undefined => periodBy(CONTROLS, text);

/** What a `month` or `week` control gives: `2024-05` or `2024-W19`. */
export const monthOrWeek = (text: string): Period | undefined => periodBy(LONG_CONTROLS, text);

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
