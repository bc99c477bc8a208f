import { memo } from '../../core/memo.js';
import { partText } from '../reader.js';

/** Digits with their group and decimal marks, such as `1 200,50` or `.25`. */
export const DIGITS = /(?:(?<!\p{L})[.,٫])?\d+(?:[.,٫']\d+| \d{3}(?!\d))*/u;

/** The Arabic decimal mark. It never parts groups, and says nothing of what a column's dots and commas mean. */
export const NEUTRAL_MARK = '٫';

/** `1,200` and `1.200` may each be a thousand and more, or one and a fifth. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A whole part with no groups, or with groups such as `1,200,000` and the Indian `12,00,000`. */
const WELL_GROUPED = /^\d*$|^\d{1,4}(\D\d{2,3})*\D\d{3}$/;

/** Gives digits as JavaScript writes them: `1 200,50` gives `1200.50`. `2.4.9` gives undefined. */
export type DigitsReader = (digits: string) => string | undefined;

/** How a file that has only text, as CSV does, writes its numbers. */
export interface Notation {
  /** Settles `1,250` and `1.250` in a column whose own cells do not. Without it, the language does. */
  decimalMark?: '.' | ',';
}

/** A language with another decimal mark, as a tag for private use: `en-x-comma`. To `Intl` it is still `en`. */
export const withNotation = (lang: string, { decimalMark }: Notation = {}): string =>
  decimalMark ? `${lang}-x-${decimalMark === ',' ? 'comma' : 'point'}` : lang;

const languageMark = memo((lang: string): string => {
  if (lang.endsWith('-x-comma')) return ',';
  if (lang.endsWith('-x-point')) return '.';
  const format = new Intl.NumberFormat(lang, { numberingSystem: 'latn' });
  return partText(format.formatToParts(0.5), 'decimal');
});

/** The decimal mark that one number proves. `1,5` and `1.200.000` prove a comma; `1,200` proves none. */
export function provenMark(digits: string): string | undefined {
  const marks = digits.match(/[.,٫]/g);
  if (!marks || AMBIGUOUS.test(digits)) return undefined;

  const last = marks[marks.length - 1];
  const partsGroups = marks.length > 1 && marks[0] === last;
  if (!partsGroups) return last;
  return last === '.' ? ',' : '.';
}

/** The decimal mark that most cells prove, else the language's. */
function columnMark(texts: string[], lang: string): string {
  let dots = 0;
  let commas = 0;
  for (const text of texts) {
    const mark = provenMark(DIGITS.exec(text)?.[0] ?? '');
    if (mark === '.') dots++;
    if (mark === ',') commas++;
  }
  if (dots === commas) return languageMark(lang);
  return dots > commas ? '.' : ',';
}

/** A reader for a column's digits. The whole column is looked at only when a cell leaves its mark in doubt. */
export function digitsReader(texts: string[], lang: string): DigitsReader {
  let settledMark: string | undefined;

  function decimalMark(digits: string): string {
    const proven = provenMark(digits);
    if (proven) return proven;
    settledMark ??= columnMark(texts, lang);
    return settledMark;
  }

  return (digits) => {
    if (!/\D/.test(digits)) return digits;
    const [whole, fraction = '', secondFraction] = digits.split(decimalMark(digits));
    if (secondFraction || !WELL_GROUPED.test(whole) || /\D/.test(fraction)) return undefined;
    const ungrouped = whole.replace(/\D/g, '');
    return fraction ? `${ungrouped}.${fraction}` : ungrouped;
  };
}
