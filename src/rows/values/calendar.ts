import { memo } from '../../core/memo.js';
import { anyWord, partText, plain, withEnglish } from './reader.js';

/** Many languages inflect a month that follows a day, so each is also written alone. */
const FORMS: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'medium' },
  { weekday: 'short', day: 'numeric', month: 'short' },
  { month: 'long' },
  { month: 'short' },
];

/** A language's words for dates, from `Intl`: the months by name, and every word that a date may hold. */
export const dateWords = memo((lang: string) => {
  const months = new Map<string, number>();
  let written = '';
  // British English has "Sept".
  for (const locale of ['en-GB', ...withEnglish(lang)]) {
    for (const options of FORMS) {
      const format = new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });
      for (let index = 0; index < 12; index++) {
        // The first of each month falls on every weekday in the course of a year.
        const parts = format.formatToParts(Date.UTC(2001, index));
        const name = partText(parts, 'month').replace(/\.$/, '');
        if (!/\d/.test(name)) months.set(name, index + 1);
        written += ' ' + plain(parts.map((part) => part.value).join(''));
      }
    }
  }
  return { months, monthPattern: anyWord(months.keys()), words: new Set(written.match(/\p{L}+/gu)) };
});

/** How a language writes a date in numbers: its order, such as `dmy`, and whether dots part the numbers. */
export const numericDate = memo((lang: string) => {
  const parts = new Intl.DateTimeFormat(lang).formatToParts(0);
  return {
    order: parts.map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : '')).join(''),
    isDotted: parts.some(({ value }) => value.includes('.')),
  };
});
