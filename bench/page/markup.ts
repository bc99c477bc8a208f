import { cellsOf, FIELDS, type Row } from '../model.js';

/** A table with a header and these rows. It is not in the page. */
export function tableOf(rows: Row[]): HTMLTableElement {
  const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const line = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escape(cell)}</${tag}>`).join('')}</tr>`;
  const table = document.createElement('table');
  const body = rows.map((row) => line('td', cellsOf(row))).join('');
  table.innerHTML = `<thead>${line('th', FIELDS)}</thead><tbody>${body}</tbody>`;
  return table;
}
