import { memo } from '../../core/memo.js';
import { fold, NOT_ASCII } from '../fold.js';

/** Reads one cell, or gives undefined where it is not of the kind. It gets text that went through `plain`. */
export type Reader = (text: string) => number | bigint | undefined;

/** One kind of value. It looks at a whole column, settles what is ambiguous, and returns a reader for it. */
export type Kind = (texts: string[], lang: string) => Reader;

export const readsNothing: Reader = () => undefined;

// Each script's digits are one run that starts at zero, and runs that touch are ten long.
const digitValue = memo((digit: string): string => {
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - below - 1))) below++;
  return String(below % 10);
});

/** Text in lower case, with ASCII digits and spaces, and with no footnote marks. */
export function plain(text: string): string {
  // No number or date is this long. The cap keeps every reader's patterns linear.
  if (text.length > 100) return '';
  const ascii = NOT_ASCII.test(text)
    ? fold(text.replace(/[¹²³⁰-⁹]/g, ''))
        .replace(/\p{Nd}/gu, digitValue)
        .replaceAll('٬', "'")
    : text.toLowerCase();
  return /[\]*†‡\s]$|\s\s/.test(ascii)
    ? ascii.replace(/(\s|\[[^[\]]*\]|[*†‡])+$/, '').replace(/\s+/g, ' ')
    : ascii;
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
