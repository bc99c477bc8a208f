// Rows as plain text, whether they came from a file, an array or markup. No DOM.
import { slug, textOf } from '../fields.js';

export interface TextRow {
  cells: string[];
  followsEmptyRow?: boolean;
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

export const isSplit = ({ cells }: TextRow): boolean => cells.length > 1;

/** `Smith, John`: a space follows each separator, as in a sentence. */
export const isProse = (row: TextRow): boolean =>
  isSplit(row) && row.cells.slice(1).every((cell) => cell.startsWith(' '));

/** How many cells a row has, without the empty ones at its end. */
export const reachOf = ({ cells }: TextRow): number => cells.findLastIndex(isFilled) + 1;

/** The number of cells that most rows have. Of two as common, the later counts, since titles come first. */
export function usualWidth(rows: TextRow[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}

/** `Unit price`, `unit_price` and `unitPrice` all give `unitprice`. */
export const squeeze = (name: unknown): string => slug(textOf(name)).replaceAll('-', '');

/** The places of the names that stand for one of a table's fields. */
export function placesOfFields(names: readonly unknown[], fields: string[]): number[] {
  const wanted = new Set(fields.map((field) => squeeze(field) || field));
  return [...names.keys()].filter((at) => wanted.has(squeeze(names[at]) || textOf(names[at])));
}
