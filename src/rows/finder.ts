import { searchFold } from './search-fold.js';

/** Characters that fold to none or to several, or that lie outside the Latin blocks, dashes and apostrophes. */
const UNEVEN = '[^\\0-\\xa7\\xc0-\\u01c3\\u1e00-\\u1e99\\u1ea0-\\u1ef9–‘’ʻ]|[æþßĳŀŉœ]';
const MAX_OUTLINE_LENGTH = 16;

/** A pattern that a word fits with any accents: `so-` gives `[s\W][o\W][\W]`. */
function outlineOf(word: string): string {
  const letters = word.slice(0, MAX_OUTLINE_LENGTH).split('');
  return letters.map((letter) => (/\w/.test(letter) ? `[${letter}\\W]` : '[\\W]')).join('');
}

/** Tests whether a text holds one folded word, blind to case and accents. */
export function finder(word: string): (text: string) => boolean {
  // Folding is slow, so one quick pattern first rules out the texts that cannot match.
  const mayMatch = new RegExp(`${outlineOf(word)}|${UNEVEN}`, 'i');
  // A text that holds the word as it is needs no folding either.
  return (text) => mayMatch.test(text) && (text.includes(word) || searchFold(text).includes(word));
}
