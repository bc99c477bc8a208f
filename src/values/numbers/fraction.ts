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
  /** No date or tally is written like it: `½`, `-1/2`, `1 1/2`. */
  isSure: boolean;
  numerator: number;
  denominator: number;
}

function fractionIn(text: string): Fraction | undefined {
  const [match] = OPENS_WITH_NUMBER.test(text) ? text.matchAll(FRACTION) : [];
  if (!match) return undefined;
  const [, whole, numerator, denominator] = match.map(Number);
  // `1 1/2` is a mixed number, and `030 123/4567` a phone number.
  const isMixed = whole > 0 && numerator < denominator && denominator <= MAX_MIXED_DENOMINATOR;
  return { isSure: isMixed || /⁄|^[-−]/.test(text), numerator, denominator };
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** `3/4`, but not `2/12`, `3/3` or `12/5`. */
const isInLowestTerms = ({ numerator, denominator }: Fraction): boolean =>
  numerator < denominator && greatestDivisor(numerator, denominator) === 1;

function hasFractions(texts: string[]): boolean {
  const slashed = firstCells(texts.filter((text) => SLASHED.test(text)));
  const fractions = slashed.flatMap((text) => fractionIn(text) ?? []);
  if (fractions.some(({ isSure }) => isSure)) return true;

  const areAllReduced = fractions.length === slashed.length && fractions.every(isInLowestTerms);
  if (fractions.length === 0 || !areAllReduced) return false;

  const denominators = [...new Set(fractions.map(({ denominator }) => denominator))];
  // `1/4`, `3/8`, `1/2`. With one denominator throughout, `3/5` and `4/5` are scores.
  if (denominators.length > 1 && denominators.every((value) => USUAL_DENOMINATORS.includes(value)))
    return true;
  // Shutter speeds: `1/250`, `1/30`. `1/5`, `1/12`, `1/19` are days of January.
  if (fractions.every(({ numerator }) => numerator === 1) && Math.max(...denominators) > MAX_DAY) return true;
  // `1/2` beside `2` or `0.75`.
  return firstCells(texts).some((text) => /^[-−.]?\d/.test(text) && !SLASHED.test(text));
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
