// The one grammar of a number.
import { wordKey } from '../reader.js';
import { DIGITS } from './digits.js';

/** A text around its first number. `-$1,200 net` has the prefix `-$`, the digits `1,200` and the rest ` net`. */
export interface SplitNumber {
  prefix: string;
  digits: string;
  /** The power of ten: `1.5e-3` has -3. Undefined where none is written. */
  exponent: number | undefined;
  rest: string;
}

/** A cell that is written as one number. */
export interface NumberParts extends SplitNumber {
  /** The whole cell. */
  text: string;
  /** The prefix's letters, unless they name a currency: `ca. 40` has `ca`, and `us$40` has none. */
  prefixWord: string;
  /** What follows the digits, up to a remark or a tail. */
  suffix: string;
  /** Whether a dash or a slash leads to more digits, as in `10-20`, `3/5` and `555-0100`. */
  hasTail: boolean;
}

/** `e-3`, Fortran's `d-03`, and ` × 10^-3`. */
const EXPONENT = /e[-+−]?\d+|d[-+]\d\d|\s?[×x*·⋅]\s?10\^[-+−]?\d+/;
const NUMBER = new RegExp(`^(\\D*?)(${DIGITS.source})(${EXPONENT.source})?(.*)$`, 'isu');

/** A remark, a tolerance or the end of a range: `12 (2019)`, `12 ± 3`, `12–15`. */
const REMARK = / ?(?:[(±–~]|- ).*\d.*/;
const TAIL = /[-/][^-/]*\d[^-/]*/;
const REST = new RegExp(`^(\\D*?)(?:${REMARK.source}|(${TAIL.source}))?$`, 'u');

/** `usd 40` and `ca. 40` are numbers. With a longer word, as in `see note 3`, a cell is a remark. */
const MAX_PREFIX_LETTERS = 3;

/** The letters beside a number, unless a currency sign is among them. */
export const wordBeside = (affix: string): string => (/\p{Sc}/u.test(affix) ? '' : wordKey(affix));

export function splitNumber(text: string): SplitNumber | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, prefix, digits, power, rest] = match;
  const exponent = power ? Number(power.replace(/^[ed]|.*\^/i, '').replace('−', '-')) : undefined;
  return { prefix, digits, exponent, rest };
}

/** Takes a cell apart, or gives undefined where it is not written as a number. */
export function numberParts(text: string): NumberParts | undefined {
  const split = splitNumber(text);
  const after = split && REST.exec(split.rest);
  if (!after) return undefined;

  const { prefix, digits, exponent, rest } = split;
  const [, suffix, tail] = after;
  const prefixWord = wordBeside(prefix);
  if (prefixWord.length > MAX_PREFIX_LETTERS) return undefined;
  return { text, prefix, prefixWord, digits, exponent, rest, suffix, hasTail: tail !== undefined };
}
