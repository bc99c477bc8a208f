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
  const keyByField = new Map(fieldsForKeys(keys).map((field, at) => [field, keys[at]]));
  const kept = new Map<string, HTMLTableCellElement>();
  for (const cell of [...row.cells]) {
    const { field = '', xKey: key = field } = cell.dataset;
    if (keyByField.get(field) === key && !kept.has(field)) kept.set(field, cell);
    // `price` stood for `Price, $`, and now stands for `Price, €`.
    else if (isWhole || keyByField.has(field) || keys.includes(key)) cell.remove();
  }
  for (const [at, [field, key]] of [...keyByField].entries()) {
    const header = kept.get(field) ?? row.appendChild(makeHeader(field, key));
    if (isWhole && row.cells[at] !== header) row.cells[at].before(header);
  }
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
