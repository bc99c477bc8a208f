// Which header cell names each column, and by what field.
import { memo } from '../core/memo.js';
import { FILTER, HEADER } from '../core/tags.js';
import { uniqueFields } from '../rows/fields.js';
import { type Cell, type PlacedCell, placeRows, type Row } from './grid.js';
import { headerRows } from './header-rows.js';
import { isSortable, isUnused, notesAmong } from './header-rules.js';
import { cellText, textWithout } from './cell-text.js';

/** One column of a table, as its header describes it. Sorting, drawing, layout and the tools all read this record. */
export interface Column {
  /** Its name in the URL and in a row of data. */
  field: string;
  /** The text of its header, as that is now. */
  readonly label: string;
  header: Cell;
  /** The first place in the grid that it covers, and how many. */
  start: number;
  span: number;
  /** The kind of value that `data-type` declares. */
  kind?: string;
  /** What `data-format` asks for. */
  format?: string;
  /** Its header has the `hidden` attribute. */
  isHidden: boolean;
  /** The first field of its sort link, which may differ. */
  sortField?: string;
  /** Whether a `sortable` table gives it a link. */
  isSortable: boolean;
}

/** A header cell, and the places in the grid that it names. */
interface Unnamed {
  cell: Cell;
  column: number;
  span: number;
  sortField?: string;
}

/** Neighbouring columns that lie under the same header cells. One cell with `colspan="1000"` makes one band. */
interface Band {
  left: number;
  right: number;
  /** The lowest comes first. */
  cells: Cell[];
}

const FORM_FIELDS = 'select,input,textarea';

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

function columnOf({ cell, column, span, sortField }: Unnamed, field: string, isSortable: boolean): Column {
  return {
    field,
    get label() {
      // What is chosen or typed in a column's own filter is no part of its name.
      return cell.querySelector(FORM_FIELDS) ? textWithout(cell, FORM_FIELDS) : cellText(cell);
    },
    header: cell,
    start: column,
    span,
    kind: cell.dataset.type,
    format: cell.dataset.format,
    isHidden: cell.hasAttribute('hidden'),
    sortField,
    isSortable,
  };
}

/** The columns that these header rows of a table name, from left to right. */
export function readColumns(table: HTMLTableElement, rows: Row[]): Column[] {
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
    .map((header) => columnOf(header, fields.get(header.cell)!, isSortable(header, around)));
}

export function columnsIn(host: Element, mustHaveSome?: boolean): Column[] {
  const table = dataTable(host);
  return table ? readColumns(table, headerRows(table, mustHaveSome)) : [];
}
