// The guesses about a header in markup: which plain row it is, and which of its cells name no column.
import { cellText } from '../columns/cell-text.js';
import { type Column, columnsUnder, type Head, type HeaderGuesses } from '../columns/column.js';
import { type Cell, eachPlacedRow, type PlacedCell, type Row } from '../columns/grid.js';
import { HEADER } from '../core/tags.js';
import { beginsWithNames } from './names-or-data.js';

/** What shows, or sorts, with no text. Word processors fill an empty cell with the others. */
const CONTENT = ':not(br,p,b,font,o\\:p,span:not([class]))';
const SORT_VALUE = '[data-sort],[data-order],[data-sort-value],[data-value]';

/** `<tr><td>Name<td>Age`, as spreadsheets export it. */
function isPlainHeader(rows: Row[]): boolean {
  const texts = rows.map((row) => ({ cells: Array.from(row.cells, cellText) }));
  return !rows[0].querySelector(':scope>th') && beginsWithNames(texts);
}

/** The author's word that a cell heads a column, which no guess overrules. */
const isDeclared = (cell: Cell): boolean =>
  cell.matches(`[data-field],[data-sortable=true i],:has(${HEADER})`);

const isBlank = (cell: Cell): boolean =>
  !cell.textContent.trim() && !cell.matches(SORT_VALUE) && !cell.querySelector(`${CONTENT},${SORT_VALUE}`);

function* rowsBesides(body: HTMLTableSectionElement, headerRows: Row[]): Generator<Row> {
  for (const row of body.rows) {
    if (!headerRows.includes(row)) yield row;
  }
}

/** Whether any cell that starts in a column has content. It stops at the first that does. */
function hasContent({ start, span }: Column, { table, rows }: Head): boolean {
  const isContent = ({ cell, left }: PlacedCell): boolean =>
    left >= start && left < start + span && !isBlank(cell);
  for (const body of table.tBodies) {
    for (const { cells } of eachPlacedRow(rowsBesides(body, rows))) {
      if (cells.some(isContent)) return true;
    }
  }
  return false;
}

/** `Water` with `colspan="4"` over three headers, or a toolbar with `colspan="99"`, in the part that sticks out. */
function isOverhang({ header, span }: Column, { placed }: Head): boolean {
  const own = placed.find(({ cell }) => cell === header)!;
  const isBelow = (other: PlacedCell): boolean =>
    other.bottom > own.bottom && other.left >= own.left && other.left < own.right;
  return span < header.colSpan && placed.some(isBelow);
}

/** `<th></th>` over cells that are all empty. Over values, or over rows that are yet to come, it heads a column. */
function isSpacer(column: Column, head: Head): boolean {
  const hasRows = (): boolean => [...head.table.tBodies].some((body) => body.querySelector('td+td'));
  return isBlank(column.header) && hasRows() && !hasContent(column, head);
}

/** `In millions` across `2023` and `2024`, below them. Under one name, or above several, a wide cell is no note. */
function isNote(note: PlacedCell, { placed, isNamed }: Head): boolean {
  const isNameAbove = ({ cell, left, right, bottom }: PlacedCell): boolean =>
    bottom < note.bottom && left >= note.left && right <= note.right && isNamed(cell);
  if (note.cell.colSpan === 1 || isDeclared(note.cell)) return false;
  return new Set(placed.filter(isNameAbove).map(({ left }) => left)).size > 1;
}

/** The fields that the table has with no guess stay valid, so that no guess changes what a URL means. */
function amend(unguessed: Map<Cell, Column>, head: Head): Column[] {
  const names = head.placed.filter((cell) => !isNote(cell, head));
  const columns = names.length < head.placed.length ? columnsUnder(names, head, unguessed) : unguessed;
  const notes = [...unguessed.values()].filter(({ header }) => !columns.has(header));

  return [...columns.values()].flatMap((column) => {
    const under = notes.filter(({ start }) => start >= column.start && start < column.start + column.span);
    column.aliases = under.map(({ field }) => field);
    if (isDeclared(column.header)) return column;
    const sticksOut = isOverhang(column, head);
    column.isSortable &&= !sticksOut && !isSpacer(column, head);
    return sticksOut && under.length === 0 && !hasContent(column, head) ? [] : column;
  });
}

export const headerGuesses: HeaderGuesses = { isPlainHeader, amend };
