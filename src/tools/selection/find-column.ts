// Which column of a table a selection stands for.
import type { XTable } from '../../elements/table/table.js';

export interface SelectionColumn {
  header?: HTMLTableCellElement;
  /** Over data, the field that gives the values. Over markup there is none. */
  field?: string;
}

export const holdsData = ({ rows, src, load }: XTable): boolean => (rows ?? src ?? load) !== undefined;

/** `<th data-field="id">` or `<th>ID`. A header that names no field takes the selection's name: `id[]` gives `id`. */
function fieldOf(header: HTMLElement, table: XTable, name = ''): string {
  const text = header.textContent.trim();
  const named = text ? table.columns.find(({ label }) => label === text) : undefined;
  return header.dataset.field ?? named?.field ?? name.replace(/\[\]$/, '');
}

/** `<th> </th>`, also once a `sortable` table has put its link there. */
const isEmpty = (header: Element): boolean =>
  !header.textContent.trim() && !header.querySelector(':not(x-sortable-th)');

/** A column of ticks is not sorted. The table cannot tell that of a header which does not hold the selection. */
export function removeSortLink(header: HTMLElement): void {
  if (!isEmpty(header) || header.dataset.sortable === 'true') return;
  header.dataset.sortable = 'false';
  header.querySelector('x-sortable-th')?.remove();
}

/** A selection that stands elsewhere on the page draws its checkboxes under the first empty header. */
export function findColumn(selection: Element, table: XTable, name?: string): SelectionColumn {
  const cell = selection.closest<HTMLTableCellElement>('th,td');
  const around = cell && table.contains(cell) ? cell : undefined;
  if (!holdsData(table)) return { header: around };
  const header = around ?? [...table.querySelectorAll<HTMLTableCellElement>('thead th')].find(isEmpty);
  return { header, field: header && fieldOf(header, table, name) };
}
