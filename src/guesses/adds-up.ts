// Whether the numbers of one row are the sums or the means of some others, and how rarely chance would give that.

/** A number of the row in question, and those of the other rows in its column. */
export interface Claim {
  claimed: number;
  /** One for each row. A row with no number has NaN. */
  values: number[];
  isPercent?: boolean;
}

/** What rounding may cost a total at the most, as in 33 + 33 + 33 = 100. */
const ROUNDING_SHARE = 0.01;
const FLOAT_ERROR = 1e-9;
/** So many numbers tell how a column is written. */
const SAMPLE_SIZE = 200;

const sum = (values: number[]): number => values.reduce((total, value) => total + (value || 0), 0);
const numbersIn = ({ values }: Claim): number[] => values.filter((value) => !Number.isNaN(value));
const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

/** `1.25` gives 0.01, and `300` gives 1. */
const lastDigit = (value: number): number => 10 ** -(String(value).split('.')[1]?.length ?? 0);
const stepOf = (values: number[]): number => Math.min(...values.slice(0, SAMPLE_SIZE).map(lastDigit));

function isSum(claim: Claim): boolean {
  const size = Math.abs(claim.claimed);
  const error = Math.abs(sum(claim.values) - claim.claimed) - size * FLOAT_ERROR;
  if (error > size * ROUNDING_SHARE) return false;
  const numbers = numbersIn(claim);
  return error <= (stepOf([claim.claimed, ...numbers]) * numbers.length) / 2;
}

const roundsTo = (exact: number, shown: number): boolean =>
  Math.abs(exact - shown) <= lastDigit(shown) / 2 + FLOAT_ERROR;

const isMean = (claim: Claim): boolean =>
  roundsTo(sum(claim.values) / numbersIn(claim).length, claim.claimed);

/** A price for each unit, or people for each km², is a mean weighted by a column that adds up. */
const isWeightedMean = ({ claimed, values }: Claim, weights: Claim): boolean =>
  roundsTo(sum(values.map((value, row) => value * weights.values[row])) / weights.claimed, claimed);

/** The ranks 1, 2 and 3 add up in any table. */
const isRank = ({ claimed, values }: Claim): boolean =>
  claimed === values.length + 1 && values.every((value, row) => value === row + 1);

/** How many numbers a range has room for. People favour round ones, so 0 to 300 in hundreds has room for only 30. */
function choicesIn(range: number, values: number[]): number {
  const sample = values.slice(0, SAMPLE_SIZE);
  const step = stepOf(sample);
  const unit = sample.map((value) => Math.round(value / step)).reduce(gcd, 0);
  return range / step / Math.sqrt(unit || 1);
}

/** 5 + 7 gives 12. Where one number repeats, as in 20 + 20, the sum only counts the rows. */
function oddsOfOneSum({ claimed, values }: Claim): number {
  const terms = values.filter(Boolean);
  if (terms.every((term) => term === terms[0])) return terms.length;
  const isRounded = Math.abs(sum(terms) - claimed) > stepOf(terms) / 2;
  return choicesIn(sum(terms.map(Math.abs)), terms) / (isRounded ? terms.length : 1);
}

/** Zeros add up in any row. */
const saysSomething = ({ values }: Claim): boolean => values.some(Boolean);

/**
 * Roughly one row of data in so many would add up as well as this one. It is 0 unless more of the row's numbers are
 * sums than are at odds with the other rows. A mean, or a share in percent, is neither.
 */
export function oddsOfSum(row: Claim[]): number {
  const claims = row.filter(saysSomething);
  const sums = claims.filter(isSum);
  if (sums.length === 0 || (claims.length > 1 && sums.every(isRank))) return 0;
  const isExplained = (claim: Claim): boolean =>
    sums.includes(claim) ||
    claim.isPercent ||
    isMean(claim) ||
    sums.some((weights) => isWeightedMean(claim, weights));
  if (sums.length <= claims.filter((claim) => !isExplained(claim)).length) return 0;
  // A column that follows from another, as a price does from a count, is no second witness.
  const witnesses = new Map<string, number>();
  for (const claim of sums) {
    const shares = claim.values
      .slice(0, SAMPLE_SIZE)
      .map((value) => (value / claim.claimed).toFixed(3))
      .join();
    witnesses.set(shares, Math.max(oddsOfOneSum(claim), witnesses.get(shares) ?? 0));
  }
  return [...witnesses.values()].reduce((all, odds) => all * odds);
}

/** The same for a row whose numbers are all means. A constant column proves nothing, as any row has its mean. */
export function oddsOfMean(row: Claim[]): number {
  const claims = row.filter(saysSomething);
  if (!claims.every(isMean)) return 0;
  const oddsOf = (claim: Claim): number => {
    const sample = numbersIn(claim).slice(0, SAMPLE_SIZE);
    return choicesIn(Math.max(...sample) - Math.min(...sample), [claim.claimed, ...sample]);
  };
  return Math.max(0, ...claims.map(oddsOf));
}
