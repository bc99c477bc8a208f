import { memo } from '../../core/memo.js';
import { hasDigit, partText, wordKey } from '../reader.js';

/** What follows a number's digits. ` mio. tons` has the power 6 and the unit `ton`. */
export interface Suffix {
  power: number;
  unit: string;
}

/** Finance and file listings write these, whatever the language. */
const COMMON_POWERS = { g: 9, bn: 9, mn: 6 };
const LOWEST_POWER = 3;
const HIGHEST_POWER = 14;
/** A word may change with the number before it: 1 Million, 2 Millionen. */
const PLURAL_SAMPLES = [1, 1.5, 2, 5];
/** Spanish `mil millones` is one suffix. */
const MAX_SUFFIX_WORDS = 3;

function addPowers(powers: Map<string, number>, format: Intl.NumberFormat): void {
  // Downwards, so that a suffix which CLDR gives to two powers keeps the lower.
  for (let power = HIGHEST_POWER; power >= LOWEST_POWER; power--) {
    for (const lead of PLURAL_SAMPLES) {
      const parts = format.formatToParts(lead * 10 ** power);
      const suffix = wordKey(partText(parts, 'compact'));
      // 10^5 is written 100K: three digits are shown, which leaves the power 3 to K.
      const digitsShown = partText(parts, 'integer').replace(/\D/g, '').length;
      if (suffix && digitsShown > 0) powers.set(suffix, power + 1 - digitsShown);
    }
  }
}

/** Powers of ten by suffix, such as `k` and `mio`. */
const compactPowers = memo((lang: string): Map<string, number> => {
  const powers = new Map(Object.entries(COMMON_POWERS));
  for (const locale of ['en', lang]) {
    for (const compactDisplay of ['long', 'short'] as const) {
      const options = { notation: 'compact', compactDisplay, numberingSystem: 'latn' } as const;
      addPowers(powers, new Intl.NumberFormat(locale, options));
    }
  }
  return powers;
});

/** On every cell, `g` and ` m` are grams and metres, not giga and million. */
const isGramsOrMetres = (suffix: string, sample: string[]): boolean =>
  /^( ?g| m)$/.test(suffix) && sample.every((text) => text.endsWith(suffix) || !hasDigit(text));

/** Reads the suffixes of one column, of which `sample` has some cells. */
export function suffixReader(sample: string[], lang: string): (suffix: string) => Suffix {
  return memo((suffix: string): Suffix => {
    const words = suffix.match(/[\p{L}\p{M}]+/gu) ?? [];
    const most = isGramsOrMetres(suffix, sample) ? 0 : Math.min(words.length, MAX_SUFFIX_WORDS);
    // The power that the leading words name, the most words first.
    for (let count = most; count > 0; count--) {
      const power = compactPowers(lang).get(words.slice(0, count).join(''));
      if (power) return { power, unit: words.slice(count).join('') };
    }
    // 1 item and 2 items have one unit.
    return { power: 0, unit: words.join('').replace(/s$/, '') };
  });
}
