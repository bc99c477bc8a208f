import { clockTime, takePeriod } from './clock.js';
import { firstCells, hasDigit, type Kind, readsNothing } from '../reader.js';

/** `9`, `9:30` or `9.30.15`, and perhaps a short word such as `uhr`. */
const TIME = /^\W*(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d(?:\.\d+)?))?)?(?!\d)\D{0,5}$/;
/** The ` - 11 am` of `9 - 11 am`. */
const RANGE_END = / ?[-–] ?\d.*/;
/** `15-06-09 8:45 pm` and `15-jun-09 8:45 pm` are not ranges that start at 15. */
const DASHED_DATE = /^\d+-(\d\d?|\p{L}{3,})-\d/u;

/** `09:30`, `17:45:10`. */
const hasPaddedHour = (text: string): boolean => /^([01]\d|2[0-3]):/.test(text);

/** `9:30 am`, `9pm`, `午後1:05`. */
const hasDayPeriod = (text: string, lang: string): boolean =>
  /\d[:.]\d\d|^\d\d? ?[ap]/.test(text) && takePeriod(text, lang).isLate !== undefined;

function readTime(text: string, lang: string): number | undefined {
  if (DASHED_DATE.test(text)) return undefined;
  // A range sorts by its start, which may share the word at its end.
  const start = takePeriod(text.replace(RANGE_END, ''), lang);
  const match = TIME.exec(start.rest);
  if (!match) return undefined;

  const [, hour, minute = 0, second = 0] = match;
  const isLate = start.isLate ?? takePeriod(text, lang).isLate;
  return clockTime([Number(hour), Number(minute), Number(second)], isLate);
}

/** Times of day: `9:30 AM`, `午後1:05`, `noon`, and a column that is all `09:30` and `17:45:10`. */
export const time: Kind = (texts, lang, isDeclared) => {
  const sample = firstCells(texts).filter(hasDigit);
  // A bare 9:05 may as well be minutes and seconds.
  const areTimes =
    isDeclared || sample.every(hasPaddedHour) || sample.some((text) => hasDayPeriod(text, lang));
  return areTimes ? (text) => readTime(text, lang) : readsNothing;
};
