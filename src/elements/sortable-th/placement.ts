/** Enough rows to get past a title and a group header. */
const ROWS_TO_COMPARE = 4;

const widthOf = (row: HTMLTableRowElement): number =>
  [...row.cells].reduce((width, cell) => width + cell.colSpan, 0);

/**
 * Whether a header was written straight into a `<tr>`. A script can put it there. The HTML parser moves it to
 * just before the table, with not even a space between, and leaves its row short. A header that was put above a
 * table on purpose, as in a "Sort by" bar, is told apart by those two signs.
 */
export function isOutsideCell(header: Element): boolean {
  if (header.parentElement?.localName === 'tr') return true;
  const table = header.nextSibling;
  if (!(table instanceof HTMLTableElement)) return false;
  const rows = Array.from({ length: ROWS_TO_COMPARE }, (_, at) => table.rows[at]).filter(Boolean);
  const widths = rows.map(widthOf);
  // With one row there is nothing to compare, and the first sign must do.
  return widths.length === 1 || Math.min(...widths) < Math.max(...widths);
}
