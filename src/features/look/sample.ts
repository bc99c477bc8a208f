// A few rows that stand for a whole list, so that to look at a long one costs no more than a short one.
import { cellText } from '../../columns/cell-text.js';
import { covers, placeRows, type Row } from '../../columns/grid.js';
import { EVERY_ROW } from '../../core/all-rows.js';
import { spread } from '../../core/spread.js';
import { DATA_BODY } from '../../core/tags.js';
import type { Table } from '../../elements/table/context.js';

export interface Sampled {
  /** What it shows in each column. */
  texts: string[];
  /** Its element. A row of data that is off the page has none. */
  row?: Row;
}

const SIZE = 200;

function ofRow(row: Row, { columns }: Table): Sampled {
  const [{ cells }] = placeRows([row]);
  // A cell that spans columns, as in a row of details, tells nothing of any one.
  const texts = columns.all.map(({ start, span }) =>
    cellText(cells.find((placed) => covers(placed, start) && placed.cell.colSpan <= span)?.cell),
  );
  return { texts, row };
}

/** Of a server's rows, only the page on screen is known. */
export function sampleOf(table: Table, grid: HTMLTableElement): Sampled[] {
  const { source, columns } = table;
  if (!source?.isLocal || !grid.querySelector(`:scope>[${DATA_BODY}]`)) {
    const { rows } = grid;
    const spreadRows = spread(rows.length, SIZE).map((at) => rows[at]);
    const isHeader = (row: Row): boolean =>
      row.parentElement === grid.tHead || columns.all.some(({ header }) => header.parentElement === row);
    return spreadRows.filter((row) => !isHeader(row)).map((row) => ofRow(row, table));
  }
  const list = source.list();
  if (!list) return [];
  return spread(source.count(), SIZE).map((at) => {
    const [row] = list.page({ ...EVERY_ROW, page: at + 1, pageSize: 1 }).rows;
    return { texts: columns.all.map(({ field }) => list.read(row, field).text) };
  });
}
