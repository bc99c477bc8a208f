// Arrays of values may come under a first row of names. Data that is taken for names is lost, so doubt means data.
import { textOf } from '../rows/fields.js';
import type { Notation } from '../values/numbers/digits.js';
import { squeeze } from './field-names.js';

type Cells = readonly unknown[];

/** A first row that is known to be names, and needs no guess. */
export class ColumnNames {
  /** `notation` is that of the rows under it, if they come from a file of text. */
  constructor(
    readonly names: Cells,
    readonly notation?: Notation,
  ) {}
}

/** How many rows under the first are compared with it. */
const SAMPLE_SIZE = 100;

/** Parts a list into its names, if it begins with them, and its rows. `columns` are the fields of the headers. */
export function splitNameRow(list: Cells, columns: string[]): { names?: Cells; rows: Cells } {
  const start = list.findIndex((row) => row !== null && row !== undefined);
  const first = list[start];
  const rest = (): Cells => list.slice(start + 1);

  if (first instanceof ColumnNames) {
    // Under headers that use none of the names, the values go in order.
    const areUsed = columns.length === 0 || namingCells(first.names, columns).length > 0;
    return { names: areUsed ? first.names : undefined, rows: rest() };
  }
  if (!Array.isArray(first) || first.length === 0) return { rows: list };

  const below = list.slice(start + 1, start + 1 + SAMPLE_SIZE).filter(Array.isArray);
  const isNames = columns.length > 0 ? namesHeaders(first, below, columns) : first.every(isText);
  return isNames ? { names: first, rows: rest() } : { rows: list };
}

/** `Oslo`, but not `709000` or `'1,200.50'`. */
const isText = (cell: unknown): boolean => typeof cell === 'string' && !/^[-\d., ]+$/.test(cell);

/** The indexes of the cells that are the name of a header. A number alone, such as `2024`, proves nothing. */
function namingCells(cells: Cells, columns: string[]): number[] {
  const headers = new Set(columns.map(squeeze));
  const names = cells.map(squeeze);
  const indexes = [...names.keys()].filter((index) => names[index] && headers.has(names[index]));
  const hasWord = indexes.some((index) => /\D/.test(names[index]));
  return hasWord ? indexes : [];
}

function namesHeaders(first: Cells, below: Cells[], columns: string[]): boolean {
  const naming = namingCells(first, columns);
  if (naming.length === 0) return false;

  const named = new Set(naming.map((index) => squeeze(first[index])));
  const namesEveryHeader = columns.every((column) => named.has(squeeze(column)));
  const isAllNames = named.size === first.length;
  if (isAllNames || (namesEveryHeader && named.size > 1)) return true;

  // A name stands once in its column. `City` above `Village` and `City` is a value.
  const recurs = (index: number): boolean => below.some((row) => row[index] === first[index]);
  if (naming.every(recurs)) return false;
  if (namesEveryHeader || named.size > 1) return true;

  // One word in common may be chance: `Oslo, City` under the headers City and Kind. It takes a second sign.
  if (!first.every(isText)) return false;
  const isUnderOwnHeader = naming.some((index) => squeeze(first[index]) === squeeze(columns[index]));
  return isUnderOwnHeader || hasWordAboveNumbers(first, below) || hasKeysAboveText(first, below);
}

/** `id` above `1` and `2`, or `born` above `1990-04-01`. */
function hasWordAboveNumbers(first: Cells, below: Cells[]): boolean {
  const isNumeric = (cell: unknown): boolean => typeof cell === 'boolean' || /^\W*\d/.test(textOf(cell));
  return first.some((cell, index) => {
    const values = below.map((row) => row[index]).filter((value) => textOf(value) !== '');
    return textOf(cell) !== '' && !isNumeric(cell) && values.length > 0 && values.every(isNumeric);
  });
}

/** `iso_code, name` above `NO, Norway`: only the first row is written as a programmer writes keys. */
function hasKeysAboveText(first: Cells, below: Cells[]): boolean {
  const isAllKeys = (row: Cells): boolean => row.every((cell) => /^[a-z_]\w*$/.test(textOf(cell)));
  return below.length > 0 && isAllKeys(first) && !below.some(isAllKeys);
}
