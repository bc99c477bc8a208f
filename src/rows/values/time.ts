import { memo } from '../../core/memo.js';
import { anyWord, type Kind, partText, readsNothing, withEnglish } from './reader.js';

/** For each word for a half of the day, such as `pm` or `午後`, whether it is the second half. */
const dayPeriods = memo((lang: string) => {
  const isLate = new Map(Object.entries({ 'a.m': false, 'p.m': true }));
  for (const locale of withEnglish(lang)) {
    // Some languages have other words for dawn, noon and evening in their usual form.
    for (const form of [{ hour: 'numeric', hour12: true }, { timeStyle: 'short' }] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...form, timeZone: 'UTC' });
      for (let hour = 0; hour < 24; hour++) {
        isLate.set(partText(format.formatToParts(hour * 36e5), 'dayPeriod').replace(/\.$/, ''), hour > 11);
      }
    }
  }
  return [anyWord(isLate.keys()), isLate] as const;
});

/** Takes the word for a half of the day out of a text. `noon` and `midnight` become times. */
export function takePeriod(text: string, lang: string): [rest: string, isLate?: boolean] {
  if (!/\p{L}/u.test(text)) return [text];
  const [pattern, periods] = dayPeriods(lang);
  const timed = text.replace(/(12 )?\bnoon/, '12:00').replace(/(12 )?midnight/, '0:00');
  // German writes "am" before a date, so the last such word counts.
  const word = timed.match(pattern)?.at(-1);
  return word ? [timed.replace(pattern, ' '), periods.get(word) ?? word[0] === 'p'] : [timed];
}

/** Milliseconds into the day, from the hour, minute and second as written. */
export function clockTime(
  [hour = 0, minute = 0, second = 0]: number[],
  isLate?: boolean,
): number | undefined {
  const hours = isLate === undefined || hour > 12 ? hour : (hour % 12) + (isLate ? 12 : 0);
  return hours < 25 && minute < 60 && second < 61 ? ((hours * 60 + minute) * 60 + second) * 1000 : undefined;
}

/** Times of day: `9:30 AM`, `午後1:05`, `noon`, and a column that is all `09:30` and `17:45:10`. */
export const time: Kind = (texts, lang) => {
  const sample = texts.slice(0, 200).filter((text) => /\d/.test(text));
  const isPadded = sample.every((text) => /^([01]\d|2[0-3]):/.test(text));
  // A bare 9:05 may as well be minutes and seconds.
  if (
    !isPadded &&
    !sample.some((text) => /\d[:.]\d\d|^\d\d? ?[ap]/.test(text) && takePeriod(text, lang)[1] !== undefined)
  )
    return readsNothing;
  return (text) => {
    // A range sorts by its start, which may share the word at its end.
    const [rest, isLate = takePeriod(text, lang)[1]] = takePeriod(text.replace(/ ?[-–] ?\d.*/, ''), lang);
    const clock = /^\W*(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d(?:\.\d+)?))?)?(?!\d)\D{0,5}$/.exec(rest);
    return clock
      ? clockTime(
          clock.slice(1).map((part) => Number(part ?? 0)),
          isLate,
        )
      : undefined;
  };
};
