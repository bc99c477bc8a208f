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

/** One search of a sheet. Rows go by their indexes. */
class Finder<Row> {
  #sheet: Sheet<Row>;
  #numbersIn = memo((column: number) => numbersIn(this.#sheet, column));
  /** The rows that add up their group, each with its odds. They are subtotals once something bears them out. */
  #subtotals = new Map<number, number>();

  constructor(sheet: Sheet<Row>) {
    this.#sheet = sheet;
  }

  find(): Map<Row, Place> {
    const { rows } = this.#sheet;
    this.#findSubtotals();
    let closing = this.#findClosing();
    if (closing === undefined && this.#subtotals.size > 0 && !this.#subtotalsProveThemselves()) {
      this.#subtotals.clear();
      closing = this.#findClosing();
    }

    const totals = new Map<Row, Place>();
    for (const at of this.#subtotals.keys()) totals.set(rows[at], 'subtotal');
    for (const row of rows.slice(closing ?? rows.length)) totals.set(row, 'bottom');
    // `All regions` above the regions, as statistical offices print it.
    if (closing === undefined && this.#isProven(0, this.#dataIn(1, rows.length))) totals.set(rows[0], 'top');
    return totals;
  }

  #name(at: number): TotalName | undefined {
    const { rows } = this.#sheet;
    return at < rows.length ? nameOf(rows[at], this.#sheet) : undefined;
  }

  #dataIn(start: number, end: number): number[] {
    const data: number[] = [];
    for (let at = start; at < end; at++) if (!this.#subtotals.has(at)) data.push(at);
    return data;
  }

  /** The odds against a row being, by chance, what it calls itself: the sum or the mean of some others. */
  #odds(at: number, others: number[]): number {
    const name = this.#name(at);
    if (!name) return 0;
    const claims: Claim[] = [];
    for (let column = 0; column < MOST_COLUMNS; column++) {
      const text = this.#sheet.textAt(this.#sheet.rows[at], column) ?? '';
      const numbers = /\p{Nd}/u.test(text) ? this.#numbersIn(column) : [];
      if (!Number.isFinite(numbers[at])) continue;
      const values = others.map((other) => numbers[other]);
      claims.push({ claimed: numbers[at], values, isPercent: text.includes('%') });
    }
    return name.kind === 'sum' ? oddsOfSum(claims) : oddsOfMean(claims);
  }

  /** `support` is the odds of whatever else must be chance too, if this row is data. */
  #isProven(at: number, others: number[], support = 1): boolean {
    return others.length > 1 && this.#odds(at, others) * support >= (this.#name(at)?.needs ?? Infinity);
  }

  /** `East total` under the rows of East. */
  #findSubtotals(): void {
    const { rows, groupOf } = this.#sheet;
    let start = 0;
    let failures = 0;
    for (let at = 0; at < rows.length && failures < MOST_FAILURES; at++) {
      if (groupOf?.(rows[at]) !== groupOf?.(rows[start])) start = at;
      if (at === start || this.#name(at)?.kind !== 'sum') continue;
      const odds = this.#odds(at, this.#dataIn(start, at));
      if (odds === 0) {
        failures++;
      } else {
        this.#subtotals.set(at, odds);
        start = at + 1;
      }
    }
  }

  #oddsOfSubtotals(end: number): number {
    return [...this.#subtotals].reduce((all, [at, odds]) => (at < end ? all * odds : all), 1);
  }

  /** A lone Total with more rows of its group under it is likely a company. Groups of one row prove nothing. */
  #subtotalsProveThemselves(): boolean {
    const { rows, groupOf } = this.#sheet;
    const places = [...this.#subtotals.keys()];
    const odds = this.#oddsOfSubtotals(rows.length);
    const areOfGroups = places.length > 1 || groupOf?.(rows[places[0]]) !== groupOf?.(rows.at(-1)!);
    return areOfGroups && odds > 1 && places.every((at) => odds >= this.#name(at)!.needs);
  }

  /** Where the totals under all the rows begin. */
  #findClosing(): number | undefined {
    const { length } = this.#sheet.rows;
    for (let at = Math.max(length - CLOSING_ROWS, 0); at < length; at++) {
      const name = this.#name(at);
      // The first of several subtotals adds up all the rows above it too.
      const isSubtotal = this.#subtotals.size > 1 && this.#subtotals.has(at);
      if (!name || isSubtotal || !this.#closesTable(at)) continue;
      const data = this.#dataIn(0, at);
      // A total that passes over the Average above it bears that out.
      const isBorneOut = name.kind === 'mean' && this.#isProven(at + 1, data);
      if (this.#isProven(at, data, isBorneOut ? ODDS.name : this.#oddsOfSubtotals(at))) return at;
    }
    return undefined;
  }

  /** All that follows a total is an `Average`, or the rest of a bill: `Tax`, then `Total`. */
  #closesTable(at: number): boolean {
    const last = this.#sheet.rows.length - 1;
    const rest = this.#dataIn(at + 1, last + 1).map((row) => this.#name(row));
    if (rest.every((name) => name && (name.kind === 'mean' || name.needs < ODDS.name))) return true;
    const end = rest.at(-1);
    if (end?.kind !== 'sum') return false;
    const bill = [at, ...this.#dataIn(at + 1, last)];
    return end.needs === ODDS.word || this.#isProven(last, bill, this.#subtotals.get(at));
  }
}

/** The rows that add up others. A look at the two ends spares most tables a look at every row. */
export function findTotals<Row>(sheet: Sheet<Row>): Map<Row, Place> {
  if (!endsOf(sheet.rows).some((row) => nameOf(row, sheet))) return new Map();
  // A line such as `Source: census` may follow the total.
  const end = sheet.rows.findLastIndex((row) => firstFilledCells(row, sheet).length > 1) + 1;
  return new Finder({ ...sheet, rows: sheet.rows.slice(0, end) }).find();
}
