// Durations in seconds, as people write them and as programs print them.
import { quantity } from './quantity.js';
import type { Kind } from '../reader.js';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const YEAR = 365.25 * DAY;
const MONTH = YEAR / 12;

const sumOf = (amounts: (string | undefined)[], scales: number[]): number =>
  scales.reduce((sum, scale, index) => sum + Number(amounts[index]?.replace(',', '.') ?? 0) * scale, 0);

/** `1:02.5` gives 62.5. */
const clockSeconds = (clock: string): number => sumOf(clock.split(':').reverse(), [1, MINUTE, HOUR]);

const signOf = (text: string): number => (/^[-−]/.test(text) ? -1 : 1);

/** Days before a clock: `2d 3:04:05`, .NET's `2.03:04:05`, Slurm's `2-03:04:05`, Oracle's `+02 03:04:05`. */
const CLOCK = /^[-−+]?(?:(\d+)(?: ?d\D*|[-. ](?=\d\d:\d\d:)))?(\d+(?::\d\d){0,2}(?:[.,]\d+)?)$/;

/** `9:05`, `-2d 3:04:05.5`. The sign is that of the whole. */
function readClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, days = 0, clock] = match;
  return signOf(text) * (Number(days) * DAY + clockSeconds(clock));
}

const SIGNED_PARTS =
  /^(?=.)(?:([-+]?\d+) years? ?)?(?:([-+]?\d+) mons? ?)?(?:([-+]?\d+) days?,? ?)?(?:([-+]?)(\d+:\d\d:\d\d(?:\.\d+)?))?$/;

/** Python, pandas and PostgreSQL give each part its own sign: `-1 days +23:00:00` is an hour below zero. */
function readSignedParts(text: string): number | undefined {
  const match = SIGNED_PARTS.exec(text);
  if (!match) return undefined;
  const [, years, months, days, sign = '', clock = '0'] = match;
  return sumOf([years, months, days], [YEAR, MONTH, DAY]) + signOf(sign) * clockSeconds(clock);
}

const isoParts = (letters: string): string =>
  [...letters].map((letter) => `(?:(-?\\d+(?:[.,]\\d+)?)${letter})?`).join('');
const ISO = new RegExp(`^-?p(?=t?-?\\d)${isoParts('ymwd')}(?:t${isoParts('hms')})?$`);

/** ISO 8601: `pt1h30m`, `p2dt3h`. */
function readIsoDuration(text: string): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  return signOf(text) * sumOf(match.slice(1), [YEAR, MONTH, 7 * DAY, DAY, HOUR, MINUTE, 1]);
}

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
