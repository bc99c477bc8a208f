// Folding for a search: `fold`, and one form for each letter that people type in several ways.
// The readers of values use `fold` alone, because they tell a dash from a minus.
import { memo } from '../core/memo.js';
import { fold } from '../values/fold.js';
import { withAsciiDigits } from '../values/numbers/scripts.js';

/** Each form, then the characters that become it. What Unicode's NFKD joins already is not listed. */
const SAME_LETTERS: [form: string, variants: string][] = [
  // Apostrophes, the okina, the prime, the Hebrew geresh, and the ayn and hamza of romanized Arabic.
  ["'", '`‛ʻʼʽʹʾʿ′ꞌ׳'],
  ['"', '“”„״'],
  // Hyphens, dashes, the minus, and the Armenian and Hebrew hyphens.
  ['-', '‐‒–—―−֊־'],
  ['~', '〜'],
  // The Arabic comma, group mark and decimal mark.
  [',', '\u060c\u066c'],
  ['.', '\u066b'],
  // The schwa of Azerbaijani, the palochka of Caucasian languages, and the Ukrainian ghe.
  ['ə', 'ǝƎ'],
  ['i', 'Ӏӏ'],
  ['г', 'Ґґ'],
  // Arabic, Persian and Urdu: alef, yeh, kaf, and heh with ta marbuta.
  ['\u0627', '\u0671'],
  ['\u064a', '\u0649\u06cc'],
  ['\u0643', '\u06a9'],
  ['\u0647', '\u0629\u06be\u06c1\u06c3\u06d5'],
  // Hebrew final kaf, mem, nun, pe and tsadi, and the Yiddish ligatures.
  ['\u05db', '\u05da'],
  ['\u05de', '\u05dd'],
  ['\u05e0', '\u05df'],
  ['\u05e4', '\u05e3'],
  ['\u05e6', '\u05e5'],
  ['\u05d5\u05d5', '\u05f0'],
  ['\u05d5\u05d9', '\u05f1'],
  ['\u05d9\u05d9', '\u05f2'],
  // Hindi writes the anusvara for the chandrabindu.
  ['\u0902', '\u0901'],
  // The Bengali khanda ta and the Malayalam chillus are also typed as a consonant, a virama and a joiner.
  ['ত্', 'ৎ'],
  ['ണ്', 'ൺ'],
  ['ന്', 'ൻ'],
  ['ര്', 'ർ'],
  ['ല്', 'ൽ'],
  ['ള്', 'ൾ'],
  ['ക്', 'ൿ'],
  // The Thai sara ae looks the same as two of sara e.
  ['เเ', 'แ'],
  // Japanese place names have a small or a large ke.
  ['け', 'ヶゖ'],
  // Left out: the tatweel, the dagger alef, the Devanagari and Gurmukhi nuktas, and the selectors of emoji style.
  ['', '\u0640\u0670\u093c\u0a3c\ufe0e\ufe0f'],
];
const FORMS = new Map(SAME_LETTERS.flatMap(([form, variants]) => [...variants].map((one) => [one, form])));

/** An acute accent typed as an apostrophe, as NFKD writes it. */
const LONE_ACUTE = ' \u0301';
const KATAKANA = /[ァ-ヶヽ]/u;
const KATAKANA_TO_HIRAGANA = 'あ'.charCodeAt(0) - 'ア'.charCodeAt(0);
const VARIANT = new RegExp(
  `${LONE_ACUTE}|[${[...FORMS.keys()].join('')}]|${KATAKANA.source}|(?![0-9])\\p{Nd}`,
  'gu',
);
/** Anything but ASCII, and the backtick. */
const MAY_VARY = /[^\0-_a-~]/;

const formOf = memo((variant: string): string => {
  if (variant === LONE_ACUTE) return "'";
  if (FORMS.has(variant)) return FORMS.get(variant)!;
  if (KATAKANA.test(variant)) return String.fromCharCode(variant.charCodeAt(0) + KATAKANA_TO_HIRAGANA);
  return withAsciiDigits(variant);
});

/** A text as a search compares it: `Kauaʻi–٣` gives `kaua'i-3`. */
export function searchFold(text: string): string {
  return MAY_VARY.test(text) ? fold(text.normalize('NFKD').replace(VARIANT, formOf)) : text.toLowerCase();
}
