// Columns of the names of months or weekdays, with no number.
import { firstCells, type Kind, readsNothing, withoutDot } from '../reader.js';
import { dateWords } from './calendar.js';

function namesKind(names: 'months' | 'weekdays'): Kind {
  return (texts, lang, isDeclared) => {
    // Asking `Intl` is slow, and a column of numbers need not.
    const words = firstCells(texts).filter((text) => /^\p{L}/u.test(text));
    if (!isDeclared && new Set(words).size < 2) return readsNothing;

    const places = dateWords(lang)[names];
    const read = (text: string): number | undefined => (text ? places.get(withoutDot(text)) : undefined);
    // One name proves nothing: `Sun` beside `Rain`, or `May` beside `Zoe`.
    const placesFound = new Set(words.flatMap((text) => read(text) ?? []));
    return isDeclared || placesFound.size > 1 ? read : readsNothing;
  };
}

/** `January`, `Feb.`, `März`, from 1 to 12. */
export const month: Kind = namesKind('months');

/** `Monday`, `Tue`, `mercredi`, from 1 for Monday to 7 for Sunday. */
export const weekday: Kind = namesKind('weekdays');
