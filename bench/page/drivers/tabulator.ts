import type { TabulatorFull } from 'tabulator-tables';
import { FIELDS, PAGE_SIZE } from '../../model.js';
import { type Driver, readCells } from '../driver.js';

declare const Tabulator: typeof TabulatorFull;

export function tabulator(): Driver {
  let table: TabulatorFull;
  return {
    start(host, given) {
      const isArray = Array.isArray(given);
      table = new Tabulator(host.appendChild(isArray ? document.createElement('div') : given), {
        ...(isArray && { data: given }),
        columns: FIELDS.map((field) => ({
          field,
          title: field,
          sorter: field === 'population' ? 'number' : 'string',
        })),
        pagination: true,
        paginationSize: PAGE_SIZE,
      });
      return new Promise<void>((resolve) => table.on('tableBuilt', resolve));
    },
    change({ sort, search, page }) {
      if (sort) table.setSort(sort.field, sort.direction);
      // An inner array joins its filters with "or".
      if (search) table.setFilter([FIELDS.map((field) => ({ field, type: 'like' as const, value: search }))]);
      return page && table.setPage(page);
    },
    shown: () => readCells(document.querySelectorAll('.tabulator-row'), '.tabulator-cell'),
  };
}
