import { quantity } from './quantity.js';
import type { Kind } from './reader.js';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const YEAR = 365.25 * DAY;
const MONTH = YEAR / 12;

const inWords = quantity(
  {
    year: YEAR,
    month: MONTH,
    week: 7 * DAY,
    day: DAY,
    hour: HOUR,
    minute: MINUTE,
    second: 1,
    millisecond: 0.001,
  },
  { mo: MONTH, μs: 1e-6, us: 1e-6, ns: 1e-9 },
);

/** `-2 days, 3:04:05.5`: a sign, the days and the clock. */
const CLOCK = /^([-−+]?)(?:(\d+) ?d\D*)?(\d+(?::\d\d){0,2}(?:[.,]\d+)?)$/;
const ENDS_IN_CLOCK = /\d:\d\d([.,]\d+)?$/;
const BARE_SECONDS = /^\d\d?([.,]\d\d?)?$/;

/** `1:02.5` gives 62.5. */
function readClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;

  const [, sign, days = 0, clock] = match;
  const parts = clock.replace(',', '.').split(':').map(Number);
  const seconds = Number(days) * DAY + parts.reduce((sum, part) => sum * 60 + part, 0);
  const isNegative = sign === '-' || sign === '−';
  return isNegative ? -seconds : seconds;
}

/** `1h30` gives `1h30 min`. */
const withMinutesNamed = (text: string): string => text.replace(/h ?\d\d$/, '$& min');

/** Durations in seconds, from words (`2m 30s`) or a clock (`9:05`, `1:02:03`, `2 days, 3:04:05`). */
export const duration: Kind = (texts, lang) => {
  const readWords = inWords(texts, lang);
  const hasClocks = texts.some((text) => text.includes(':'));
  return (text) => {
    // Beside 1:02.5, a bare 59.8 is seconds.
    const mayBeClock = ENDS_IN_CLOCK.test(text) || (hasClocks && BARE_SECONDS.test(text));
    const seconds = mayBeClock ? readClock(text) : undefined;
    return seconds ?? readWords(withMinutesNamed(text));
  };
};
