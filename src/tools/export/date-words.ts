// The words that a date may be written with, in a language and in English.

export interface DateWords {
  /** Whether a word is a month, a weekday or the like, perhaps cut short. */
  has(word: string): boolean;
  /** Whether a text says `pm`, or `am`. With neither it gives undefined. */
  isLate(text: string): boolean | undefined;
}

/** `1st of May`, `1er mai`, `18:05 Uhr` */
const FILLERS = ['st', 'nd', 'rd', 'th', 'of', 'er', 'uhr'];
const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { timeStyle: 'short', hour12: true },
];
export const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;
/** Steps of this many days meet every month and every weekday. */
const STEP_DAYS = 15;

/** `Mar 1, 6 p.m.` gives `mar` and `pm`. */
export const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/\b([ap])\. ?m\b/g, '$1m')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

export function dateWords(lang: string): DateWords {
  const words = new Set(FILLERS);
  const periods = new Map<string, boolean>();

  for (const locale of ['en', lang]) {
    for (const style of STYLES) {
      const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
      for (let hour = 0; hour < 24; hour++) {
        const parts = format.formatToParts(hour * (STEP_DAYS * DAY_MS + HOUR_MS));
        for (const word of wordsIn(parts.map(({ value }) => value).join(''))) words.add(word);
        const period = parts.find(({ type }) => type === 'dayPeriod');
        if (period) periods.set(wordsIn(period.value).join(), hour >= 12);
      }
    }
  }

  const known = [...words];
  return {
    has: (word) => words.has(word) || known.some((whole) => whole.startsWith(word)),
    isLate: (text) => periods.get(wordsIn(text).find((word) => periods.has(word)) ?? ''),
  };
}
