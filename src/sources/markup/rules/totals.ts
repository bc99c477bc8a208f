// Rows of totals. It takes both a name and the arithmetic: a company named Total is data, and so is a plain 1, 2, 3.
import { memo } from '../../../core/memo.js';
import { readerFor } from '../../../values/detect.js';
import type { CellReader } from '../cell-reader.js';
import { childAt } from '../../../columns/children.js';
import type { PlacedRow } from '../../../columns/grid.js';
import { isDeclaredData } from '../../../columns/pinned.js';
import { addsUp, averages, type Numbers } from './adds-up.js';
import type { Role } from './rule.js';

/** A container, with what the other rules make of its rows. */
export interface Body {
  nodes: HTMLElement[];
  layout: Map<Element, PlacedRow>;
  roleOf(node: HTMLElement): Role;
}

export type Totals = Map<Element, Role>;

export interface TotalsOptions {
  cells: CellReader;
  lang: string;
  /** The totals of the last reading. They stay totals while a script's edit leaves their numbers behind. */
  known?: Totals;
}

/** A row of data, or one that may be a total. */
interface Line {
  row: HTMLElement;
  /** How many lines come before it. */
  index: number;
  cellAt(column: number): Element | undefined;
  /** The rows under one heading, in one body, share this number. */
  group: number;
}

const anyOf = (words: string, unspaced: string): RegExp =>
  new RegExp(`(?<!\\p{L})(${words.replaceAll(' ', '|')})(?!\\p{L})|${unspaced}`, 'iu');

const TOTAL = anyOf(
  '(sub|sous)?tota(l|ls|le|les|li|lt|al|ux) all alle overall sum (zwischen|gesamt)?summe (ins)?gesamt summa suma ' +
    'somme ensemble razem ogółem celkem összesen yhteensä toplam jumlah tổng итого всего разом усього σύνολο ' +
    'المجموع الإجمالي कुल 합계 총계 소계',
  '[合総总總小][計计]|รวม|^Σ$',
);
const MEAN = anyOf('average avg mean durchschnitt mittelwert moyenne media promedio среднее 평균', '平均');

/** A name is short, and in one of the first columns. */
const LONGEST_NAME = 60;
const NAME_CELLS = 3;
/** Subtotal, discount, shipping, tax and total are five. */
const CLOSING_ROWS = 6;
/** A total is told by so many columns at the most. */
const MOST_COLUMNS = 50;
/** Each try adds up the rows above, so a table of "All Saints" and "All Souls" gets only so many. */
const MOST_FAILURES = 20;

function isNamed(row: Element, name: RegExp): boolean {
  // It takes a cell for the name and one for a number.
  if (row.childElementCount < 2 || isDeclaredData(row)) return false;
  const texts = Array.from({ length: NAME_CELLS }, (_, at) => childAt(row, at)?.textContent.trim() ?? '');
  return texts.some((text) => text.length <= LONGEST_NAME && name.test(text));
}

const isSummary = (row: Element): boolean => isNamed(row, TOTAL) || isNamed(row, MEAN);

const endsOf = <Entry>(list: Entry[], count: number): Entry[] =>
  list.length > 2 * count ? [...list.slice(0, count), ...list.slice(-count)] : list;

/**
 * The rows at the ends that are named as a total. A look at these spares most tables a look at every row.
 * Where each group has a body and a subtotal, so have the first and the last.
 */
function summariesAtEnds(bodies: Body[]): Element[] {
  return endsOf(bodies, 2).flatMap(({ nodes, roleOf }) =>
    endsOf(nodes, CLOSING_ROWS).filter((row) => isSummary(row) && roleOf(row) === 'item'),
  );
}

/** Whether an edit of some rows of data may have made a total of a row, by its name or by the arithmetic. */
export function mayHaveOtherTotals(bodies: Body[], totals: Totals, edited: Element[]): boolean {
  return (
    summariesAtEnds(bodies).some((row) => !totals.has(row)) || (totals.size > 0 && edited.some(isSummary))
  );
}

function linesOf(bodies: Body[]): Line[] {
  const lines: Line[] = [];
  let group = 0;
  for (const { nodes, layout, roleOf } of bodies) {
    group++;
    for (const row of nodes) {
      const role = roleOf(row);
      const placed = layout.get(row);
      if (role === 'section') group++;
      if (role !== 'item' && !placed?.isJoined) continue;
      const cellAt: Line['cellAt'] = placed
        ? (column) => placed.cells.find((cell) => cell.left === column)?.cell
        : (column) => childAt(row, column);
      lines.push({ row, index: lines.length, cellAt, group });
    }
  }
  return lines;
}

