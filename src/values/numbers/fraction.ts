// `2/12` may be a sixth, the 12th of February, or 2 lines covered of 12. Only its column can tell.
import { NEUTRAL_MARK } from './digits.js';
import { firstCells, type Kind } from '../reader.js';

/** `3/4`, `1 1/2`, `1-1/2`. `plain` writes `1½` as `1 1⁄2`, with a fraction slash. */
const FRACTION = /(?<![\d/.,])(?:([1-9]\d*)[ +-])?(\d+)[/⁄](\d+)(?![\d/]|[.,]\d)/g;
const SLASHED = /\d[/⁄]\d/;
const OPENS_WITH_NUMBER = /^\P{L}*?\d/u;
const USUAL_DENOMINATORS = [2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64];
const MAX_MIXED_DENOMINATOR = 128;
const MAX_DAY = 31;
const DECIMAL_PLACES = 15;

interface Fraction {
  /** The whole cell. */
  text: string;
  isMixed: boolean;
  numerator: number;
  denominator: number;
}

function fractionIn(text: string): Fraction | undefined {
  const [match] = OPENS_WITH_NUMBER.test(text) ? text.matchAll(FRACTION) : [];
  if (!match) return undefined;
  const [, whole, numerator, denominator] = match;
  return { text, isMixed: Boolean(whole), numerator: Number(numerator), denominator: Number(denominator) };
}

/** `½`, `-1/2`, `1 1/2`: no date or tally is written so. `030 123/4567` is a phone number. */
function isSure({ text, isMixed, numerator, denominator }: Fraction): boolean {
  if (/⁄|^[-−]/.test(text)) return true;
  return isMixed && numerator < denominator && denominator <= MAX_MIXED_DENOMINATOR;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** `3/4`, but not `2/12`, `3/3` or `12/5`. */
const isInLowestTerms = ({ numerator, denominator }: Fraction): boolean =>
  numerator < denominator && greatestDivisor(numerator, denominator) === 1;

/** `1/4`, `3/8`, `1/2`. With one denominator throughout, `3/5` and `4/5` are scores. */
function areMeasures(fractions: Fraction[]): boolean {
  const denominators = [...new Set(fractions.map(({ denominator }) => denominator))];
  return denominators.length > 1 && denominators.every((value) => USUAL_DENOMINATORS.includes(value));
}

/** Shutter speeds: `1/250`, `1/30`. `1/5`, `1/12`, `1/19` are days of January. */
const areReciprocals = (fractions: Fraction[]): boolean =>
  fractions.every(({ numerator }) => numerator === 1) &&
  fractions.some(({ denominator }) => denominator > MAX_DAY);

/** `1/2` beside `2` or `0.75`. */
const hasOtherNumbers = (texts: string[]): boolean =>
  firstCells(texts).some((text) => /^[-−.]?\d/.test(text) && !SLASHED.test(text));

function hasFractions(texts: string[]): boolean {
  const slashed = firstCells(texts.filter((text) => SLASHED.test(text)));
  const fractions = slashed.flatMap((text) => fractionIn(text) ?? []);
  if (fractions.some(isSure)) return true;

  const areAllReduced = fractions.length === slashed.length && fractions.every(isInLowestTerms);
  if (fractions.length === 0 || !areAllReduced) return false;
  return areMeasures(fractions) || areReciprocals(fractions) || hasOtherNumbers(texts);
}

/** `1 1/2 in` gives `1.5 in`. A fraction with no value, such as `1/0`, gives nothing to read. */
function asDecimals(text: string): string {
  if (!SLASHED.test(text)) return text;
  const decimals = text.replace(FRACTION, (fraction, whole = '0', numerator: string, denominator: string) => {
    const value = Number(whole) + Number(numerator) / Number(denominator);
    return Number.isFinite(value) ? value.toFixed(DECIMAL_PLACES).replace('.', NEUTRAL_MARK) : fraction;
  });
  return SLASHED.test(decimals) ? '' : decimals;
}

/** Lets a kind read fractions and mixed numbers, in a column that has them. */
export function withFractions(kind: Kind): Kind {
  return (texts, lang) => {
    if (!hasFractions(texts)) return kind(texts, lang);
    const read = kind(texts.map(asDecimals), lang);
    return (text) => read(asDecimals(text));
  };
}
