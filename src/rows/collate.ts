import { memo } from '../core/text.js';

// The collator copies both texts, so a huge one is cut to what the other can be compared with.
const cut = (text: string, other: string): string =>
  text.length > 999 ? text.slice(0, other.length + 999) : text;

/** The order of `Intl.Collator`, with numbers in numeric order. */
export const collatorOf = memo((lang: string): ((a: string, b: string) => number) => {
  const { compare } = new Intl.Collator(lang, { numeric: true });
  return (a, b) => compare(cut(a, b), cut(b, a));
});
