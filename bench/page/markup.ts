import { type Row, tableHtml } from '../model.js';

/** A table with a header and these rows. It is not in the page. */
export function tableOf(rows: Row[]): HTMLTableElement {
  const table = document.createElement('table');
  table.innerHTML = tableHtml(rows);
  return table;
}
