// Columns of the names of months or weekdays, with no number.
import { memo } from '../../core/memo.js';
import { dateWords } from './calendar.js';
import { firstCells, type Kind, plain, readsNothing, withEnglish } from '../reader.js';

/** English abbreviations that `Intl` never writes. */
const OTHER_WEEKDAYS = { tues: 2, weds: 3, thur: 4, thurs: 4 };
/** With a day, a language may use another form of the name. */
const WEEKDAY_FORMS: Intl.DateTimeFormatOptions[] = [
  { weekday: 'long' },
  { weekday: 'short' },
  { weekday: 'short', day: 'numeric', month: 'short' },
];

const withoutDot = (name: string): string => name.replace(/\.$/, '');

const weekdaysIn = memo((lang: string): Map<string, number> => {
  const weekdays = new Map(Object.entries(OTHER_WEEKDAYS));
  for (const locale of withEnglish(lang)) {
    for (const form of WEEKDAY_FORMS) {
      const format = new Intl.DateTimeFormat(locale, { ...form, timeZone: 'UTC' });
      for (let day = 1; day <= 7; day++) {
        // 2001 began on a Monday.
        const name = format.formatToParts(Date.UTC(2001, 0, day)).find(({ type }) => type === 'weekday');
        if (name) weekdays.set(withoutDot(plain(name.value)), day);
      }
    }
  }
  return weekdays;
});

function namesKind(placesIn: (lang: string) => Map<string, number>): Kind {
  return (texts, lang, isDeclared) => {
    // Asking `Intl` is slow, and a column of numbers need not.
    const words = firstCells(texts).filter((text) => /^\p{L}/u.test(text));
    if (!isDeclared && new Set(words).size < 2) return readsNothing;

    const places = placesIn(lang);
    const read = (text: string): number | undefined => (text ? places.get(withoutDot(text)) : undefined);
    // One name proves nothing: `Sun` beside `Rain`, or `May` beside `Zoe`.
    const placesFound = new Set(words.flatMap((text) => read(text) ?? []));
    return isDeclared || placesFound.size > 1 ? read : readsNothing;
  };
}

/** `January`, `Feb.`, `März`, from 1 to 12. */
export const month: Kind = namesKind((lang) => dateWords(lang).months);

/** `Monday`, `Tue`, `mercredi`, from 1 for Monday to 7 for Sunday. */
export const weekday: Kind = namesKind(weekdaysIn);
