// Dates as numbers.

/** One way in which a number stands for a time, which is in milliseconds since 1970. */
export interface TimeUnit {
  toTime(number: number): number;
  fromTime(time: number): number;
}

const MILLISECONDS: TimeUnit = { toTime: (number) => number, fromTime: (time) => time };
const SECONDS: TimeUnit = { toTime: (number) => number * 1000, fromTime: (time) => time / 1000 };
/** 20240510 */
export const DAY_DIGITS: TimeUnit = {
  toTime: (number) => Date.parse(String(number).replace(/^(\d{4})(\d\d)(\d\d)$|.*/, '$1-$2-$3')),
  fromTime: (time) => Number(new Date(time).toISOString().split('T')[0].replaceAll('-', '')),
};

export const TIME_UNITS: TimeUnit[] = [MILLISECONDS, SECONDS, DAY_DIGITS];

const KEYS_JUDGED = 99;
const SECONDS_ABOVE = 1e8;
export const MILLISECONDS_ABOVE = 1e11;

/** The unit of a column's dates as numbers, by the largest of its first keys. */
export function timeUnitOf(keys: unknown[]): TimeUnit {
  const sizes = keys.slice(0, KEYS_JUDGED).map((key) => (typeof key === 'number' ? Math.abs(key) : 0));
  const largest = Math.max(...sizes);
  if (largest > MILLISECONDS_ABOVE) return MILLISECONDS;
  return largest > SECONDS_ABOVE ? SECONDS : DAY_DIGITS;
}
