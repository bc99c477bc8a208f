// A number with its parts, for what must write it again: a format, a total or an export.
import { memo } from '../../core/memo.js';
import { plain, withoutFootnotes } from '../reader.js';
import { countProofs, DIGITS, isAmbiguous, marksOf, provenMark } from './digits.js';
import { exactAmount, numberColumn } from './number.js';
import { numberParts, splitNumber } from './number-parts.js';

/** `-$1,200.5 net` has the prefix `-$`, the digits `1,200.5`, the suffix ` net` and the amount `-1200.5`. */
export interface NumberReading {
  /** Its value with every digit. A text that is not written as one number has none. */
  amount?: string;
  prefix: string;
  digits: string;
  /** What follows the text's last number. */
  suffix: string;
  /** Whether more numbers follow the first, as in `10–20` or `1h 20m`. */
  isCompound: boolean;
  hasExponent: boolean;
  decimals: number;
  /** False where the digits may as well be read in another way, or be no number at all. */
  isCertain: boolean;
}

/** Reads a cell's text as it is shown. One with no digit gives undefined. */
export type NumberReader = (text: string) => NumberReading | undefined;

const UP_TO_LAST_NUMBER = /^.*[\d¼-¾⅐-⅞]/s;
/** `192.168.100.200` */
const ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.|$)){4}$/;
/** `1.200.300` may be a version, and `555 123 456` a phone number. */
const GROUPS_ALONE = /^\d+(?:(\s)\d+|(\.)\d+\.\d+)[\d.\s]*(?<!\.\d\d?)$/;
const ENDS_IN_DECIMALS = /[.,]\d\d?$/;

/** A reader for the cells of a column, of which it is given the texts as its kind gets them. */
export function numberReader(texts: string[], lang: string): NumberReader {
  const column = numberColumn(texts, lang);
  const hasBothMarks = memo<void, boolean>(() => countProofs(texts).every(Boolean));
  const hasDecimals = memo<void, boolean>(() =>
    texts.some((text) => ENDS_IN_DECIMALS.test(DIGITS.exec(text)?.[0] ?? '')),
  );

  /** Dots and spaces part the groups of many things. They make an amount where the language or the column says so. */
  function mayBeLabel(text: string): boolean {
    const [, space, dot] = GROUPS_ALONE.exec(text) ?? [];
    if (!space && !dot) return false;
    const { group } = marksOf(lang);
    const isUsual = dot ? group === '.' : /\s/.test(group);
    return !hasDecimals() && (!isUsual || ADDRESS.test(text));
  }

  return (text) => {
    const shown = splitNumber(withoutFootnotes(text));
    if (!shown) return undefined;

    const { prefix, digits, exponent, rest } = shown;
    const cell = numberParts(plain(text));
    const suffix = rest.replace(UP_TO_LAST_NUMBER, '');
    const isCompound = suffix !== rest;
    const fraction = column.readDigits(digits)?.split('.')[1] ?? '';
    const isInDoubt = isAmbiguous(digits) ? hasBothMarks() : provenMark(digits) !== '.' && mayBeLabel(text);
    return {
      amount: cell && !isCompound ? exactAmount(cell, column) : undefined,
      prefix,
      digits,
      suffix,
      isCompound,
      hasExponent: exponent !== undefined,
      decimals: fraction.length,
      isCertain: !isInDoubt,
    };
  };
}

/** Signs, brackets, spaces, and the `,-` of a price with no cents. */
const NOT_UNIT = /[-+−–().,\s\p{Cf}]/gu;

/** What stands around the digits, without the sign: `$` for `($3)`. */
export const unitAround = (prefix: string, suffix: string): string => (prefix + suffix).replace(NOT_UNIT, '');
