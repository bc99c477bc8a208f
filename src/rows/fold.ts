/** Letters that Unicode does not take apart, though people type them plain. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  '‘': "'",
};
const SPECIAL = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

export const NOT_ASCII = /[^\0-~]/;

/**
 * Lower case with no accents. Only the marks that a reader may leave out are dropped: Latin, Greek and
 * Cyrillic accents, and Hebrew and Arabic vowel points. In Indic scripts and kana a mark makes another letter.
 */
export const fold = (text: string): string =>
  NOT_ASCII.test(text)
    ? text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, '')
        .replace(SPECIAL, (letter) => PLAIN[letter])
    : text.toLowerCase();

/** Characters that fold to none or to several, or that lie outside the Latin blocks. */
const UNEVEN = '[^\\0-\\xa7\\xc0-\\u01c3\\u1ea0-\\u1ef9]|[æþßĳŀŉœ]';

/** Tests whether a text holds a word, blind to case and accents. */
export function finder(word: string): (text: string) => boolean {
  const folded = fold(word);
  // Folding is slow, so one quick pattern first rules out the texts that cannot match.
  const outline = folded.slice(0, 16).replace(/[^]/g, (letter) => `[${/\w/.test(letter) ? letter : ''}\\W]`);
  const mayMatch = new RegExp(`${outline}|${UNEVEN}`, 'i');
  // A text that holds the word as it is needs no folding either.
  return (text) => mayMatch.test(text) && (text.includes(folded) || fold(text).includes(folded));
}
