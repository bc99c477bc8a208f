// The time of day, for cells that are times and for cells that are dates.
import { memo } from '../../core/memo.js';
import { anyWord, hasLetter, partText, withEnglish, withoutDot } from '../reader.js';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const startOfDay = (time: number): number => Math.floor(time / DAY_MS) * DAY_MS;

/** How far a zone such as `-05:30` is ahead of UTC, in milliseconds. */
export function offsetOf(sign = '+', hours = '0', minutes = '0'): number {
  const offset = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
  return sign === '+' ? offset : -offset;
}

/** Some languages have other words for dawn, noon and evening in their usual form than with `hour12`. */
const FORMS: Intl.DateTimeFormatOptions[] = [{ hour: 'numeric', hour12: true }, { timeStyle: 'short' }];

/** The words for a half of the day, such as `pm` or `午後`, and for each whether it is the second half. */
const dayPeriods = memo((lang: string): { pattern: RegExp; isLateByWord: Map<string, boolean> } => {
  const isLateByWord = new Map(Object.entries({ 'a.m': false, 'p.m': true }));
  for (const locale of withEnglish(lang)) {
    for (const form of FORMS) {
      const format = new Intl.DateTimeFormat(locale, { ...form, timeZone: 'UTC' });
      for (let hour = 0; hour < 24; hour++) {
        const word = withoutDot(partText(format.formatToParts(hour * HOUR_MS), 'dayPeriod'));
        isLateByWord.set(word, hour >= 12);
      }
    }
  }
  return { pattern: anyWord(isLateByWord.keys()), isLateByWord };
});

/** Takes the word for a half of the day out of a text: `9:30 pm` is late. `noon` and `midnight` become times. */
export function takePeriod(text: string, lang: string): { rest: string; isLate?: boolean } {
  if (!hasLetter(text)) return { rest: text };

  const { pattern, isLateByWord } = dayPeriods(lang);
  const timed = text.replace(/(12 )?\bnoon/, '12:00').replace(/(12 )?midnight/, '0:00');
  // German writes "am" before a date, so the last such word counts.
  const word = timed.match(pattern)?.at(-1);
  if (!word) return { rest: timed };
  return { rest: timed.replace(pattern, ' '), isLate: isLateByWord.get(word) };
}

/** Milliseconds into the day, from the hour, minute and second as written. 24:00 and a leap second are times. */
export function clockTime(
  [hour = 0, minute = 0, second = 0]: number[],
  isLate?: boolean,
): number | undefined {
  // 12 am is the hour 0, and 1 pm the hour 13.
  const hours = isLate === undefined || hour > 12 ? hour : (hour % 12) + (isLate ? 12 : 0);
  if (hours > 24 || minute >= 60 || second >= 61) return undefined;
  return ((hours * 60 + minute) * 60 + second) * SECOND_MS;
}
