import { uniqueFields } from '../../rows/fields.js';
import { cellText } from './cell.js';
import { type Cell, type Row, spanGrid } from './grid.js';

/** The header of one or more columns. */
export interface Header {
  cell: Cell;
  /** The first column that it covers, and how many. */
  column: number;
  span: number;
  /** Its name in the URL and in a row of data. */
  field: string;
  /** The first field of its sort link, which may differ. */
  sortField?: string;
}

/** The elements that belong to this table, not to one that is nested in it. */
export const ownElements = <T extends HTMLElement>(host: Element, selector: string): T[] =>
  [...host.querySelectorAll<T>(selector)].filter(
    (element) => element.parentElement!.closest('x-table') === host,
  );

/** The table of rows. A filter's form may be laid out in a table too. */
export const dataTable = (host: Element): HTMLTableElement | null =>
  host.querySelector('table:not(:scope x-filter *)') ?? host.querySelector('table:has(thead)');

/** The rows of `<thead>`. Without one, the leading rows of `<th>`, with any title or empty row above them. */
export function headerRows(table: HTMLTableElement, mustHaveOne?: boolean): Row[] {
  if (table.tHead?.rows[0]) return [...table.tHead.rows];
  const rows = Array.from({ length: 9 }, (_, at) => table.rows[at]).filter(Boolean);
  const isWide = rows.some((row) => row.cells[1]);
  let count = 0;
  for (const [at, row] of rows.entries()) {
    const cells = [...row.cells];
    const texts = cells.map(cellText);
    const isTitle = isWide && (!cells[1] || !texts.slice(1).join('')) && !row.querySelector('th+th');
    if (count && (isTitle || !isWide)) break;
    if (row.querySelector(':scope>*>x-sortable-th')) count = at + 1;
    else if (isTitle || !cells[0]) continue;
    // The corner above a column of row headers is often an empty <td>.
    else if (cells.every((cell, column) => cell.localName === 'th' || (isWide && !column && !texts[0])))
      count = at + 1;
    else {
      // Spreadsheets export their header row as plain cells.
      const looksLikeNames = cells.every(
        (cell, column) => cell.localName === 'td' && !/^\W*\d[\d\W]*$/.test(texts[column]),
      );
      if (!count && mustHaveOne && looksLikeNames) count = at + 1;
      break;
    }
  }
  return rows.slice(0, count);
}

/** For each column, the lowest header that names it. */
export function readHeaders(rows: Row[]): Header[] {
  const grid = spanGrid(rows).reverse();
  const width = Math.max(0, ...grid.map((line) => line.length));
  const named = (cell: Cell): unknown =>
    cell.matches('[data-field],:has(x-sortable-th)') ||
    (cellText(cell) && !cell.querySelector('select,input:not([type=checkbox])'));
  const cells = Array.from({ length: width }, (_, column) => {
    const above = grid.map((line) => line[column]).filter(Boolean);
    // A cell over several columns that have headers of their own is a title, not this column's name.
    return (
      above.find((cell) => named(cell) && (cell.colSpan < 2 || cell === above[0])) ??
      above.find((cell) => cell.localName === 'th' && cell.colSpan < 2) ??
      above[0]
    );
  });
  const headers = [...new Set(cells)].map((cell) => {
    const link = cell.querySelector<HTMLElement & { field?: string }>('x-sortable-th');
    const sortField = (link?.field ?? link?.getAttribute('field'))?.split(',')[0].trim().replace(/^-/, '');
    const column = cells.indexOf(cell);
    return {
      cell,
      column,
      span: cells.lastIndexOf(cell) - column + 1,
      sortField,
      field: cell.dataset.field ?? sortField,
      label: cellText(cell),
    };
  });
  const fields = uniqueFields(headers);
  return headers.map((header, at) => ({ ...header, field: fields[at] }));
}

export function headersIn(host: Element, mustHaveSome?: boolean): Header[] {
  const table = dataTable(host);
  return table ? readHeaders(headerRows(table, mustHaveSome)) : [];
}
