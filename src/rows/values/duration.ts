import { quantity } from './quantity.js';
import type { Kind } from './reader.js';

const DAY = 86400;

const inWords = quantity(
  {
    year: 365.25 * DAY,
    month: 30.4375 * DAY,
    week: 7 * DAY,
    day: DAY,
    hour: 3600,
    minute: 60,
    second: 1,
    millisecond: 0.001,
  },
  { mo: 30.4375 * DAY, μs: 1e-6, us: 1e-6, ns: 1e-9 },
);

/** Durations in seconds, from words (`2m 30s`) or a clock (`9:05`, `1:02:03`, `2 days, 3:04:05`). */
export const duration: Kind = (texts, lang) => {
  const readWords = inWords(texts, lang);
  // Beside 1:02.5, a bare 59.8 is seconds.
  const hasClock = texts.some((text) => text.includes(':'));
  return (text) => {
    const [, sign, days = 0, clock] =
      /^([-−+]?)(?:(\d+) ?d\D*)?(\d+(?::\d\d){0,2}(?:[.,]\d+)?)$/.exec(text) ?? [];
    if (!clock || !(clock.includes(':') || (hasClock && /^\d\d?([.,]\d\d?)?$/.test(text))))
      return readWords(text.replace(/h ?\d\d$/, '$& min'));
    const seconds = clock
      .replace(',', '.')
      .split(':')
      .reduce((sum, part) => sum * 60 + Number(part), 0);
    return (sign && sign !== '+' ? -1 : 1) * (Number(days) * DAY + seconds);
  };
};
