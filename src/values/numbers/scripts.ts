// Digits of other scripts, such as ١٢٣.
import { memo } from '../../core/memo.js';

const OTHER_DIGIT = /(?![0-9])\p{Nd}/gu;

/** The code of the zero in a digit's script. Each script's digits are one run, and runs that touch are ten long. */
const zeroOf = memo((digit: string): number => {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return code - ((code - start) % 10);
});

/** `١٢` gives `12`. */
export const withAsciiDigits = (text: string): string =>
  text.replace(OTHER_DIGIT, (digit) => String(digit.codePointAt(0)! - zeroOf(digit)));

/** Writes a text's digits in the script of an example's. */
export function withDigitsOf(example: string, text: string): string {
  const digit = example.match(OTHER_DIGIT)?.[0];
  return digit ? text.replace(/\d/g, (ascii) => String.fromCodePoint(zeroOf(digit) + Number(ascii))) : text;
}
