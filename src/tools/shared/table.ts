// What every tool asks of its table.
import { nearest } from '../../browser/tree.js';
import { TABLE } from '../../core/tags.js';
import { excerpt } from '../../core/text.js';
import type { XTable } from '../../elements/table/table.js';

/** It ends a sentence that begins with a tool's tag. */
export const NEEDS_TABLE = 'must be inside an <x-table>, or have the id of one in "for".';

/** It ends a sentence that begins with a tool's attribute. */
export const NEEDS_SERVER = 'is for a list that a server pages, and these rows are all in the browser.';

/** The table that an id names, or else the one around an element. Until it upgrades, an element is no table. */
export function tableOf(element: Element, id?: string | null): XTable | undefined {
  const root = element.getRootNode() as Partial<Document>;
  const found = id ? root.getElementById?.(id) : nearest(element, TABLE);
  return found?.matches(TABLE) && 'allRows' in found ? (found as XTable) : undefined;
}

export const holdsData = ({ rows, src, load }: XTable): boolean => (rows ?? src ?? load) !== undefined;

/** The rows of the whole list, whatever is searched, filtered or sorted. */
export const everyRow = (table: XTable, signal?: AbortSignal): Promise<unknown[]> =>
  table.allRows({ search: '', filters: {}, sort: [], signal });

/** Equal for two states that match the same rows. */
export const filterKey = ({ state }: XTable): string => JSON.stringify([state.search, state.filters]);

/** Throws unless a column shows a field, or a row has it. With no rows, it is too early to tell. */
export function checkField(table: XTable, field: string, rows: unknown[]): void {
  const fields = [...new Set(table.columns.map((column) => column.field))];
  const isKnown = fields.includes(field) || rows.some((row) => table.readValues(row, field).length > 0);
  if (isKnown || rows.length === 0) return;
  const known = fields.length > 0 ? ` Its columns are: ${fields.join(', ')}.` : '';
  throw new Error(`The table has no field "${excerpt(field)}".${known}`);
}
