// Rows of totals, in markup and in files. It takes a name, and arithmetic that chance would rarely give. No DOM.
import { memo } from '../core/memo.js';
import { readSeries } from '../values/series.js';
import { type Claim, oddsOfMean, oddsOfSum } from './adds-up.js';
import { ODDS, type TotalName, totalName } from './total-names.js';

/** The rows of a table that are data or totals, and how to read them. */
interface Sheet<Row> {
  rows: Row[];
  lang: string;
  /** What a cell shows, or nothing past the row's end. */
  textAt(row: Row, column: number): string | undefined;
  /** What a cell sorts by, where that may differ from its text. */
  valueAt?(row: Row, column: number): unknown;
  /** The rows under one heading give the same value. */
  groupOf?(row: Row): unknown;
  /** The author says that the row is no total. */
  isData?(row: Row): boolean;
}

/** A total comes before all the rows, after them, or after a group of them. */
export type Place = 'top' | 'bottom' | 'subtotal';

/** A name is in one of the first filled cells. */
const NAME_CELLS = 3;
/** Subtotal, discount, shipping, tax and total are five. */
const CLOSING_ROWS = 6;
/** A total is told by so many columns at the most. */
const MOST_COLUMNS = 50;
/** Each try adds up the rows above, so a table of "All Saints" and "All Souls" gets only so many. */
const MOST_FAILURES = 20;

export const endsOf = <Entry>(list: Entry[], count = CLOSING_ROWS): Entry[] =>
  list.length > 2 * count ? [...list.slice(0, count), ...list.slice(-count)] : list;

function firstFilledCells<Row>(row: Row, sheet: Pick<Sheet<Row>, 'textAt'>): string[] {
  const cells: string[] = [];
  for (let column = 0; column < MOST_COLUMNS && cells.length < NAME_CELLS; column++) {
    const text = sheet.textAt(row, column)?.trim();
    if (text === undefined) break;
    if (text) cells.push(text);
  }
  return cells;
}

/** What a row calls itself, if that is a total or a mean. */
export function nameOf<Row>(row: Row, sheet: Omit<Sheet<Row>, 'rows'>): TotalName | undefined {
  const name = totalName(firstFilledCells(row, sheet), sheet.lang);
  return name && !sheet.isData?.(row) ? name : undefined;
}

/** A column's numbers, read as a sort reads them. Dates do not add up. */
function numbersIn<Row>({ rows, lang, textAt, valueAt = textAt }: Sheet<Row>, column: number): number[] {
  const { kind, keys } = readSeries(rows, (row) => valueAt(row, column), lang);
  return keys.map((key) => (kind === 'date' || typeof key === 'string' ? NaN : Number(key)));
}

