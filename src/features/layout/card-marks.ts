// The attributes that a table needs before `table.css` can lay its rows out as cards.
import { type Cell, placeRows, type Row } from '../../columns/grid.js';
import type { Column } from '../../columns/column.js';
import { type Mark, shownSections } from '../marks.js';
import { columnNames, labelOf } from './card-labels.js';

const LABEL = 'data-x-label';

function roleOf(cell: Cell, isInHead: boolean): string {
  if (cell.localName !== 'th') return 'cell';
  if (cell.scope) return cell.scope.startsWith('row') ? 'rowheader' : 'columnheader';
  return isInHead ? 'columnheader' : 'rowheader';
}

/** Some browsers take a table's roles away when its `display` changes, unless they are written out. */
function roleMarks(table: HTMLTableElement, rows: Row[], head: Set<Row>): Mark[] {
  // Under `role="grid"` or `presentation`, the cells have other roles.
  if ((table.getAttribute('role') ?? 'table') !== 'table') return [];
  const marks: Mark[] = [[table, 'role', 'table']];
  for (const section of new Set(rows.map((row) => row.parentElement!))) {
    if (section !== table) marks.push([section, 'role', 'rowgroup']);
  }
  for (const row of rows) {
    marks.push([row, 'role', 'row']);
    for (const cell of row.cells) marks.push([cell, 'role', roleOf(cell, head.has(row))]);
  }
  return marks;
}

/** Of the rows, only those on screen get roles and labels. */
export function cardMarks(
  host: Element,
  table: HTMLTableElement,
  headers: Column[],
  headRows: Row[],
): Mark[] {
  const head = new Set(headRows);
  const sections = shownSections(table);
  const columns = columnNames(headers, headRows);
  const cells = sections.flatMap((rows) => placeRows(rows.filter((row) => !head.has(row))));
  const labels = [
    ...columns.map(({ cell, titles }): Mark => [cell, LABEL, titles.join(' ')]),
    ...cells.flatMap((row) => row.cells.map((it): Mark => [it.cell, LABEL, labelOf(it, columns)])),
  ];
  return [
    [host, 'data-x-container', ''],
    [table, 'data-x-stack', ''],
    ...headRows.map((row): Mark => [row, 'data-x-head', '']),
    ...roleMarks(table, sections.flat(), head),
    ...labels.filter(([, , label]) => label),
  ];
}
