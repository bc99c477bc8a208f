import { memo } from '../core/memo.js';
import { fold, NOT_ASCII } from './fold.js';

/** Reads one cell, or gives undefined where it is not of the kind. It gets text that went through `plain`. */
export type Reader = (text: string) => number | bigint | undefined;

/** One kind of value. It looks at a whole column, settles what is ambiguous, and returns a reader for it. */
export type Kind = (texts: string[], lang: string) => Reader;

export const readsNothing: Reader = () => undefined;

export const hasDigit = (text: string): boolean => /\d/.test(text);

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

const CELLS_JUDGED = 200;

/** The cells by which a kind judges a column, where all of them would take too long. */
export const firstCells = (texts: string[]): string[] => texts.slice(0, CELLS_JUDGED);

/** No number or date is longer. The cap keeps every reader's patterns linear. */
export const MAX_VALUE_LENGTH = 100;
const SUPERSCRIPTS = /[¹²³⁰-⁹]/g;
/** The raised digits that are no footnote: the power in `2×10⁻³`, and the numerator in `1¹⁄₂`. */
const RAISED_POWER = /(?<=[×x*·⋅]\s?10)[⁻⁺]?[¹²³⁰⁴-⁹]+/g;
const FRACTION_GLYPHS = /\s?([¼-¾⅐-⅞]|[¹²³⁰⁴-⁹]+[⁄/][₀-₉]+)/g;
const ARABIC_GROUP_MARK = '٬';
/** `[1]`, `*` and `†` at the end, with any spaces. */
const FOOTNOTES = /(\s|\[[^[\]]*\]|[*†‡])+$/;
/** A quick test for a footnote or a spare space. */
const UNTIDY = /[\]*†‡\s]$|\s\s/;

/** `٣` gives `3`. Each script's digits are one run that starts at zero, and runs that touch are ten long. */
const asciiDigit = memo((digit: string): string => {
  const code = digit.codePointAt(0)!;
  let runStart = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(runStart - 1))) runStart--;
  return String((code - runStart) % 10);
});

function foldWithDigits(text: string): string {
  // Folding alone would turn 1½ into 11⁄2, and 12² into 122.
  const spelled = text
    .replace(RAISED_POWER, (power) => `^${power.normalize('NFKD')}`)
    .replace(FRACTION_GLYPHS, (_, glyphs: string) => ` ${glyphs.normalize('NFKD')}`);
  const folded = fold(spelled.replace(SUPERSCRIPTS, '').trimStart());
  return folded.replace(/\p{Nd}/gu, asciiDigit).replaceAll(ARABIC_GROUP_MARK, "'");
}

/** Text in lower case, with ASCII digits and spaces, and with no footnote marks: `١٢ KM[3]` gives `12 km`. */
export function plain(text: string): string {
  if (text.length > MAX_VALUE_LENGTH) return '';
  const lower = NOT_ASCII.test(text) ? foldWithDigits(text) : text.toLowerCase();
  if (!UNTIDY.test(lower)) return lower;
  return lower.replace(FOOTNOTES, '').replace(/\s+/g, ' ');
}

/** The languages whose words a column may use: the page's, and English. */
export const withEnglish = (lang: string): string[] => [...new Set(['en', lang])];

/** A word from `Intl` or a cell, as a key: `Mio.` gives `mio`. */
export const wordKey = (word: string): string => word.replace(/[^\p{L}\p{M}]/gu, '');

/** The words of one type among formatted parts. */
export const partText = (parts: { type: string; value: string }[], type: string): string =>
  plain(
    parts
      .filter((part) => part.type === type)
      .map((part) => part.value)
      .join(' '),
  );

/** A pattern for any of these words, the longest first, where it is not part of a longer word. */
export function anyWord(words: Iterable<string>): RegExp {
  const choices = [...words].filter(Boolean).sort((a, b) => b.length - a.length);
  const escaped = choices.map((word) => word.replace(/[.()+*?[\]]/g, '\\$&'));
  // Chinese, Japanese and Thai write words with no space between them.
  return new RegExp(`(?<![\\p{Ll}\\p{sc=Arab}])(${escaped.join('|')})(?![\\p{Ll}\\p{sc=Arab}])`, 'gu');
}
