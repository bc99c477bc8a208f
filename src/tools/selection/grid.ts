// Where cells lie in a table whose cells may span.

/** The column that a header cell starts in. Cells of the rows above it may reach down beside it. */
export function columnOf(cell: HTMLTableCellElement): number {
  const rows = cell.closest('thead')?.rows ?? [cell.parentElement as HTMLTableRowElement];
  /** For each column, the first row in which it is free. */
  const freeFrom: number[] = [];
  for (const [top, row] of [...rows].entries()) {
    let column = 0;
    for (const each of row.cells) {
      while (freeFrom[column] > top) column++;
      if (each === cell) return column;
      for (const end = column + each.colSpan; column < end; column++) freeFrom[column] = top + each.rowSpan;
    }
  }
  return cell.cellIndex;
}

/** The cell of a row that covers a column. */
export function cellAt(row: HTMLTableRowElement, column: number): Element | undefined {
  let end = 0;
  for (const cell of row.cells) {
    end += cell.colSpan;
    if (end > column) return cell;
  }
  return undefined;
}
