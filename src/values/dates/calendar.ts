import { memo } from '../../core/memo.js';
import { anyWord, hasDigit, partText, plain, withEnglish, withoutDot } from '../reader.js';

/** Many languages inflect a name that stands beside a day, so each is also written alone. */
const FORMS: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'medium' },
  { weekday: 'short', day: 'numeric', month: 'short' },
  { month: 'long' },
  { month: 'short' },
  { weekday: 'long' },
  { weekday: 'short' },
];
/** English abbreviations that `Intl` never writes. */
const OTHER_WEEKDAYS = { tues: 2, weds: 3, thur: 4, thurs: 4 };

interface DateWords {
  /** From 1 to 12, by name. */
  months: Map<string, number>;
  /** From 1 for Monday to 7 for Sunday, by name. */
  weekdays: Map<string, number>;
  monthPattern: RegExp;
  /** Every word that a date may hold: months, weekdays, and the likes of `de` and `at`. */
  words: Set<string>;
}

/** The first of each month of this year. Together they fall on every weekday. */
const FIRST_DAYS = Array.from({ length: 12 }, (_, index) => Date.UTC(2001, index));

function formatsOf(lang: string): Intl.DateTimeFormat[] {
  // British English has "Sept".
  return ['en-GB', ...withEnglish(lang)].flatMap((locale) =>
    FORMS.map((form) => new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...form })),
  );
}

/** A language's words for dates, from `Intl`. */
export const dateWords = memo((lang: string): DateWords => {
  const months = new Map<string, number>();
  const weekdays = new Map(Object.entries(OTHER_WEEKDAYS));
  const dates: string[] = [];
  for (const format of formatsOf(lang)) {
    for (const [index, day] of FIRST_DAYS.entries()) {
      const parts = format.formatToParts(day);
      const [month, weekday] = ['month', 'weekday'].map((type) => withoutDot(partText(parts, type)));
      if (!hasDigit(month)) months.set(month, index + 1);
      weekdays.set(weekday, new Date(day).getUTCDay() || 7);
      dates.push(plain(parts.map((part) => part.value).join('')));
    }
  }
  const words = new Set(dates.join(' ').match(/\p{L}+/gu));
  return { months, weekdays, monthPattern: anyWord(months.keys()), words };
});

const LETTERS: Record<string, string | undefined> = { day: 'd', month: 'm', year: 'y' };

/** How a language writes a date in numbers: its order, such as `dmy`, and whether dots part the numbers. */
export const numericDate = memo((lang: string): { order: string; isDotted: boolean } => {
  const parts = new Intl.DateTimeFormat(lang).formatToParts(0);
  return {
    order: parts.map(({ type }) => LETTERS[type] ?? '').join(''),
    isDotted: parts.some(({ value }) => value.includes('.')),
  };
});
