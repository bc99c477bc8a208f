import { quantity } from './quantity.js';
import type { Kind } from '../reader.js';
import { DAY, HOUR, MINUTE, MONTH, readClock, readIsoDuration, readSignedParts, YEAR } from './timedelta.js';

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
  { mo: MONTH, mon: MONTH, μs: 1e-6, us: 1e-6, ns: 1e-9 },
);

const ENDS_IN_CLOCK = /\d:\d\d([.,]\d+)?$/;
const BARE_SECONDS = /^\d\d?([.,]\d\d?)?$/;

/** `1h30` gives `1h30 min`. */
const withMinutesNamed = (text: string): string => text.replace(/h ?\d\d$/, '$& min');

/** Durations in seconds, from words (`2m 30s`), ISO 8601 (`PT2M30S`) or a clock (`9:05`, `1:02:03`, `2 days, 3:04:05`). */
export const duration: Kind = (texts, lang) => {
  const readWords = inWords(texts, lang);
  const hasClocks = texts.some((text) => text.includes(':'));
  return (text) => {
    // Beside 1:02.5, a bare 59.8 is seconds.
    const mayBeClock = ENDS_IN_CLOCK.test(text) || (hasClocks && BARE_SECONDS.test(text));
    return (
      (hasClocks ? readSignedParts(text) : undefined) ??
      (mayBeClock ? readClock(text) : undefined) ??
      readIsoDuration(text) ??
      readWords(withMinutesNamed(text))
    );
  };
};
