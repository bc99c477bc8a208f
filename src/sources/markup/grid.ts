export type Row = HTMLTableRowElement;
export type Cell = HTMLTableCellElement;

/** For each row, the cell that covers each column, as the browser lays out `colspan` and `rowspan`. */
export function spanGrid(rows: Row[]): Cell[][] {
  const grid = rows.map((): Cell[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left]) left++;
      for (const line of grid.slice(top, top + (cell.rowSpan || rows.length))) {
        for (let column = left; column < left + cell.colSpan; column++) line[column] = cell;
      }
    }
  });
  return grid;
}
