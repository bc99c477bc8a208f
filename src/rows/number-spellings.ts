// A word is looked for as it was typed, and a cell's numbers are written again in the ways that it may be typed.
// So a number that is half typed, such as `1,25`, needs no reading: it is a part of `1,250,300`.
import { memo } from '../core/memo.js';
import { DIGITS, digitsReader, type Marks, marksOf, writeDigits } from '../values/numbers/digits.js';
import { searchFold } from './search-fold.js';

/** One with no decimal mark keeps that of the cell. */
type Spelling = Omit<Marks, 'decimal'> & { decimal?: string };

const NUMBERS = new RegExp(DIGITS.source, 'gu');
/** A mark that comes twice parts groups in any language. */
const REPEATED_MARK = /\d([.,])(?=\d{2,3}\1\d)/g;
const MARK_BY_DIGIT = /\d[.,' ]|[.,]\d/;
/** `1 250 300` and `1 250,75`, with the spaces of a keyboard. */
const SPACED_NUMBER = /(?<![\p{L}\p{Nd}]|\p{Nd}[-.,:/])\p{Nd}{1,3}(?: \p{Nd}{3}(?![\p{Nd}\p{L}]))+/gu;

/** How a language writes numbers, folded. */
const spellingOf = memo((lang: string): Marks => {
  const marks = marksOf(lang);
  return { ...marks, group: searchFold(marks.group) };
});

/** Where the language groups digits with spaces, `1 250 300` gets no-break spaces, and so stays one word. */
export function joinSpacedNumbers(search: string, lang: string): string {
  if (!/\p{Nd} \p{Nd}/u.test(search) || spellingOf(lang).group !== ' ') return search;
  return search.replace(SPACED_NUMBER, (number) => number.replaceAll(' ', '\u00a0'));
}

/** Whether a folded word has a mark next to a digit, as `1,25` has. */
export const hasNumberMark = (word: string): boolean => MARK_BY_DIGIT.test(word);

/** The spellings that some folded words may be a part of. There are at most eleven, however many the words. */
function spellingsFor(words: string[], lang: string): Spelling[] {
  const own = spellingOf(lang);
  const typed = words.join('\n');
  const isTyped = (mark: string): boolean => new RegExp(`\\d[${mark}]|[${mark}]\\d`).test(typed);
  const repeated = new Set(Array.from(typed.matchAll(REPEATED_MARK), ([, mark]) => mark));

  const marks = [...new Set([own.group, "'", ' ', ...repeated])].filter(isTyped);
  const groupings: Spelling[] = ['', ...marks].map((group) => ({ group }));
  if (repeated.has(',') || (own.isIndian && isTyped(','))) groupings.push({ group: ',', isIndian: true });

  const decimals = own.decimal === ',' && isTyped(',') ? ['.', ','] : ['.'];
  const asInCell: Spelling[] = isTyped(',') && own.decimal !== ',' ? [{ group: '' }] : [];
  const spellings = groupings.flatMap((grouping) => {
    const fitting = grouping.group === '.' ? [','] : decimals.filter((mark) => mark !== grouping.group);
    return fitting.map((decimal) => ({ ...grouping, decimal }));
  });
  return [...spellings, ...asInCell];
}

/** Gives the other ways to write a value, folded, one on each line. */
export type Respeller = (value: string | number) => string;

/** A respeller for some folded words. Words with no digit need none. */
export function respeller(words: string[], lang: string): Respeller | undefined {
  if (!words.some((word) => /\d/.test(word))) return undefined;
  const spellings = spellingsFor(words, lang);
  // Only the language can tell whether `1,250` is more than a thousand, or one and a quarter.
  const readDigits = digitsReader([], lang);
  const hasMarks = words.some(hasNumberMark);
  // Bare digits can only be hidden by a text's own groups.
  const mayDiffer = hasMarks ? /\p{Nd}/u : /\p{Nd}\P{Nd}\p{Nd}{3}/u;

  function ofNumber(number: number): string {
    if (!hasMarks) return '';
    const [whole, fraction] = String(Math.abs(number)).split('.');
    // The price 4.5 is typed as 4.50.
    const cents = fraction?.padEnd(2, '0') ?? '';
    const sign = number < 0 ? '-' : '';
    return spellings
      .map((spelling) => sign + writeDigits(whole, cents, { decimal: '.', ...spelling }))
      .join('\n');
  }

  /** A date or an address such as `10.0.0.1` holds no number. `4.5 100` holds two. */
  function respell(digits: string, spelling: Spelling): string {
    const [whole, fraction = ''] = readDigits(digits)?.split('.') ?? [];
    if (whole === undefined)
      return / /.test(digits) ? digits.replace(/\S+/g, (it) => respell(it, spelling)) : digits;
    const { group, isIndian, decimal = digits.at(-1 - fraction.length) ?? '' } = spelling;
    return writeDigits(whole, fraction, { group, isIndian, decimal });
  }

  function ofText(text: string): string {
    if (!mayDiffer.test(text)) return '';
    const folded = searchFold(text);
    return spellings
      .map((spelling) => folded.replace(NUMBERS, (digits) => respell(digits, spelling)))
      .join('\n');
  }

  return (value) => (typeof value === 'number' ? ofNumber(value) : ofText(value));
}
