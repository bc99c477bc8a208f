// Where cells lie once `colspan` and `rowspan` are laid out. A cell costs the same however far it spans.

export type Row = HTMLTableRowElement;
export type Cell = HTMLTableCellElement;

/** A cell, with the columns that it covers: from `left` up to, but not including, `right`. */
export interface PlacedCell {
  cell: Cell;
  left: number;
  right: number;
  /** The first row that it no longer covers. */
  bottom: number;
}

export interface PlacedRow {
  /** The cells that start in this row. */
  cells: PlacedCell[];
  /** A cell of an earlier row reaches into this one. */
  isJoined: boolean;
}

export const isRow = (node: Element): node is Row => node.localName === 'tr';

/** This and `childAt` walk from sibling to sibling, since a `children` collection for each row takes twice as long. */
export function childrenOf(parent: Element): HTMLElement[] {
  const nodes: HTMLElement[] = [];
  for (let node = parent.firstElementChild; node; node = node.nextElementSibling) {
    nodes.push(node as HTMLElement);
  }
  return nodes;
}

export function childAt(parent: Element, index: number): Element | undefined {
  let node = parent.firstElementChild;
  for (let passed = 0; node && passed < index; passed++) node = node.nextElementSibling;
  return node ?? undefined;
}

export const covers = ({ left, right }: PlacedCell, column: number): boolean =>
  left <= column && column < right;

/** Each cell takes the first column that is free. `fromAbove` is in order from left to right. */
function placeCells(row: Row, top: number, fromAbove: PlacedCell[]): PlacedCell[] {
  const placed: PlacedCell[] = [];
  let left = 0;
  let passed = 0;
  for (const cell of row.cells) {
    while (passed < fromAbove.length && fromAbove[passed].left <= left) {
      left = Math.max(left, fromAbove[passed].right);
      passed++;
    }
    const right = left + cell.colSpan;
    // `rowspan="0"` reaches to the last row.
    placed.push({ cell, left, right, bottom: top + (cell.rowSpan || Infinity) });
    left = right;
  }
  return placed;
}

/** Lays out the rows of one section as the browser does, for as long as the caller goes on. */
export function* eachPlacedRow(rows: Iterable<Row>): Generator<PlacedRow & { fromAbove: PlacedCell[] }> {
  let fromAbove: PlacedCell[] = [];
  let top = -1;
  for (const row of rows) {
    top++;
    const cells = placeCells(row, top, fromAbove);
    yield { cells, fromAbove, isJoined: fromAbove.length > 0 };
    fromAbove = fromAbove
      .concat(cells)
      .filter(({ bottom }) => bottom > top + 1)
      .sort((a, b) => a.left - b.left);
  }
}

/** What reaches into a row from above is not kept, since for huge spans that is every cell, in every row. */
export const placeRows = (rows: Row[]): PlacedRow[] =>
  Array.from(eachPlacedRow(rows), ({ cells, isJoined }) => ({ cells, isJoined }));
