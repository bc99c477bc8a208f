// Which header cells name no column, and so get no sort link. Each guess is one rule, with its example.
import { HEADER, SELECTION } from '../core/tags.js';
import { type Cell, eachPlacedRow, type PlacedCell, type Row } from './grid.js';

/** A header cell, and the columns that no cell below it names. */
interface Candidate {
  cell: Cell;
  column: number;
  span: number;
}

interface Surroundings {
  table: HTMLTableElement;
  /** The header rows, and their cells. */
  rows: Row[];
  placed: PlacedCell[];
}

/** What shows, or sorts, with no text. Word processors fill an empty cell with the others. */
const CONTENT = ':not(br,p,b,font,o\\:p,span:not([class]))';
const SORT_VALUE = '[data-sort],[data-order],[data-sort-value],[data-value]';

/** The header cells that another sorter would give no link. */
const OTHER_SORTERS_UNSORTABLE = [
  // MediaWiki
  '.unsortable',
  // sorttable
  '.sorttable_nosort',
  // tablesorter
  '.sorter-false,[data-sorter=false]',
  // tablesort
  '.no-sort,[data-sort-method=none]',
  // DataTables
  '[data-orderable=false],[data-dt-order=disable]',
].join();

const isBlank = (cell: Cell): boolean =>
  !cell.textContent.trim() && !cell.matches(SORT_VALUE) && !cell.querySelector(`${CONTENT},${SORT_VALUE}`);

/** The author's word that a cell heads a column, which no guess overrules. */
const isDeclared = (cell: Cell): boolean =>
  cell.matches(`[data-field],[data-sortable=true i],:has(${HEADER})`);

function* rowsBesides(body: HTMLTableSectionElement, headerRows: Row[]): Generator<Row> {
  for (const row of body.rows) {
    if (!headerRows.includes(row)) yield row;
  }
}

/** Whether any cell that starts in a header's columns has content. It stops at the first that does. */
function hasContentUnder({ column, span }: Candidate, { table, rows }: Surroundings): boolean {
  const isContent = ({ cell, left }: PlacedCell): boolean =>
    left >= column && left < column + span && !isBlank(cell);
  for (const body of table.tBodies) {
    for (const { cells } of eachPlacedRow(rowsBesides(body, rows))) {
      if (cells.some(isContent)) return true;
    }
  }
  return false;
}

/** `Water` with `colspan="4"` over three headers, or a toolbar with `colspan="99"`, in the part that sticks out. */
function isOverhang({ cell, span }: Candidate, { placed }: Surroundings): boolean {
  const own = placed.find((it) => it.cell === cell)!;
  const isBelow = (other: PlacedCell): boolean =>
    other.bottom > own.bottom && other.left >= own.left && other.left < own.right;
  return span < cell.colSpan && placed.some(isBelow);
}

/** `<th></th>` over cells that are all empty. Over values, or over rows that are yet to come, it heads a column. */
function isSpacer(header: Candidate, around: Surroundings): boolean {
  const hasRows = (): boolean => [...around.table.tBodies].some((body) => body.querySelector('td+td'));
  return isBlank(header.cell) && hasRows() && !hasContentUnder(header, around);
}

/** `<th class="unsortable">` */
const isUnsortableElsewhere = ({ cell }: Candidate): boolean => cell.matches(OTHER_SORTERS_UNSORTABLE);

/** `<th><x-selection name="id"></x-selection></th>` */
export const headsCheckboxes = (cell: Cell): boolean => cell.querySelector(SELECTION) !== null;

export function isSortable(header: Candidate, around: Surroundings): boolean {
  const { cell } = header;
  const declared = cell.dataset.sortable?.toLowerCase();
  if (declared === 'true' || declared === 'false') return declared === 'true';
  if (isUnsortableElsewhere(header) || headsCheckboxes(cell)) return false;
  return isDeclared(cell) || !(isOverhang(header, around) || isSpacer(header, around));
}

/** An overhang with nothing under it is no column at all. */
export const isUnused = (header: Candidate, around: Surroundings): boolean =>
  header.cell.colSpan > 1 &&
  isOverhang(header, around) &&
  !isDeclared(header.cell) &&
  !hasContentUnder(header, around);

/** `In millions` across `2023` and `2024`, below them. Under one name, or above several, a wide cell is no note. */
export function notesAmong(placed: PlacedCell[], isNamed: (cell: Cell) => boolean): Set<Cell> {
  const isNote = (note: PlacedCell): boolean => {
    const isNameAbove = ({ cell, left, right, bottom }: PlacedCell): boolean =>
      bottom < note.bottom && left >= note.left && right <= note.right && isNamed(cell);
    return new Set(placed.filter(isNameAbove).map(({ left }) => left)).size > 1 && !isDeclared(note.cell);
  };
  return new Set(placed.filter((it) => it.cell.colSpan > 1 && isNote(it)).map(({ cell }) => cell));
}
