import { memo } from '../../core/memo.js';
import { DIGITS, digitsReader } from './digits.js';
import { type Kind, partText, readsNothing, withEnglish, wordKey } from './reader.js';

const PART = new RegExp(`(${DIGITS.source})(\\D*)`, 'gu');

/**
 * The kind of value that is a sum of amounts with units, such as `1h 20m` or `5 ft 11 in`. `units` has
 * the scale of each unit by its `Intl` name; `spellings` adds those that `Intl` never writes.
 */
export function quantity(units: Record<string, number>, spellings: Record<string, number> = {}): Kind {
  const scalesOf = memo((lang: string) => {
    const scales = new Map(Object.entries(spellings));
    for (const locale of withEnglish(lang)) {
      for (const unitDisplay of ['narrow', 'short', 'long'] as const) {
        // Where two units share a spelling, such as m for minute and month, the later one wins.
        for (const [unit, scale] of Object.entries(units)) {
          const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
          for (const count of [1, 1.5, 2, 5, 11])
            scales.set(wordKey(partText(format.formatToParts(count), 'unit')), scale);
        }
      }
    }
    scales.delete('');
    return scales;
  });

  return (texts, lang) => {
    // With one unit throughout, plain numbers give the same order, and no table of units is needed.
    if (new Set(texts.join().match(/\p{L}+/gu)).size < 2) return readsNothing;
    const readDigits = digitsReader(texts, lang);
    const lookUp = (word: string): number | undefined =>
      // An ending that Intl did not show, as in hrs or Tagen.
      scalesOf(lang).get(word) ?? scalesOf(lang).get(word.replace(/(?<=..)[ns]$/, ''));
    const scaleOf = memo(
      (words: string) => lookUp(wordKey(words)) ?? lookUp(wordKey(words.trim().split(' ')[0])),
    );
    // Words that open every cell, as in "vor 2 Stunden".
    const lead = /^\D*/.exec(texts[0])![0];
    const skipped = /\p{L}/u.test(lead) && texts.every((text) => text.startsWith(lead)) ? lead.length : 0;
    return (text) => {
      if (!/^[-−+~≈<> ]*[.,]?\d/.test(text.slice(skipped))) return undefined;
      let sum = 0;
      for (const [, digits, words] of text.replace(/ \(.*/, '').matchAll(PART)) {
        sum += Number(readDigits(digits)) * (text === '0' ? 1 : scaleOf(words)!);
      }
      return isNaN(sum) ? undefined : /^[-−]/.test(text) ? -sum : sum;
    };
  };
}
