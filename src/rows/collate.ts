import { memo } from '../core/memo.js';

// The collator copies both texts, so a huge one is cut to what the other can be compared with.
const cut = (text: string, other: string): string =>
  text.length > 999 ? text.slice(0, other.length + 999) : text;

/** The order of `Intl.Collator`, with numbers in numeric order. */
export const collatorOf = memo((lang: string): ((a: string, b: string) => number) => {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  return (a, b) => compare(cut(a, b), cut(b, a));
});

/** Whether all pairs of letters, aa to zz, are in alphabetical order. Czech ch and Danish aa are not. */
export const isAlphabetical = memo((lang: string): boolean => {
  const pair = (at: number): string => String.fromCharCode(97 + at / 26, 97 + (at % 26));
  const compare = collatorOf(lang);
  for (let at = 1; at < 26 * 26; at++) if (compare(pair(at - 1), pair(at).toUpperCase()) > 0) return false;
  return true;
});

/** A text's first letter, from 1 to 26, which orders it in an alphabetical language. Else 0. */
export function initial(text: string): number {
  const letter = (text.charCodeAt(0) | 32) - 96;
  // A combining mark or an apostrophe may make another letter of it.
  const next = text.length > 1 ? text.charCodeAt(1) : 0;
  return letter > 0 && letter < 27 && next > 64 && next < 688 ? letter : 0;
}
