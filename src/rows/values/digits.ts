import { memo } from '../../core/memo.js';
import { partText } from './reader.js';

/** Digits with their group and decimal marks, such as `1 200,50` or `.25`. */
export const DIGITS = /(?:(?<!\p{L})[.,٫])?\d+(?:[.,٫']\d+| \d{3}(?!\d))*/u;

const localMark = memo((lang: string) =>
  partText(new Intl.NumberFormat(lang, { numberingSystem: 'latn' } as object).formatToParts(0.5), 'decimal'),
);

/** The decimal mark that one number proves. `1,200` proves none. */
function provenMark(digits: string): string | undefined {
  const marks = digits.match(/[.,٫]/g);
  const last = marks?.at(-1);
  if (!last || /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined;
  return marks!.length > 1 && marks![0] === last ? (last === '.' ? ',' : '.') : last;
}

/** Settles a column's decimal mark by its cells, else by the language, and returns a reader of its digits. */
export function digitsReader(texts: string[], lang: string): (digits: string) => string | undefined {
  let mark: string | undefined;
  const columnMark = (): string => {
    let lead = 0;
    for (const text of texts) {
      const proven = provenMark(DIGITS.exec(text)?.[0] ?? '');
      lead += proven === '.' ? 1 : proven === ',' ? -1 : 0;
    }
    return lead ? (lead > 0 ? '.' : ',') : localMark(lang);
  };
  return (digits) => {
    if (!/\D/.test(digits)) return digits;
    const [whole, fraction = '', extra] = digits.split(provenMark(digits) ?? (mark ??= columnMark()));
    const isGrouped = /^\d*$|^\d{1,4}(\D\d{2,3})*\D\d{3}$/.test(whole);
    return isGrouped && !extra && !/\D/.test(fraction)
      ? whole.replace(/\D/g, '') + (fraction && '.' + fraction)
      : undefined;
  };
}
