import { fold, NOT_ASCII } from './fold.js';
import { withAsciiDigits } from './numbers/scripts.js';

/** Reads one cell, or gives undefined where it is not of the kind. It gets text that went through `plain`. */
export type Reader = (text: string) => number | bigint | undefined;

/**
 * One kind of value. It looks at a whole column, settles what is ambiguous, and returns a reader for it.
 * Where the author has declared the kind, it needs no proof that the column is of it.
 */
export type Kind = (texts: string[], lang: string, isDeclared?: boolean) => Reader;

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
const RAISED_FOOTNOTE = /(?<=\d)[¹²³⁰⁴-⁹]+$/;
/** A quick test for a footnote or a spare space. */
const UNTIDY = /[\]*†‡\s]$|\s\s/;

/** `2×10⁻³` gives `2×10^−3`. */
const withPowerSpelled = (text: string): string =>
  text.replace(RAISED_POWER, (power) => `^${power.normalize('NFKD')}`);

function foldWithDigits(text: string): string {
  // Folding alone would turn 1½ into 11⁄2, and 12² into 122.
  const spelled = withPowerSpelled(text).replace(
    FRACTION_GLYPHS,
    (_, glyphs: string) => ` ${glyphs.normalize('NFKD')}`,
  );
  const folded = fold(spelled.replace(SUPERSCRIPTS, '').trimStart());
  return withAsciiDigits(folded).replaceAll(ARABIC_GROUP_MARK, "'");
}

/** A text as it is shown, with ASCII digits and no footnote marks: `١٢ m²[3]` gives `12 m²`. */
export function withoutFootnotes(text: string): string {
  const isAscii = !NOT_ASCII.test(text);
  const spelled = isAscii ? text : withAsciiDigits(withPowerSpelled(text)).replace(RAISED_FOOTNOTE, '');
  return UNTIDY.test(spelled) ? spelled.replace(FOOTNOTES, '') : spelled;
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

/** `feb.` gives `feb`. */
export const withoutDot = (word: string): string => word.replace(/\.$/, '');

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

/** `inf`, `-Infinity`, `+∞`, and the `1.#INF` of Microsoft's C library. */
const INFINITY = /^[-−+]?(?:inf|infinity|∞|1\.#inf0*)$/i;

/** Infinity is a value of every kind: a quota of `∞`, or PostgreSQL's date `-infinity`. */
export function readInfinity(text: string): number | undefined {
  if (!INFINITY.test(text)) return undefined;
  return /^[-−]/.test(text) ? -Infinity : Infinity;
}
