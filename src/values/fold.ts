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
 * The marks that a reader may leave out: Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points,
 * and invisible characters. In Indic scripts and kana a mark makes another letter, and stays.
 */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu;

/** Lower case with no accents: `Łódź` gives `lodz`. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const decomposed = text.normalize('NFKD').toLowerCase();
  return decomposed.replace(OPTIONAL_MARKS, '').replace(SPECIAL, (letter) => PLAIN[letter]);
}
