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
  /** The cell leaves the naming of its columns to those above it. */
  isNote(cell: PlacedCell, head: Head): boolean;
  /** It is no column at all. */
  isUnused(column: Column, head: Head): boolean;
  needsNoLink(column: Column, head: Head): boolean;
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

/** The header cells that MediaWiki, sorttable, tablesorter, tablesort and DataTables give no link. */
const UNSORTABLE_ELSEWHERE =
  '.unsortable,.sorttable_nosort,.sorter-false,[data-sorter=false],.no-sort,[data-sort-method=none],' +
  '[data-orderable=false],[data-dt-order=disable]';

/** The author's word that a cell heads a column, which no guess overrules. */
export const isDeclared = (cell: Cell): boolean =>
  cell.matches(`[data-field],[data-sortable=true i],:has(${HEADER})`);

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

function columnOf({ cell, column, span, sortField }: Unnamed, field: string, aliases: string[]): Column {
  return {
    field,
    aliases,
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
    isSortable: isSortable(cell),
  };
}

/** The columns that these header rows of a table name, from left to right. */
export function readColumns(table: HTMLTableElement, rows: Row[], guesses?: HeaderGuesses): Column[] {
  const placed = placeRows(rows).flatMap((row) => row.cells);
  const head: Head = { table, rows, placed, isNamed: memo(hasName) };
  const names = placed.filter((cell) => !guesses?.isNote(cell, head));
  const headers = headersAmong(names, head.isNamed);

  // The fields that the table has with no guess stay valid, so that no guess changes what a URL means.
  const unguessed = headersAmong(placed, head.isNamed);
  const settled = fieldsOf(unguessed);
  const fields = fieldsOf(headers, settled);
  const notes = unguessed.filter(({ cell }) => !fields.has(cell));

  return headers.flatMap((header) => {
    const under = notes.filter(
      ({ column }) => column >= header.column && column < header.column + header.span,
    );
    const column = columnOf(
      header,
      fields.get(header.cell)!,
      under.map(({ cell }) => settled.get(cell)!),
    );
    if (!guesses || isDeclared(header.cell)) return column;
    column.isSortable &&= !guesses.needsNoLink(column, head);
    return guesses.isUnused(column, head) && under.length === 0 ? [] : column;
  });
}
