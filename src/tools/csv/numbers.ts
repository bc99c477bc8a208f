// What a whole file tells of its numbers. The cells themselves are read by the table.
import { memo } from '../../core/memo.js';
import { DIGITS, provenMark } from '../../values/numbers/digits.js';
import { number } from '../../values/numbers/number.js';
import { hasLetter, plain, type Reader } from '../../values/reader.js';

const numberReader = memo<void, Reader>(() => number([], 'en'));

/** The digits of a cell that is one number with this mark in it: `-1.200,5 €` gives `1.200,5`. */
export function amountWith(cell: string, mark: string): string | undefined {
  const digits = cell.includes(mark) ? DIGITS.exec(cell)?.[0] : undefined;
  return digits?.includes(mark) && numberReader()(plain(cell)) !== undefined ? digits : undefined;
}

/** The decimal mark of a file whose numbers agree on one. Without a sign, a file of commas has points. */
export function decimalMarkOf(rows: string[][], separator: string): ',' | '.' | undefined {
  // `12,5` and `0,125` show their mark. `1,250` may be over a thousand.
  const shows = (cell: string, mark: string): boolean =>
    !hasLetter(cell) && provenMark(amountWith(cell, mark) ?? '') === mark;
  const [hasCommas, hasPoints] = [',', '.'].map((mark) => rows.flat().some((cell) => shows(cell, mark)));
  if (hasCommas) return hasPoints ? undefined : ',';
  return hasPoints || separator === ',' ? '.' : undefined;
}
