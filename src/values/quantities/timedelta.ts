// Durations as programs print them, in seconds.

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const YEAR = 365.25 * DAY;
export const MONTH = YEAR / 12;

const sumOf = (amounts: (string | undefined)[], scales: number[]): number =>
  scales.reduce((sum, scale, index) => sum + Number(amounts[index]?.replace(',', '.') ?? 0) * scale, 0);

/** `1:02.5` gives 62.5. */
const clockSeconds = (clock: string): number =>
  clock.split(':').reduce((sum, part) => sum * 60 + Number(part.replace(',', '.')), 0);

const signOf = (text: string): number => (/^[-−]/.test(text) ? -1 : 1);

/** Days before a clock: `2d 3:04:05`, .NET's `2.03:04:05`, Slurm's `2-03:04:05`, Oracle's `+02 03:04:05`. */
const CLOCK = /^[-−+]?(?:(\d+)(?: ?d\D*|[-. ](?=\d\d:\d\d:)))?(\d+(?::\d\d){0,2}(?:[.,]\d+)?)$/;

/** `9:05`, `-2d 3:04:05.5`. The sign is that of the whole. */
export function readClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, days = 0, clock] = match;
  return signOf(text) * (Number(days) * DAY + clockSeconds(clock));
}

const SIGNED_PARTS =
  /^(?=.)(?:([-+]?\d+) years? ?)?(?:([-+]?\d+) mons? ?)?(?:([-+]?\d+) days?,? ?)?(?:([-+]?)(\d+:\d\d:\d\d(?:\.\d+)?))?$/;

/** Python, pandas and PostgreSQL give each part its own sign: `-1 days +23:00:00` is an hour below zero. */
export function readSignedParts(text: string): number | undefined {
  const match = SIGNED_PARTS.exec(text);
  if (!match) return undefined;
  const [, years, months, days, sign = '', clock = '0'] = match;
  return sumOf([years, months, days], [YEAR, MONTH, DAY]) + signOf(sign) * clockSeconds(clock);
}

const isoParts = (letters: string): string =>
  [...letters].map((letter) => `(?:(-?\\d+(?:[.,]\\d+)?)${letter})?`).join('');
const ISO = new RegExp(`^-?p(?=t?-?\\d)${isoParts('ymwd')}(?:t${isoParts('hms')})?$`);

/** ISO 8601: `pt1h30m`, `p2dt3h`. */
export function readIsoDuration(text: string): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  return signOf(text) * sumOf(match.slice(1), [YEAR, MONTH, 7 * DAY, DAY, HOUR, MINUTE, 1]);
}
