// The cells that a total is taken over.
import { memo } from '../../core/memo.js';
import type { ColumnReading } from '../../elements/table/reading.js';
import type { XTable } from '../../elements/table/table.js';
import { oddsOfSum } from '../../guesses/adds-up.js';
import { COPY, ORIGINAL } from '../../sources/markup/spans/copies.js';
import type { ListCell } from '../../sources/source.js';
import { isCurrencyCode } from '../../values/numbers/currency.js';
import { decimalOf, toValue } from '../../values/numbers/decimal.js';
import type { Amount } from '../../values/numbers/forms.js';
import { isBlank, isMissing } from '../../values/placeholders.js';
import { stray } from './problem.js';

/** A column, and the language in which its total is written. */
export type TotalColumn = ColumnReading & { lang: string };

/** A cell that is not blank. */
export interface Cell {
  value: number | bigint | string;
  /** What it shows. A number in data has none where it is drawn as the column's other numbers are. */
  text?: string;
  /** It shows a word, and sorts by a number: `<td data-sort="3">High`. */
  isRank?: boolean;
}

const WHOLE_AMOUNT = /^(?:([A-Z]{3})\s?)?(-?\d+)$/;

export const showsFigures = ({ text = '0' }: Cell): boolean => /\p{Nd}/u.test(text);

/** `USD 5` looks like a code, so its column is read as text. So is a column of boxes that were empty at the start. */
function wholeAmountIn(text: string): number | bigint | undefined {
  const [, code, digits] = WHOLE_AMOUNT.exec(text) ?? [];
  return digits && (!code || isCurrencyCode(code)) ? toValue(decimalOf(digits)) : undefined;
}

function cellOf({ value: given, text, element }: ListCell, { series }: ColumnReading): Cell | undefined {
  const key = Number.isFinite(given) ? (given as number) : series.keyOfCell(given);
  if (key === undefined) return undefined;

  const value = (series.kind === 'text' && typeof key === 'string' ? wholeAmountIn(key) : undefined) ?? key;
  const cell = { value, text: text || String(key) };
  const hasSortKey = element !== undefined && typeof value !== 'string' && given !== text;
  if (!hasSortKey || showsFigures(cell)) return cell;
  // The key of a dash only says where the dash sorts.
  return isBlank(text) || isMissing(text) ? undefined : { ...cell, isRank: true };
}

/** Makes a test for whether a cell, or a copy of the same one, has been tested before. */
function repeatTest(): (cell?: Element) => boolean {
  const seenIn = memo<unknown, Set<string>>(() => new Set());
  return (cell) => {
    const key = cell?.getAttribute(ORIGINAL) ?? cell?.getAttribute(COPY);
    if (!key) return false;
    const seen = seenIn(cell!.parentElement?.parentElement);
    const isRepeat = seen.has(key);
    seen.add(key);
    return isRepeat;
  };
}

/** 5, 7, 12: with no name to tell by, the first or the last of some numbers may be the total of the others. */
function mayHoldTotal(numbers: number[]): boolean {
  const addsUpOthers = (at: number): boolean =>
    oddsOfSum([{ claimed: numbers[at], values: numbers.filter((_, other) => other !== at) }]) > 0;
  return numbers.length > 2 && (addsUpOthers(0) || addsUpOthers(numbers.length - 1));
}

/** A field of some rows, without the blanks. */
export function readCells(table: XTable, column: ColumnReading, rows: unknown[]): Cell[] {
  const { field } = column;
  const hasRenderer = Object.hasOwn(table.cells ?? {}, field);
  const isRepeat = repeatTest();
  const byText = new Map<string, Cell[]>();
  const cells: Cell[] = [];

  /** A row has several cells where rows move as one, as under a `rowspan`. */
  function cellsOfRow(row: unknown): Cell[] {
    const lines = table.readLines(row, field);
    const own = lines.flatMap(([cell]) => (isRepeat(cell.element) ? [] : (cellOf(cell, column) ?? [])));
    if (!mayHoldTotal(own.map(({ value }) => Number(value)))) return own;
    throw stray(
      own.map(({ text }) => text).join('; '),
      `Rows that move as one have several values for "${field}", and it is not clear which of them to add. ` +
        'Let each row stand alone, with spans="split" or without "group".',
    );
  }

  for (const row of rows) {
    // To draw a cell takes many times as long as to add it. So a number is not drawn, and a text only once.
    const given = row?.constructor === Object && !hasRenderer && (row as Record<string, unknown>)[field];
    if (Number.isFinite(given)) {
      cells.push({ value: given as number });
    } else if (typeof given === 'string') {
      if (!byText.has(given)) byText.set(given, cellsOfRow(row));
      cells.push(...byText.get(given)!);
    } else {
      cells.push(...cellsOfRow(row));
    }
  }
  return cells;
}

export const isAmount = (cell: Cell): cell is Cell & Amount =>
  typeof cell.value === 'bigint' || Number.isFinite(cell.value);

export const textOf = ({ value, text }: Cell, { format }: ColumnReading): string =>
  text ?? format?.(value) ?? String(value);
