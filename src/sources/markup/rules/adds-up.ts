// Whether the numbers of one row are the totals of some others.

/** A row's number in each column, where it has one. */
export type Numbers = (number | undefined)[];

/** A number of the row in question, and those above it. */
interface Column {
  /** Its index in a row's numbers. */
  at: number;
  claimed: number;
  values: number[];
}

/** What rounding may cost a total at the most, as in 33 + 33 + 33 = 100. */
const ROUNDING_SHARE = 0.01;
const FLOAT_ERROR = 1e-9;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** `1.25` gives 0.01, and `300` gives 1. */
const lastDigit = (value: number): number => 10 ** -(String(value).split('.')[1]?.length ?? 0);

function isSum({ claimed, values }: Column): boolean {
  const step = values.reduce((least, value) => Math.min(least, lastDigit(value)), lastDigit(claimed));
  const rounding = Math.min((step * values.length) / 2, Math.abs(claimed) * ROUNDING_SHARE);
  return Math.abs(sum(values) - claimed) <= rounding + Math.abs(claimed) * FLOAT_ERROR;
}

const roundsTo = (exact: number, shown: number): boolean =>
  Math.abs(exact - shown) <= lastDigit(shown) / 2 + FLOAT_ERROR;

const isMean = ({ claimed, values }: Column): boolean => roundsTo(sum(values) / values.length, claimed);

/** A price for each unit, or people for each km², is a mean weighted by a column that adds up. */
function isWeightedMean({ at, claimed }: Column, weights: Column, rows: Numbers[]): boolean {
  const products = rows.map((row) => (row[at] ?? 0) * (row[weights.at] ?? 0));
  return roundsTo(sum(products) / weights.claimed, claimed);
}

/** Ranks 1, 2 and 3 add up by chance. */
const isRank = ({ claimed, values }: Column): boolean =>
  claimed === values.length + 1 && values.every((value, at) => value === at + 1);

/** The columns that say something. Zeros add up in any row. */
function columnsOf(row: Numbers, above: Numbers[]): Column[] {
  return row.flatMap((claimed, at) => {
    const values = above.flatMap((other) => other[at] ?? []);
    return claimed !== undefined && values.some(Boolean) ? { at, claimed, values } : [];
  });
}

/** More of its numbers are sums than are at odds with the rows above. A mean, or a share in percent, is neither. */
export function addsUp(row: Numbers, above: Numbers[], isPercent: (column: number) => boolean): boolean {
  const columns = columnsOf(row, above);
  const sums = columns.filter((column) => isSum(column) && !(columns.length > 1 && isRank(column)));
  const isExplained = (column: Column): boolean =>
    sums.includes(column) ||
    isPercent(column.at) ||
    isMean(column) ||
    sums.some((weights) => isWeightedMean(column, weights, above));
  return sums.length > columns.filter((column) => !isExplained(column)).length;
}

/** Each of its numbers is the mean of those above. */
export function averages(row: Numbers, above: Numbers[]): boolean {
  const columns = columnsOf(row, above);
  return columns.length > 0 && columns.every(isMean);
}
