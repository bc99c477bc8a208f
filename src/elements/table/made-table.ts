import { slug } from '../../rows/fields.js';
import { dataTable } from '../../sources/markup/headers.js';
import type { Records } from '../../sources/source.js';

/** Marks a table whose columns came from the rows, not from the author. */
export const MADE = 'data-x-made';

/**
 * Makes the columns for rows that came without any, one for each key. A server's pages may each lack a key,
 * so a column goes only where the records are the whole list. It returns false where the author wrote the columns.
 */
export function ensureColumns(host: HTMLElement, records: Records, isWhole: boolean): boolean {
  let table = dataTable(host);
  if (table?.querySelector('th,thead td') && !table.hasAttribute(MADE)) return false;
  const lastPager = [...host.children].findLast((child) => child.matches('x-pager,:has(x-pager)'));
  table ??= host.insertBefore(document.createElement('table'), lastPager ?? null);
  table.toggleAttribute(MADE, true);

  const row = table.createTHead().rows[0] ?? table.tHead!.insertRow();
  // A comma or a leading minus would mean something else in a sort.
  const missing = new Map(records.fields().map((key) => [/,|^[-\s]|\s$/.test(key) ? slug(key) : key, key]));
  for (const cell of [...row.cells]) if (!missing.delete(cell.dataset.field!) && isWhole) cell.remove();
  for (const [field, textContent] of missing) {
    row.appendChild(
      Object.assign(document.createElement('th'), { scope: 'col', textContent }),
    ).dataset.field = field;
  }
  return true;
}
