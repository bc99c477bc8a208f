// The digits of a number with their group and decimal marks: how they are read, and how they are written.
import { memo } from '../../core/memo.js';

/** Digits with their marks, such as `1 200,50` or `.25`. */
export const DIGITS = /(?:(?<!\p{L})[.,٫])?\d+(?:[.,٫٬'’]\d+|[^\S\n]\d{3}(?!\d))*/u;

/** The Arabic decimal mark. It never parts groups, and says nothing of what a column's dots and commas mean. */
export const NEUTRAL_MARK = '٫';

/** `1,200` and `1.200` may each be a thousand and more, or one and a fifth. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A whole part with no groups, or with groups such as `1,200,000` and the Indian `12,00,000`. */
const WELL_GROUPED = /^\d*$|^\d{1,4}(\D\d{2,3})*\D\d{3}$/;

export const isAmbiguous = (digits: string): boolean => AMBIGUOUS.test(digits);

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

export interface Marks {
  decimal: string;
  /** Empty for a number with no groups. */
  group: string;
  /** Whether the groups before the last have two digits, as in `12,50,300`. */
  isIndian?: boolean;
}

export const otherMark = (mark: string): string => (mark === '.' ? ',' : '.');

/** How a language writes numbers. */
export const marksOf = memo((lang: string): Marks => {
  if (lang.endsWith('-x-comma')) return { decimal: ',', group: '.' };
  if (lang.endsWith('-x-point')) return { decimal: '.', group: ',' };
  const parts = new Intl.NumberFormat(lang, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const part = (type: string): string => parts.find((one) => one.type === type)?.value ?? '';
  return { decimal: part('decimal'), group: part('group'), isIndian: part('integer') === '12' };
});

/** The decimal mark that one number proves. `1,5` and `1.200.000` prove a comma; `1,200` proves none. */
export function provenMark(digits: string): string | undefined {
  const marks = digits.match(/[.,٫]/g);
  if (!marks || isAmbiguous(digits)) return undefined;

  const last = marks[marks.length - 1];
  const partsGroups = marks.length > 1 && marks[0] === last;
  return partsGroups ? otherMark(last) : last;
}

/** How many of a column's cells prove a decimal point, and how many a comma. */
export function countProofs(texts: string[]): number[] {
  const marks = texts.map((text) => provenMark(DIGITS.exec(text)?.[0] ?? ''));
  return ['.', ','].map((mark) => marks.filter((proven) => proven === mark).length);
}

/** The decimal mark that most cells prove, else the language's. */
function columnMark(texts: string[], lang: string): string {
  const [dots, commas] = countProofs(texts);
  if (dots === commas) return marksOf(lang).decimal;
  return dots > commas ? '.' : ',';
}

/** A reader for a column's digits. The whole column is looked at only when a cell leaves its mark in doubt. */
export function digitsReader(texts: string[], lang: string): DigitsReader {
  let settledMark: string | undefined;

  return (digits) => {
    if (!/\D/.test(digits)) return digits;
    const mark = provenMark(digits) ?? (settledMark ??= columnMark(texts, lang));
    const [whole, fraction = '', secondFraction] = digits.split(mark);
    if (secondFraction || !WELL_GROUPED.test(whole) || /\D/.test(fraction)) return undefined;
    const ungrouped = whole.replace(/\D/g, '');
    return fraction ? `${ungrouped}.${fraction}` : ungrouped;
  };
}

/** `1250300` and `5` give `1,250,300.5`. */
export function writeDigits(whole: string, fraction: string, { decimal, group, isIndian }: Marks): string {
  const size = isIndian ? 2 : 3;
  let grouped = whole;
  for (let at = whole.length - 3; group && at > 0; at -= size) {
    grouped = grouped.slice(0, at) + group + grouped.slice(at);
  }
  return fraction ? grouped + decimal + fraction : grouped;
}
