// The cells that a total is taken over.
import type { ColumnReading } from '../../elements/table/reading.js';
import type { XTable } from '../../elements/table/table.js';
import { mayHoldTotal } from '../../guesses/adds-up.js';
import { decimalOf, toValue } from './decimal.js';
import { stray } from './problem.js';

/** A cell that is not blank. */
export interface Cell {
  value: number | bigint | string;
  /** What it shows. A number in data has none where it is drawn as the column's other numbers are. */
  text?: string;
}

/** A cell whose value is a finite number. */
export interface Amount extends Cell {
  value: number | bigint;
}

const WHOLE_AMOUNT = /^(?:([A-Z]{3})\s?)?(-?\d+)$/;
let currencies: string[] | undefined;

/** `USD 5` looks like a code, so its column is read as text. So is a column of boxes that were empty at the start. */
function wholeAmountIn(text: string): number | bigint | undefined {
  const [, code, digits] = WHOLE_AMOUNT.exec(text) ?? [];
  currencies ??= Intl.supportedValuesOf('currency');
  return digits && (!code || currencies.includes(code)) ? toValue(decimalOf(digits)) : undefined;
}

function cellOf(content: unknown, text: string, { parse, type }: ColumnReading): Cell | undefined {
  const isRead = typeof content === 'string' || Number.isFinite(content);
  const value = isRead ? (content as Cell['value']) : parse(content);
  if (value === undefined) return undefined;
  const amount = type === 'text' && typeof content === 'string' ? wholeAmountIn(content) : undefined;
  return { value: amount ?? value, text: text || String(value) };
}

/** The cells of an item that has several rows, as under a `rowspan`. `first` is the one that it sorts by. */
function cellsOfItem(texts: string[], first: Cell | undefined, column: ColumnReading): Cell[] {
  // A title across the columns may come before it.
  const own = texts.slice(Math.max(texts.indexOf(first?.text ?? ''), 0));
  const cells = own.flatMap((text) => cellOf(column.parse(text), text, column) ?? []);
  const isReadAsShown = !first || first.value === cells[0]?.value;
  if (isReadAsShown && !mayHoldTotal(cells.map(({ value }) => Number(value)))) return cells;
  throw stray(
    own.join('; '),
    `Rows that move as one have several values for "${column.field}", and it is not clear which of them to add. ` +
      'Let each row stand alone, with spans="split" or without "group".',
  );
}

function cellsOfRow(table: XTable, column: ColumnReading, row: unknown): Cell[] {
  const { value, text } = table.readCell(row, column.field);
  const cell = cellOf(value, text, column);
  const texts = row instanceof Element ? table.readValues(row, column.field) : [];
  const hasMoreRows = texts.join('').length > text.length;
  if (hasMoreRows) return cellsOfItem(texts, cell, column);
  return cell ? [cell] : [];
}

/** A field of some rows, without the blanks. */
export function readCells(table: XTable, column: ColumnReading, rows: unknown[]): Cell[] {
  const { field } = column;
  const hasRenderer = Object.hasOwn(table.cells ?? {}, field);
  const byText = new Map<string, Cell[]>();
  const cells: Cell[] = [];
  for (const row of rows) {
    // To draw a cell takes many times as long as to add it. So a number is not drawn, and a text only once.
    const given = row?.constructor === Object && !hasRenderer && (row as Record<string, unknown>)[field];
    if (Number.isFinite(given)) {
      cells.push({ value: given as number });
    } else if (typeof given === 'string') {
      if (!byText.has(given)) byText.set(given, cellsOfRow(table, column, row));
      cells.push(...byText.get(given)!);
    } else {
      cells.push(...cellsOfRow(table, column, row));
    }
  }
  return cells;
}

export const isAmount = (cell: Cell): cell is Amount =>
  typeof cell.value === 'bigint' || Number.isFinite(cell.value);

export const textOf = ({ value, text }: Cell, { format }: ColumnReading): string =>
  text ?? format?.(value) ?? String(value);
