// A word is looked for as it was typed, and a cell's numbers are written again in the ways that it may be typed.
// So a number that is half typed, such as `1,25`, needs no reading: it is a part of `1,250,300`.
import { memo } from '../core/memo.js';
import { searchFold } from './search-fold.js';

interface Grouping {
  /** Empty for a number with no groups. */
  group: string;
  /** Whether the groups before the last have two digits, as in `12,50,300`. */
  isIndian?: boolean;
}

interface Spelling extends Grouping {
  decimal: string;
}

/** A whole part, its group mark, and a fraction. A date or an address such as `10.0.0.1` holds no number. */
const NUMBER = /(?<!\d[.,']?)([1-9]\d{0,2}([.,' ])(?:\d{2,3}\2){0,8}\d{3}|\d+)(?:[.,](\d+))?(?![.,']?\d)/g;
/** A mark that comes twice parts groups in any language. */
const REPEATED_MARK = /\d([.,])(?=\d{2,3}\1\d)/g;
const MARK_BY_DIGIT = /\d[.,' ]|[.,]\d/;
/** `1 250 300` and `1 250,75`, with the spaces of a keyboard. */
const SPACED_NUMBER = /(?<![\p{L}\p{Nd}]|\p{Nd}[-.,:/])\p{Nd}{1,3}(?: \p{Nd}{3}(?![\p{Nd}\p{L}]))+/gu;

/** How a language writes numbers, folded. */
const spellingOf = memo((lang: string): Spelling => {
  const parts = new Intl.NumberFormat(lang, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const part = (type: string): string => searchFold(parts.find((one) => one.type === type)?.value ?? '');
  return { group: part('group'), decimal: part('decimal'), isIndian: part('integer') === '12' };
});

/** Where the language groups digits with spaces, `1 250 300` gets no-break spaces, and so stays one word. */
export function joinSpacedNumbers(search: string, lang: string): string {
  if (!/\p{Nd} \p{Nd}/u.test(search) || spellingOf(lang).group !== ' ') return search;
  return search.replace(SPACED_NUMBER, (number) => number.replaceAll(' ', '\u00a0'));
}

/** Whether a folded word has a mark next to a digit, as `1,25` has. */
export const hasNumberMark = (word: string): boolean => MARK_BY_DIGIT.test(word);

/** The spellings that some folded words may be a part of. There are at most ten, however many the words. */
function spellingsFor(words: string[], lang: string): Spelling[] {
  const own = spellingOf(lang);
  const typed = words.join('\n');
  const isTyped = (mark: string): boolean => new RegExp(`\\d[${mark}]|[${mark}]\\d`).test(typed);
  const repeated = new Set(Array.from(typed.matchAll(REPEATED_MARK), ([, mark]) => mark));

  const marks = [...new Set([own.group, "'", ' ', ...repeated])].filter(isTyped);
  const groupings: Grouping[] = ['', ...marks].map((group) => ({ group }));
  if (repeated.has(',') || (own.isIndian && isTyped(','))) groupings.push({ group: ',', isIndian: true });

  const decimals = own.decimal === ',' && isTyped(',') ? ['.', ','] : ['.'];
  return groupings.flatMap((grouping) => {
    const fitting = grouping.group === '.' ? [','] : decimals.filter((mark) => mark !== grouping.group);
    return fitting.map((decimal) => ({ ...grouping, decimal }));
  });
}

/** `1250300` gives `1,250,300`. */
function grouped(digits: string, { group, isIndian }: Grouping): string {
  if (!group) return digits;
  const size = isIndian ? 2 : 3;
  const groups = [digits.slice(-3)];
  for (let end = digits.length - 3; end > 0; end -= size)
    groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(group);
}

function spell(whole: string, fraction: string | undefined, spelling: Spelling): string {
  return grouped(whole, spelling) + (fraction ? spelling.decimal + fraction : '');
}

/** A folded text with each of its numbers in one spelling. */
function respell(text: string, spelling: Spelling, ownDecimal: string): string {
  return text.replace(NUMBER, (_, whole: string, mark?: string, fraction?: string) => {
    if (!mark) return spell(whole, fraction, spelling);
    const groups = whole.split(mark);
    // Only the language can tell whether `1,250` is more than a thousand, or one and a quarter.
    const isFraction = mark === ownDecimal && groups.length === 2 && !fraction;
    return isFraction ? spell(groups[0], groups[1], spelling) : spell(groups.join(''), fraction, spelling);
  });
}

/** Gives the other ways to write a value, folded, one on each line. */
export type Respeller = (value: string | number) => string;

/** A respeller for some folded words. Words with no digit need none. */
export function respeller(words: string[], lang: string): Respeller | undefined {
  if (!words.some((word) => /\d/.test(word))) return undefined;
  const spellings = spellingsFor(words, lang);
  const { decimal } = spellingOf(lang);
  const hasMarks = words.some(hasNumberMark);
  // Bare digits can only be hidden by a text's own groups.
  const mayDiffer = hasMarks ? /\p{Nd}/u : /\p{Nd}\P{Nd}\p{Nd}{3}/u;

  function ofNumber(number: number): string {
    if (!hasMarks) return '';
    const [whole, fraction] = String(Math.abs(number)).split('.');
    // The price 4.5 is typed as 4.50.
    const cents = fraction?.padEnd(2, '0');
    return spellings.map((spelling) => (number < 0 ? '-' : '') + spell(whole, cents, spelling)).join('\n');
  }

  function ofText(text: string): string {
    if (!mayDiffer.test(text)) return '';
    const folded = searchFold(text);
    return spellings.map((spelling) => respell(folded, spelling, decimal)).join('\n');
  }

  return (value) => (typeof value === 'number' ? ofNumber(value) : ofText(value));
}
