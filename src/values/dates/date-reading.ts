// A date with its parts, for an export, which must write it again.
import { memo } from '../../core/memo.js';
import { plain, withoutFootnotes } from '../reader.js';
import { dateWords } from './calendar.js';
import { isDotted, partsReader, unclearAmong, usualOrders } from './date.js';
import { type DateParts, dateParts } from './date-parts.js';
import { instantsDay } from './shown-time.js';

export interface DateReading extends Pick<DateParts, 'shown' | 'offset' | 'precision'> {
  /** False where the text says more or less than a date, or may as well be another date. */
  isCertain: boolean;
}

/** Reads a cell's text as it is shown. `instants` are the times that the cell may be known to stand for. */
export type DateReader = (text: string, instants?: number[]) => DateReading | undefined;

/** `1st of May`, `1er mai`, `18:05 Uhr` */
const FILLERS = ['st', 'nd', 'rd', 'th', 'of', 'er', 'uhr'];
/** A sign that says more than a date does, as in `3 May 2020?`. */
const REMARK = /[^\p{L}\p{M}\d\s,،./'-]/u;

function saysOnlyDate(text: string, { rest, isComplete }: DateParts, lang: string): boolean {
  if (!isComplete || REMARK.test(rest) || /[^\d\s]$/.test(text.slice(withoutFootnotes(text).length)))
    return false;
  const words = rest.match(/\p{L}+/gu) ?? [];
  return words.every((word) => FILLERS.includes(word) || dateWords(lang).words.has(word));
}

/** A reader for the cells of a column, of which it is given the texts as its kind gets them. */
export function dateReader(texts: string[], lang: string): DateReader {
  const partsOf = partsReader(texts, lang);

  /** Some cell fits only one order of day and month, and none fits only the other. Dots need no proof. */
  const isOrderKnown = memo((hasDots: boolean): boolean => {
    const unclear = unclearAmong(texts, hasDots);
    const [needsDayFirst, needsMonthFirst] = [
      ['dmy', 'mdy'],
      ['mdy', 'dmy'],
    ].map(([fits, other]) => unclear.some((it) => !dateParts(it, other, lang) && dateParts(it, fits, lang)));
    return needsDayFirst !== needsMonthFirst || (hasDots && !needsDayFirst);
  });

  function isOnlyDate(text: string, { shown, hasShortYear }: DateParts): boolean {
    if (hasShortYear) return false;
    if (/^\d{4}/.test(text) || isOrderKnown(isDotted(text))) return true;
    return ['dmy', 'mdy'].every((order) => (dateParts(text, order, lang)?.shown ?? shown) === shown);
  }

  /** The reading that names the day of a known instant. That settles the order and the century. */
  function confirmed(text: string, instants: number[]): DateParts | undefined {
    for (const order of instants.length > 0 ? usualOrders(lang, isDotted(text)) : []) {
      const parts = dateParts(text, order, lang);
      const [shown] = parts ? instants.flatMap((instant) => instantsDay(instant, parts.shown) ?? []) : [];
      const yearsApart = new Date(shown).getUTCFullYear() - new Date(parts?.shown ?? NaN).getUTCFullYear();
      if (yearsApart === 0 || (parts?.hasShortYear && yearsApart % 100 === 0)) return { ...parts!, shown };
    }
    return undefined;
  }

  return (shownText, instants = []) => {
    const text = plain(shownText);
    const known = confirmed(text, instants);
    const parts = known ?? partsOf(text);
    if (!parts) return undefined;
    const isCertain =
      saysOnlyDate(shownText, parts, lang) && (known !== undefined || isOnlyDate(text, parts));
    return { ...parts, isCertain };
  };
}