/** A column's numbers, read as a sort reads them. Dates do not add up. */
function numbersIn(lines: Line[], column: number, { cells, lang }: TotalsOptions): Numbers {
  const values = lines.map((line) => cells.read(line.cellAt(column)).value);
  const texts = values.filter((value): value is string => typeof value === 'string' && value !== '');
  const reader = texts.length > 0 ? readerFor(texts, 0, lang) : undefined;
  return values.map((value) => {
    if (typeof value === 'number') return value;
    const number = typeof value === 'string' && reader?.kind !== 'date' ? reader?.read(value) : undefined;
    return number === undefined ? undefined : Number(number);
  });
}

/** The arithmetic on a table's lines. A column is read when a row that may be a total has a digit in it. */
class Ledger {
  #column: (column: number) => Numbers;

  constructor(lines: Line[], options: TotalsOptions) {
    this.#column = memo((column: number) => numbersIn(lines, column, options));
  }

  /** Whether a line is named as the total or the mean of some others, and is that. */
  sumsUp(line: Line, others: Line[]): boolean {
    const isTotal = isNamed(line.row, TOTAL);
    if (!isTotal && !isNamed(line.row, MEAN)) return false;
    const textAt = (column: number): string => line.cellAt(column)?.textContent ?? '';
    const columns = [...Array(MOST_COLUMNS).keys()].filter((column) => /\p{Nd}/u.test(textAt(column)));
    const numbers = columns.map(this.#column);
    const numbersOf = ({ index }: Line): Numbers => numbers.map((column) => column[index]);
    const [own, above] = [numbersOf(line), others.map(numbersOf)];
    const isPercent = (at: number): boolean => textAt(columns[at]).includes('%');
    return isTotal ? addsUp(own, above, isPercent) : others.length > 1 && averages(own, above);
  }
}

/** `East Total` under the rows of East. One row is too few to tell by, unless a longer group has its subtotal too. */
function findSubtotals(lines: Line[], ledger: Ledger): Line[] {
  const subtotals: Line[] = [];
  let group: Line[] = [];
  let failures = 0;
  let isProven = false;
  for (const line of lines) {
    if (group[0]?.group !== line.group) group = [];
    const isCandidate = group.length > 0 && failures < MOST_FAILURES && isNamed(line.row, TOTAL);
    if (isCandidate && ledger.sumsUp(line, group)) {
      subtotals.push(line);
      isProven ||= group.length > 1;
      group = [];
    } else {
      if (isCandidate) failures++;
      group.push(line);
    }
  }
  return isProven ? subtotals : [];
}

/** `Total` under all the rows, and any `Average` after it. On a bill, all from `Subtotal` over `Tax` to `Total`. */
function findClosing(lines: Line[], ledger: Ledger, subtotals: Set<Line>): Line[] {
  if (lines.length === 0 || !isSummary(lines.at(-1)!.row)) return [];
  for (let at = Math.max(lines.length - CLOSING_ROWS, 0); at < lines.length; at++) {
    // The first of several subtotals adds up all the rows above it too.
    if (subtotals.size > 1 && subtotals.has(lines[at])) continue;
    if (!isSummary(lines[at].row)) continue;
    const data = lines.slice(0, at).filter((line) => !subtotals.has(line));
    if (data.length > 1 && ledger.sumsUp(lines[at], data)) return lines.slice(at);
  }
  return [];
}

/** `All regions` above the regions, as statistical offices print it. */
const findOpening = ([first, ...data]: Line[], ledger: Ledger): Line[] =>
  data.length > 1 && ledger.sumsUp(first, data) ? [first] : [];

export function findTotals(bodies: Body[], options: TotalsOptions): Totals {
  const known = [...(options.known ?? [])];
  if (known.length === 0 && summariesAtEnds(bodies).length === 0) return new Map();

  const lines = linesOf(bodies);
  const ledger = new Ledger(lines, options);
  const subtotals = findSubtotals(lines, ledger);
  const closing = findClosing(lines, ledger, new Set(subtotals));
  // A lone Total with more rows of its group under it is likely a company.
  const hasGroups = subtotals.length > 1 || closing.length > 0 || subtotals[0]?.group !== lines.at(-1)?.group;
  const opening = closing.length > 0 ? [] : findOpening(lines, ledger);

  const totals: Totals = new Map();
  for (const { row } of hasGroups ? subtotals : []) totals.set(row, 'subtotal');
  for (const { row } of closing) totals.set(row, 'bottom');
  for (const { row } of opening) totals.set(row, 'top');
  return withKnown(totals, known);
}

/** An earlier total holds for as long as it keeps its name. */
function withKnown(totals: Totals, known: [Element, Role][]): Totals {
  const present = known.filter(([row]) => row.isConnected);
  const named = present.filter(([row]) => isSummary(row));
  // The tax between a subtotal and a total has no such name.
  const isBill = named.filter(([, role]) => role === 'bottom').length > 1;
  return new Map([...totals, ...(isBill ? present : named)].filter(([row]) => !isDeclaredData(row)));
}
