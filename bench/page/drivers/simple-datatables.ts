import { FIELDS, PAGE_SIZE } from '../../model.js';
import { columnOf, type Driver, readCells } from '../driver.js';

// The package's own types do not load under NodeNext resolution.
interface Table {
  columns: { sort(column: number, direction: string): void };
  search(text: string): void;
  page(page: number): void;
}
declare const simpleDatatables: { DataTable: new (table: HTMLTableElement, options: object) => Table };

export function simpleDataTables(): Driver {
  let table: Table;
  return {
    start(host, given) {
      const isArray = Array.isArray(given);
      table = new simpleDatatables.DataTable(
        host.appendChild(isArray ? document.createElement('table') : given),
        {
          ...(isArray && {
            type: 'string',
            data: { headings: [...FIELDS], data: given.map((row) => FIELDS.map((field) => row[field])) },
          }),
          columns: [{ select: columnOf('population'), type: 'number' }],
          perPage: PAGE_SIZE,
          // By default it draws every row once to measure the columns.
          fixedColumns: false,
        },
      );
    },
    change({ sort, search, page }) {
      if (sort) table.columns.sort(columnOf(sort.field), sort.direction);
      if (search) table.search(search);
      if (page) table.page(page);
    },
    shown: () => readCells(document.querySelectorAll('tbody tr')),
  };
}
