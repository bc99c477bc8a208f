import { memo } from '../core/memo.js';

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];
const CAPITAL_A = 'A'.charCodeAt(0);
const SMALL_A = 'a'.charCodeAt(0);
/** Where the Latin letters end, and modifiers and combining marks begin. */
const FIRST_MODIFIER = 0x2b0;
const LONG_TEXT = 999;

// The collator copies both texts, so a huge one is cut to what the other can be compared with.
const cut = (text: string, other: string): string =>
  text.length > LONG_TEXT ? text.slice(0, other.length + LONG_TEXT) : text;

/** The order of `Intl.Collator`, with numbers in numeric order. */
export const collatorOf = memo((lang: string): ((a: string, b: string) => number) => {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  return (a, b) => compare(cut(a, b), cut(b, a));
});

/** Whether all pairs of letters, aa to zz, are in alphabetical order. Czech ch and Danish aa are not. */
export const isAlphabetical = memo((lang: string): boolean => {
  const compare = collatorOf(lang);
  const pairs = ALPHABET.flatMap((first) => ALPHABET.map((second) => first + second));
  // Against a capital, which also finds Turkish I and any language that puts all capitals first.
  return pairs.slice(1).every((pair, before) => compare(pairs[before], pair.toUpperCase()) <= 0);
});

/**
 * The place of a text's first letter in the alphabet, which orders it in an alphabetical language.
 * `Oslo` gives 15. `Århus`, `7-Eleven` and `O'Hare` give NaN: only a collator can place them.
 */
export function initialRank(text: string): number {
  if (text.length < 2) return NaN;
  // A combining mark or an apostrophe may make another letter of the first.
  const second = text.charCodeAt(1);
  if (second < CAPITAL_A || second >= FIRST_MODIFIER) return NaN;

  const first = text.charCodeAt(0);
  const rank = first - (first < SMALL_A ? CAPITAL_A : SMALL_A) + 1;
  return rank >= 1 && rank <= ALPHABET.length ? rank : NaN;
}
