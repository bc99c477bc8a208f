import { memo } from '../../core/memo.js';
import { DIGITS, digitsReader } from './digits.js';
import { type Kind, partText, readsNothing, wordKey } from './reader.js';

// What comes before; the digits; an exponent; what comes after; a remark, a tolerance,
// or the end of a range or a score.
const NUMBER = new RegExp(
  `^(\\D*?)(${DIGITS.source})(e[-+−]?\\d+)?(\\D*?)(?: ?(?:[(±–~]|- ).*\\d.*|([-/][^-/]*\\d[^-/]*))?$`,
  'u',
);
const MINUS = /[-−–]|\((?!.*\))/;

/** Powers of ten by suffix, such as `k` and `mio`. */
const compactSuffixes = memo((lang: string) => {
  // Finance and file listings write these, whatever the language.
  const powers = new Map(Object.entries({ g: 9, bn: 9, mn: 6 }));
  for (const locale of ['en', lang]) {
    for (const compactDisplay of ['long', 'short'] as const) {
      const format = new Intl.NumberFormat(locale, {
        notation: 'compact',
        compactDisplay,
        numberingSystem: 'latn',
      } as object);
      // Downwards, so that a suffix which CLDR gives to two powers keeps the lower.
      for (let power = 14; power > 2; power--) {
        for (const lead of [1, 1.5, 2, 5]) {
          const parts = format.formatToParts(lead * 10 ** power);
          const shown = partText(parts, 'integer').replace(/\D/g, '').length;
          if (shown) powers.set(wordKey(partText(parts, 'compact')), power + 1 - shown);
        }
      }
    }
  }
  powers.delete('');
  return powers;
});

/** Numbers with signs, groups, currencies, percents, one unit or a compact suffix. */
export const number: Kind = (texts, lang) => {
  const readDigits = digitsReader(texts, lang);
  const sample = texts.slice(0, 200);

  /** `1,2 mio. €` has the power 6; the words that are left are its unit. */
  const readSuffix = memo((suffix: string): [power: number, unit: string] => {
    const words = suffix.match(/[\p{L}\p{M}]+/gu) ?? [];
    // On every cell, these are grams and metres, not giga and million.
    const isUnit =
      /^( ?g| m)$/.test(suffix) && sample.every((text) => text.endsWith(suffix) || !/\d/.test(text));
    for (let length = isUnit ? 0 : Math.min(words.length, 3); length; length--) {
      const power = compactSuffixes(lang).get(words.slice(0, length).join(''));
      if (power) return [power, words.slice(length).join('')];
    }
    return [0, words.join('').replace(/s$/, '')];
  });

  // Labels such as A-2, 7-Eleven, 555-0100, v1.10 and 2.4.9 look like numbers one by one, but not as a column.
  const [prefixes, units] = [new Set<string>(), new Set<string>()];
  let [isNumeric, isDotted, hasVersion, hasTail] = [false, true, false, false];
  for (const text of sample) {
    const [, prefix = '', digits, , suffix, tail] = NUMBER.exec(text) ?? [];
    // A remark such as "see note 3" is a stray, and says nothing of the column.
    if (!digits || (wordKey(prefix).length > 3 && !/\p{Sc}/u.test(prefix))) continue;
    hasTail ||= !!tail;
    if (wordKey(prefix) && !/\p{Sc}/u.test(prefix)) prefixes.add(wordKey(prefix));
    if (wordKey(suffix) && !/\p{Sc}/u.test(suffix)) units.add(readSuffix(suffix)[1]);
    isNumeric ||= /\D/.test(digits) || /(^| )[-−]/.test(prefix) || (!!prefix && !!readSuffix(suffix)[0]);
    isDotted &&= /^[\d.]+(-|$)/.test(text);
    hasVersion ||= /\..*\./.test(digits) && !readDigits(digits);
  }
  if ((isDotted && hasVersion) || (!isNumeric && (prefixes.size || units.size > 1 || hasTail)))
    return readsNothing;

  return (text) => {
    if (/^-?\d{1,15}$/.test(text)) return Number(text);
    const [, prefix, digits, exponent = '', suffix] = NUMBER.exec(text) ?? [];
    const value = digits && readDigits(digits);
    const word = value && !/\p{Sc}/u.test(prefix) && wordKey(prefix);
    if (
      !value ||
      (word &&
        (word.length > 3 ||
          word === 'v' ||
          (prefixes.size > 1 && !/[ .]$/.test(prefix)) ||
          prefixes.size > 2))
    )
      return undefined;
    const sign = MINUS.test(prefix) || (/^ ?[-−]$/.test(suffix) && !/[.,]/.test(text.at(-2)!)) ? '-' : '';
    const [power] = readSuffix(suffix);
    if (/^\d{16,}$/.test(value) && !exponent && !power) return BigInt(sign + value);
    return Number(`${sign}${value}e${Number(exponent.slice(1).replace('−', '-')) + power}`);
  };
};
