// Which header cell names each column, and by what field.
import { memo } from '../core/memo.js';
import { FILTER, HEADER, SELECTION } from '../core/tags.js';
import { uniqueFields } from '../rows/fields.js';
import { type Cell, type PlacedCell, placeRows, type Row } from './grid.js';
import { cellText, textWithout } from './cell-text.js';

/** One column of a table, as its header describes it. Sorting, drawing, layout and the tools all read this record. */
export interface Column {
  /** Its name in the URL and in a row of data. */
  field: string;
  /** Other names that a URL may use: that of a cell which spans under it and its neighbours. */
  aliases: string[];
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

/** A table's header rows, and their cells. */
export interface Head {
  table: HTMLTableElement;
  rows: Row[];
  placed: PlacedCell[];
  isNamed(cell: Cell): boolean;
}

/** What may be guessed of a header where its markup does not say. */
export interface HeaderGuesses {
  /** Whether the first of these rows is a header, though its cells are plain. */
  isPlainHeader(rows: Row[]): boolean;
  /** The columns that there are, given those that the markup alone names. */
  amend(unguessed: Map<Cell, Column>, head: Head): Column[];
}

/** Neighbouring columns that lie under the same header cells. One cell with `colspan="1000"` makes one band. */
interface Band {
  left: number;
  right: number;
  /** The lowest comes first. */
  cells: Cell[];
}

const FORM_FIELDS = 'select,input,textarea';

/** The header cells that MediaWiki, sorttable, tablesorter, tablesort and DataTables give no link. */
const UNSORTABLE_ELSEWHERE =
  '.unsortable,.sorttable_nosort,.sorter-false,[data-sorter=false],.no-sort,[data-sort-method=none],' +
  '[data-orderable=false],[data-dt-order=disable]';

/** `<th><x-selection name="id"></x-selection></th>` */
export const headsCheckboxes = (cell: Cell): boolean => cell.querySelector(SELECTION) !== null;

function isSortable(cell: Cell): boolean {
  const declared = cell.dataset.sortable?.toLowerCase();
  if (declared === 'true' || declared === 'false') return declared === 'true';
  return !cell.matches(UNSORTABLE_ELSEWHERE) && !headsCheckboxes(cell);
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

/** The column of a cell that names the places from `start` on. It is yet to get its field. */
function columnOf(header: Cell, start: number): Column {
  return {
    field: '',
    aliases: [],
    get label() {
      // What is chosen or typed in a column's own filter is no part of its name.
      return header.querySelector(FORM_FIELDS) ? textWithout(header, FORM_FIELDS) : cellText(header);
    },
    header,
    start,
    span: 0,
    kind: header.dataset.type,
    format: header.dataset.format,
    isHidden: header.hasAttribute('hidden'),
    sortField: sortFieldOf(header),
    isSortable: isSortable(header),
  };
}

/** The columns that some header cells name, by their cell. A cell that heads one in `settled` keeps that field. */
export function columnsUnder(
  placed: PlacedCell[],
  { isNamed }: Head,
  settled?: Map<Cell, Column>,
): Map<Cell, Column> {
  const columns = new Map<Cell, Column>();
  for (const band of bandsUnder(placed)) {
    const cell = headerCellOf(band, isNamed);
    const column = columns.get(cell) ?? columnOf(cell, band.left);
    column.span = band.right - column.start;
    columns.set(cell, column);
  }
  const fields = uniqueFields(
    Array.from(columns, ([cell, { sortField }]) => ({
      field: settled?.get(cell)?.field ?? cell.dataset.field ?? sortField,
      label: cellText(cell),
    })),
  );
  [...columns.values()].forEach((column, at) => (column.field = fields[at]));
  return columns;
}

/** The columns that these header rows of a table name, from left to right. */
export function readColumns(table: HTMLTableElement, rows: Row[], guesses?: HeaderGuesses): Column[] {
  const placed = placeRows(rows).flatMap((row) => row.cells);
  const head: Head = { table, rows, placed, isNamed: memo(hasName) };
  const columns = columnsUnder(placed, head);
  return guesses?.amend(columns, head) ?? [...columns.values()];
}
