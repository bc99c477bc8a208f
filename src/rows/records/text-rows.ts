// Rows as plain text, whether they came from a file, an array or markup. No DOM.
import { slug, textOf } from '../fields.js';

export interface TextRow {
  cells: string[];
  followsEmptyRow?: boolean;
}

/** `Unit price`, `unit_price` and `unitPrice` all give `unitprice`. */
export const squeeze = (name: unknown): string => slug(textOf(name)).replaceAll('-', '');

/** The places of the names that stand for one of a table's fields. */
export function placesOfFields(names: readonly unknown[], fields: string[]): number[] {
  const wanted = new Set(fields.map((field) => squeeze(field) || field));
  return [...names.keys()].filter((at) => wanted.has(squeeze(names[at]) || textOf(names[at])));
}
