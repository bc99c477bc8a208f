import type { Api, DataTable as Library } from 'datatables.net';
import { FIELDS, PAGE_SIZE } from '../../model.js';
import { columnOf, type Driver, readCells } from '../driver.js';

declare const DataTable: typeof Library;

export function dataTables(): Driver {
  let api: Api;
  return {
    start(host, given) {
      const isArray = Array.isArray(given);
      const table = host.appendChild(isArray ? document.createElement('table') : given);
      api = new DataTable(table, {
        pageLength: PAGE_SIZE,
        order: [],
        ...(isArray && { data: given }),
        columns: FIELDS.map((field) => ({
          ...(isArray && { data: field, title: field }),
          // Left to detect it, DataTables gives accented text a type that sorts many times slower.
          type: field === 'population' ? 'num' : 'string',
        })),
      });
    },
    change({ sort, search, page }) {
      if (sort) api.order([[columnOf(sort.field), sort.direction]]).draw();
      if (search) api.search(search).draw();
      if (page) api.page(page - 1).draw('page');
    },
    shown: () => readCells(document.querySelectorAll('tbody tr')),
  };
}
