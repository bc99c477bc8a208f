// Digits of other scripts, such as ١٢٣.
import { memo } from '../../core/memo.js';

export const OTHER_DIGIT = /(?![0-9])\p{Nd}/gu;

/** The code of the zero in a digit's script. Each script's digits are one run, and runs that touch are ten long. */
export const zeroOf = memo((digit: string): number => {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return code - ((code - start) % 10);
});

/** `١٢` gives `12`. */
export const withAsciiDigits = (text: string): string =>
  text.replace(OTHER_DIGIT, (digit) => String(digit.codePointAt(0)! - zeroOf(digit)));
