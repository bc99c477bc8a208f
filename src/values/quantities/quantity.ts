import { memo } from '../../core/memo.js';
import { DIGITS, digitsReader } from '../numbers/digits.js';
import { hasDigit, hasLetter, type Kind, partText, readsNothing, withEnglish, wordKey } from '../reader.js';

/** The size of each unit, all in one common unit. */
type Scales = Record<string, number>;

/** One amount and the words after it. `5 ft 11 in` has two. */
const AMOUNT = new RegExp(`(${DIGITS.source})(\\D*)`, 'gu');
/** `5`, `-5`, `~ .5`, `<5`. */
const STARTS_WITH_AMOUNT = /^[-−+~≈<> ]*[.,]?\d/;
/** The ` (6 ft)` of `183 cm (6 ft)`. */
const REMARK = / \(.*/;
/** A unit's word may change with the number before it. */
const PLURAL_SAMPLES = [1, 1.5, 2, 5, 11];

/** The scale of each word that a language, or English, has for the units. */
function scalesByWord(units: Scales, spellings: Scales, lang: string): Map<string, number> {
  const scales = new Map(Object.entries(spellings));
  for (const locale of withEnglish(lang)) {
    for (const unitDisplay of ['narrow', 'short', 'long'] as const) {
      // Where two units share a spelling, such as m for minute and month, the later one wins.
      for (const [unit, scale] of Object.entries(units)) {
        const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
        for (const count of PLURAL_SAMPLES) {
          const word = wordKey(partText(format.formatToParts(count), 'unit'));
          if (word) scales.set(word, scale);
        }
      }
    }
  }
  return scales;
}

/** The scale of the words after an amount, or of the first alone, as in ` hours ago`. */
function findScale(words: string, scales: Map<string, number>): number | undefined {
  const [firstWord] = words.trim().split(' ');
  // An ending that Intl did not show, as in hrs or Tagen.
  const scaleOf = (word: string): number | undefined =>
    scales.get(word) ?? scales.get(word.replace(/(?<=..)[ns]$/, ''));
  return scaleOf(wordKey(words)) ?? scaleOf(wordKey(firstWord));
}

/** A bare number is in a unit of its own. A cell with no digit, such as `Other`, is in none. */
function hasSeveralUnits(texts: string[]): boolean {
  const units = new Set<string>();
  return texts.some((text) => {
    if (!hasDigit(text) || text === '0') return false;
    for (const word of text.match(/\p{L}+/gu) ?? ['']) units.add(word);
    return units.size > 1;
  });
}

/** The words that open every amount, such as the `vor ` of `vor 2 Stunden`. */
function sharedOpening(texts: string[]): string {
  const opening = texts.find(hasDigit)?.replace(/\d.*/s, '') ?? '';
  const isShared = hasLetter(opening) && texts.every((text) => text.startsWith(opening) || !hasDigit(text));
  return isShared ? opening : '';
}

/**
 * The kind of value that is a sum of amounts with units, such as `1h 20m` or `5 ft 11 in`. `units` has
 * the scale of each unit by its `Intl` name; `spellings` adds those that `Intl` never writes.
 */
export function quantity(units: Scales, spellings: Scales = {}): Kind {
  const scalesIn = memo((lang: string) => scalesByWord(units, spellings, lang));

  return (texts, lang) => {
    // With one unit throughout, plain numbers give the same order, and no table of units is needed.
    if (!hasSeveralUnits(texts)) return readsNothing;

    const readDigits = digitsReader(texts, lang);
    const scaleOf = memo((words: string) => findScale(words, scalesIn(lang)));
    const opening = sharedOpening(texts);

    return (text) => {
      // Zero needs no unit.
      if (text === '0' && opening === '') return 0;
      if (!STARTS_WITH_AMOUNT.test(text.slice(opening.length))) return undefined;

      let sum = 0;
      for (const [, digits, words] of text.replace(REMARK, '').matchAll(AMOUNT)) {
        const amount = Number(readDigits(digits));
        const scale = scaleOf(words);
        if (Number.isNaN(amount) || scale === undefined) return undefined;
        sum += amount * scale;
      }
      return /^[-−]/.test(text) ? -sum : sum;
    };
  };
}

/** Lengths in millimetres, from mixed units: `800 m`, `1.2 km`, `5 ft 11 in`. */
export const length: Kind = quantity({
  mile: 1609344,
  foot: 304.8,
  inch: 25.4,
  kilometer: 1e6,
  centimeter: 10,
  millimeter: 1,
  meter: 1000,
});

/** Weights in grams, from mixed units: `900 g`, `1.5 kg`, `2 lb`. */
export const mass: Kind = quantity(
  { pound: 453.592, ounce: 28.3495, kilogram: 1000, gram: 1 },
  { mg: 0.001, t: 1e6 },
);

/** Volumes in millilitres, from mixed units: `330 ml`, `1.5 l`. */
export const volume: Kind = quantity({ liter: 1000, milliliter: 1 }, { cl: 10 });
