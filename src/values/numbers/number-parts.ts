import { DIGITS } from './digits.js';
import { wordKey } from '../reader.js';

/** A number as it is written. `-$1,200 net` has the prefix `-$`, the digits `1,200` and the suffix ` net`. */
export interface NumberParts {
  /** The whole cell. */
  text: string;
  prefix: string;
  /** The prefix's letters, unless they name a currency: `ca. 40` has `ca`, and `us$40` has none. */
  prefixWord: string;
  digits: string;
  /** The power of ten: `1.5e-3` has -3. Undefined where none is written. */
  exponent: number | undefined;
  suffix: string;
  /** Whether a dash or a slash leads to more digits, as in `10-20`, `3/5` and `555-0100`. */
  hasTail: boolean;
}

/** `e-3`, Fortran's `d-03`, and ` × 10^-3`. */
const EXPONENT = /e[-+−]?\d+|d[-+]\d\d| ?[×x*·⋅] ?10\^[-+−]?\d+/;
/** A remark, a tolerance or the end of a range: `12 (2019)`, `12 ± 3`, `12–15`. */
const REMARK = / ?(?:[(±–~]|- ).*\d.*/;
const TAIL = /[-/][^-/]*\d[^-/]*/;
const NUMBER = new RegExp(
  `^(\\D*?)(${DIGITS.source})(${EXPONENT.source})?(\\D*?)(?:${REMARK.source}|(${TAIL.source}))?$`,
  'u',
);

/** `usd 40` and `ca. 40` are numbers. With a longer word, as in `see note 3`, a cell is a remark. */
const MAX_PREFIX_LETTERS = 3;

/** The letters beside a number, unless a currency sign is among them. */
export const wordBeside = (affix: string): string => (/\p{Sc}/u.test(affix) ? '' : wordKey(affix));

/** Takes a cell apart, or gives undefined where it is not written as a number. */
export function numberParts(text: string): NumberParts | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;

  const [, prefix, digits, writtenExponent, suffix, tail] = match;
  const prefixWord = wordBeside(prefix);
  if (prefixWord.length > MAX_PREFIX_LETTERS) return undefined;

  const exponent = writtenExponent
    ? Number(writtenExponent.replace(/^[ed]|.*\^/, '').replace('−', '-'))
    : undefined;
  return { text, prefix, prefixWord, digits, exponent, suffix, hasTail: tail !== undefined };
}