/** Within it, rows go by their indexes. */
function search<Row>(sheet: Sheet<Row>): Map<Row, Place> {
  const { rows, textAt, groupOf } = sheet;
  const numbersAt = memo((column: number) => numbersIn(sheet, column));
  const nameAt = (at: number): TotalName | undefined =>
    at < rows.length ? nameOf(rows[at], sheet) : undefined;
  /** The rows that add up their group, each with its odds. They are subtotals once something bears them out. */
  const subtotals = new Map<number, number>();

  function dataIn(start: number, end: number): number[] {
    const data: number[] = [];
    for (let at = start; at < end; at++) if (!subtotals.has(at)) data.push(at);
    return data;
  }

  /** The odds against a row being, by chance, what it calls itself: the sum or the mean of some others. */
  function oddsOf(at: number, others: number[]): number {
    const name = nameAt(at);
    if (!name) return 0;
    const claims: Claim[] = [];
    for (let column = 0; column < MOST_COLUMNS; column++) {
      const text = textAt(rows[at], column) ?? '';
      const numbers = /\p{Nd}/u.test(text) ? numbersAt(column) : [];
      if (!Number.isFinite(numbers[at])) continue;
      const values = others.map((other) => numbers[other]);
      claims.push({ claimed: numbers[at], values, isPercent: text.includes('%') });
    }
    return name.kind === 'sum' ? oddsOfSum(claims) : oddsOfMean(claims);
  }

  /** `support` is the odds of whatever else must be chance too, if this row is data. */
  function isProven(at: number, others: number[], support = 1): boolean {
    return others.length > 1 && oddsOf(at, others) * support >= (nameAt(at)?.needs ?? Infinity);
  }

  /** `East total` under the rows of East. */
  function findSubtotals(): void {
    let start = 0;
    let failures = 0;
    for (let at = 0; at < rows.length && failures < MOST_FAILURES; at++) {
      if (groupOf?.(rows[at]) !== groupOf?.(rows[start])) start = at;
      if (at === start || nameAt(at)?.kind !== 'sum') continue;
      const odds = oddsOf(at, dataIn(start, at));
      if (odds === 0) {
        failures++;
      } else {
        subtotals.set(at, odds);
        start = at + 1;
      }
    }
  }

  function oddsOfSubtotals(end: number): number {
    return [...subtotals].reduce((all, [at, odds]) => (at < end ? all * odds : all), 1);
  }

  /** A lone Total with more rows of its group under it is likely a company. Groups of one row prove nothing. */
  function subtotalsProveThemselves(): boolean {
    const places = [...subtotals.keys()];
    const odds = oddsOfSubtotals(rows.length);
    const areOfGroups = places.length > 1 || groupOf?.(rows[places[0]]) !== groupOf?.(rows.at(-1)!);
    return areOfGroups && odds > 1 && places.every((at) => odds >= nameAt(at)!.needs);
  }

  /** Where the totals under all the rows begin. */
  function findClosing(): number | undefined {
    for (let at = Math.max(rows.length - CLOSING_ROWS, 0); at < rows.length; at++) {
      const name = nameAt(at);
      // The first of several subtotals adds up all the rows above it too.
      const isSubtotal = subtotals.size > 1 && subtotals.has(at);
      if (!name || isSubtotal || !closesTable(at)) continue;
      const data = dataIn(0, at);
      // A total that passes over the Average above it bears that out.
      const isBorneOut = name.kind === 'mean' && isProven(at + 1, data);
      if (isProven(at, data, isBorneOut ? ODDS.name : oddsOfSubtotals(at))) return at;
    }
    return undefined;
  }

  /** All that follows a total is an `Average`, or the rest of a bill: `Tax`, then `Total`. */
  function closesTable(at: number): boolean {
    const last = rows.length - 1;
    const rest = dataIn(at + 1, last + 1).map((row) => nameAt(row));
    if (rest.every((name) => name && (name.kind === 'mean' || name.needs < ODDS.name))) return true;
    const end = rest.at(-1);
    if (end?.kind !== 'sum') return false;
    const bill = [at, ...dataIn(at + 1, last)];
    return end.needs === ODDS.word || isProven(last, bill, subtotals.get(at));
  }

  findSubtotals();
  let closing = findClosing();
  if (closing === undefined && subtotals.size > 0 && !subtotalsProveThemselves()) {
    subtotals.clear();
    closing = findClosing();
  }

  const totals = new Map<Row, Place>();
  for (const at of subtotals.keys()) totals.set(rows[at], 'subtotal');
  for (const row of rows.slice(closing ?? rows.length)) totals.set(row, 'bottom');
  // `All regions` above the regions, as statistical offices print it.
  if (closing === undefined && isProven(0, dataIn(1, rows.length))) totals.set(rows[0], 'top');
  return totals;
}

/** The rows that add up others. A look at the two ends spares most tables a look at every row. */
export function findTotals<Row>(sheet: Sheet<Row>): Map<Row, Place> {
  if (!endsOf(sheet.rows).some((row) => nameOf(row, sheet))) return new Map();
  // A line such as `Source: census` may follow the total.
  const end = sheet.rows.findLastIndex((row) => firstFilledCells(row, sheet).length > 1) + 1;
  return search({ ...sheet, rows: sheet.rows.slice(0, end) });
}
