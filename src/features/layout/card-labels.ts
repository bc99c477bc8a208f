// What each cell is called once its row is a card, and its header is no longer above it.
import { cellText, textWithout } from '../../columns/cell-text.js';
import { type Cell, type PlacedCell, placeRows, type Row } from '../../columns/grid.js';
import type { Column } from '../../columns/column.js';
import { iconName } from '../../elements/table/columns.js';

/** A sort sign, and the controls that share a header with its name. */
const NOT_NAME = '[aria-hidden=true],select,input,textarea,x-selection';

/** A header's name, with the titles above it: `Home`, under `Score`. */
export interface ColumnName extends PlacedCell {
  name: string;
  titles: string[];
}

function nameOf(cell: Cell): string {
  const text = textWithout(cell, NOT_NAME);
  // "Select all" names a checkbox, and not its column.
  if (text || cell.querySelector('input,select,x-selection')) return text;
  return iconName(cell) ?? cell.querySelector('img')?.alt ?? '';
}

const overlap = (a: PlacedCell, b: PlacedCell): boolean => a.left < b.right && b.left < a.right;

export function columnNames(headers: Column[], headRows: Row[]): ColumnName[] {
  const placed = placeRows(headRows).flatMap((row) => row.cells);
  const headerCells = new Set(headers.map(({ header }) => header));
  const columns = placed.filter(({ cell }) => headerCells.has(cell)).sort((a, b) => a.left - b.left);
  // A title over every column is the table's.
  const groups = placed.filter(
    (it) => !headerCells.has(it.cell) && !columns.every((one) => overlap(it, one)),
  );
  return columns.map((column) => ({
    ...column,
    name: nameOf(column.cell),
    titles: groups
      .filter((group) => group.bottom < column.bottom && overlap(group, column))
      .map(({ cell }) => nameOf(cell))
      .filter(Boolean),
  }));
}

/** A heading such as `<th colspan="6">Total` speaks for itself, and a footer's empty cell only fills a gap. */
function needsNoLabel(cell: Cell): boolean {
  const isInFooter = cell.parentElement?.parentElement?.localName === 'tfoot';
  if (cell.localName === 'th') return isInFooter || cell.colSpan > 1;
  return isInFooter && !cell.firstElementChild && !cellText(cell);
}

/** The names of the columns that a cell covers. One that covers them all, as a detail row does, has none. */
export function labelOf(placed: PlacedCell, columns: ColumnName[]): string {
  const covered = columns.filter((column) => overlap(placed, column));
  const fillsRow = covered.length > 1 && covered.length === columns.length;
  if (fillsRow || needsNoLabel(placed.cell)) return '';
  const labels = covered.map(({ titles, name }) => [...titles, name].join(' ').trim());
  return labels.filter(Boolean).join(', ');
}
