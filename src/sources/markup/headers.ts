// Which header cell names each column, and by what field.
import { memo } from '../../core/memo.js';
import { FILTER, HEADER } from '../../core/tags.js';
import { uniqueFields } from '../../rows/fields.js';
import { cellText } from './cell.js';
import { type Cell, placeRows, type Row } from './grid.js';
import { headerRows } from './header-rows.js';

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

/** Neighbouring columns that lie under the same header cells. One cell with `colspan="1000"` makes one band. */
interface Band {
  left: number;
  right: number;
  /** The lowest comes first. */
  cells: Cell[];
}

/** The table of rows. A filter's form may be laid out in a table too. */
export const dataTable = (host: Element): HTMLTableElement | null =>
  host.querySelector(`table:not(:scope ${FILTER} *)`) ?? host.querySelector('table:has(thead)');

function bandsUnder(rows: Row[]): Band[] {
  const placed = placeRows(rows).flatMap((row) => row.cells);
  const edges = [...new Set(placed.flatMap(({ left, right }) => [left, right]))].sort((a, b) => a - b);
  const edgeIndex = new Map(edges.map((edge, at) => [edge, at]));
  const bands = edges.slice(1).map((right, at): Band => ({ left: edges[at], right, cells: [] }));
  for (const { cell, left, right } of placed.reverse()) {
    for (const band of bands.slice(edgeIndex.get(left), edgeIndex.get(right))) band.cells.push(cell);
  }
  return bands;
}

/** `<th>Age` and `<th data-field="age">` do. An empty cell does not, nor one that holds a column's filter. */
function hasName(cell: Cell): boolean {
  if (cell.matches(`[data-field],:has(${HEADER})`)) return true;
  return cellText(cell) !== '' && !cell.querySelector('select,input:not([type=checkbox])');
}

/** The lowest cell that names a band, or failing that its lowest `<th>`, or its lowest cell. */
function headerCellOf({ cells }: Band, isNamed: (cell: Cell) => boolean): Cell {
  const [lowest] = cells;
  // "Score" over "Home" and "Away" is a title, not the name of either column.
  const isGroupTitle = (cell: Cell): boolean => cell.colSpan > 1 && cell !== lowest;
  return (
    cells.find((cell) => !isGroupTitle(cell) && isNamed(cell)) ??
    cells.find((cell) => cell.localName === 'th' && cell.colSpan === 1) ??
    lowest
  );
}

/** `<x-sortable-th field="-price, name">` gives `price`. */
function sortFieldOf(cell: Cell): string | undefined {
  const link = cell.querySelector<HTMLElement & { field?: string }>(HEADER);
  const terms = link?.field ?? link?.getAttribute('field');
  return terms?.split(',')[0].trim().replace(/^-/, '');
}

/** The headers in these rows, from left to right. */
export function readHeaders(rows: Row[]): Header[] {
  const isNamed = memo(hasName);
  const byCell = new Map<Cell, Omit<Header, 'field'>>();
  for (const band of bandsUnder(rows)) {
    const cell = headerCellOf(band, isNamed);
    const header = byCell.get(cell) ?? { cell, column: band.left, span: 0, sortField: sortFieldOf(cell) };
    byCell.set(cell, { ...header, span: band.right - header.column });
  }

  const headers = [...byCell.values()];
  const fields = uniqueFields(
    headers.map(({ cell, sortField }) => ({ field: cell.dataset.field ?? sortField, label: cellText(cell) })),
  );
  return headers.map((header, at) => ({ ...header, field: fields[at] }));
}

export function headersIn(host: Element, mustHaveSome?: boolean): Header[] {
  const table = dataTable(host);
  return table ? readHeaders(headerRows(table, mustHaveSome)) : [];
}
