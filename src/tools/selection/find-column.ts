// Which column of a table a selection stands for.
import type { XTable } from '../../index.js';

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

/** A selection that stands elsewhere on the page draws its checkboxes under the first empty header. */
export function findColumn(selection: Element, table: XTable, name?: string): SelectionColumn {
  const cell = selection.closest<HTMLTableCellElement>('th,td');
  const around = cell && table.contains(cell) ? cell : undefined;
  if (!holdsData(table)) return { header: around };
  const header = around ?? table.querySelector<HTMLTableCellElement>('thead th:empty') ?? undefined;
  return { header, field: header && fieldOf(header, table, name) };
}
