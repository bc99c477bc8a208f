// Which header cell names each column, and by what field.
import { memo } from '../../core/memo.js';
import { FILTER, HEADER } from '../../core/tags.js';
import { uniqueFields } from '../../rows/fields.js';
import { type Cell, type PlacedCell, placeRows, type Row } from './grid.js';
import { headerRows } from './header-rows.js';
import { isSortable, isUnused, notesAmong } from './header-rules.js';
import { cellText } from './cell.js';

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
  /** Whether a `sortable` table gives it a link. */
  isSortable: boolean;
}

type Unnamed = Omit<Header, 'field' | 'isSortable'>;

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

function bandsUnder(placed: PlacedCell[]): Band[] {
  const edges = [...new Set(placed.flatMap(({ left, right }) => [left, right]))].sort((a, b) => a - b);
  const edgeIndex = new Map(edges.map((edge, at) => [edge, at]));
  const bands = edges.slice(1).map((right, at): Band => ({ left: edges[at], right, cells: [] }));
  for (const { cell, left, right } of [...placed].reverse()) {
    for (const band of bands.slice(edgeIndex.get(left), edgeIndex.get(right))) band.cells.push(cell);
  }
  return bands.filter(({ cells }) => cells.length > 0);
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

function headersAmong(placed: PlacedCell[], isNamed: (cell: Cell) => boolean): Unnamed[] {
  const byCell = new Map<Cell, Unnamed>();
  for (const band of bandsUnder(placed)) {
    const cell = headerCellOf(band, isNamed);
    const header = byCell.get(cell) ?? { cell, column: band.left, span: 0, sortField: sortFieldOf(cell) };
    byCell.set(cell, { ...header, span: band.right - header.column });
  }
  return [...byCell.values()];
}

/** A field for each header's cell. Those that have one in `settled` keep it. */
function fieldsOf(headers: Unnamed[], settled?: Map<Cell, string>): Map<Cell, string> {
  const fields = uniqueFields(
    headers.map(({ cell, sortField }) => ({
      field: settled?.get(cell) ?? cell.dataset.field ?? sortField,
      label: cellText(cell),
    })),
  );
  return new Map(headers.map(({ cell }, at) => [cell, fields[at]]));
}

/** The headers in these rows of a table, from left to right. */
export function readHeaders(table: HTMLTableElement, rows: Row[]): Header[] {
  const isNamed = memo(hasName);
  const placed = placeRows(rows).flatMap((row) => row.cells);
  const notes = notesAmong(placed, isNamed);
  const headers = headersAmong(
    placed.filter(({ cell }) => !notes.has(cell)),
    isNamed,
  );
  // A name such as `column-4` is counted with the notes, so that no guess about one changes another column's URL.
  const fields = fieldsOf(headers, fieldsOf(headersAmong(placed, isNamed)));
  const around = { table, rows, placed };
  return headers
    .filter((header) => !isUnused(header, around))
    .map((header) => ({
      ...header,
      field: fields.get(header.cell)!,
      isSortable: isSortable(header, around),
    }));
}

export function headersIn(host: Element, mustHaveSome?: boolean): Header[] {
  const table = dataTable(host);
  return table ? readHeaders(table, headerRows(table, mustHaveSome)) : [];
}
