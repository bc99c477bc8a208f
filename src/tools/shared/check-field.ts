import { excerpt } from '../../core/text.js';
import type { XTable } from '../../elements/table/table.js';

/** Throws unless a column shows a field, or a row has it. With no rows, it is too early to tell. */
export function checkField(table: XTable, field: string, rows: unknown[]): void {
  const fields = [...new Set(table.columns.map((column) => column.field))];
  const isKnown = fields.includes(field) || rows.some((row) => table.readValues(row, field).length > 0);
  if (isKnown || rows.length === 0) return;
  const known = fields.length > 0 ? ` Its columns are: ${fields.join(', ')}.` : '';
  throw new Error(`The table has no field "${excerpt(field)}".${known}`);
}
