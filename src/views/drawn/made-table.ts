import { MADE, PAGER } from '../../core/tags.js';
import { fieldsForKeys } from '../../rows/records/keys.js';
import { dataTable } from '../../columns/column.js';
import type { Records } from '../../rows/records/records.js';

/**
 * Makes the columns for rows that came without any, one for each key. A server's pages may each lack a key,
 * so a column goes only where the records are the whole list. It returns false where the author wrote the columns.
 */
export function ensureColumns(host: HTMLElement, records: Records, isWhole: boolean): boolean {
  let table = dataTable(host);
  if (table?.querySelector('th,thead td') && !table.hasAttribute(MADE)) return false;
  const lastPager = [...host.children].findLast((child) => child.matches(`${PAGER},:has(${PAGER})`));
  table ??= host.insertBefore(document.createElement('table'), lastPager ?? null);
  table.toggleAttribute(MADE, true);

  const head = table.createTHead();
  updateHeaders(head.rows[0] ?? head.insertRow(), records.fields(), isWhole);
  return true;
}

function updateHeaders(row: HTMLTableRowElement, keys: string[], isWhole: boolean): void {
  const fields = fieldsForKeys(keys);
  const keyByField = new Map(fields.map((field, index) => [field, keys[index]]));
  const missing = new Map(keyByField);

  for (const cell of [...row.cells]) {
    const { field = '', xKey: key = field } = cell.dataset;
    if (missing.get(field) === key) {
      missing.delete(field);
      continue;
    }
    // `price` stood for `Price, $`, and now stands for `Price, €`.
    const isRenamed = keyByField.has(field) || keys.includes(key);
    if (isWhole || isRenamed) cell.remove();
  }
  for (const [field, key] of missing) row.append(makeHeader(field, key));
  if (!isWhole) return;

  const headers = new Map([...row.cells].map((cell) => [cell.dataset.field, cell]));
  fields.forEach((field, at) => {
    if (row.cells[at] !== headers.get(field)) row.cells[at].before(headers.get(field)!);
  });
}

/** `<th scope="col" data-field="price" data-x-key="Price, $">Price, $</th>` */
function makeHeader(field: string, key: string): HTMLTableCellElement {
  const header = document.createElement('th');
  header.scope = 'col';
  header.textContent = key;
  header.dataset.field = field;
  if (key !== field) header.dataset.xKey = key;
  return header;
}
