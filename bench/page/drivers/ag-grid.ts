import type * as Library from 'ag-grid-community';
import { type Cells, FIELDS, PAGE_SIZE, type Row } from '../../model.js';
import { type Driver, otherRows, readCells } from '../driver.js';

declare const agGrid: typeof Library;

export function agGridCommunity(): Driver {
  let box: HTMLElement;
  let api: Library.GridApi<Row>;
  // Rows are placed by their index, whatever their order in the DOM.
  const place = (row: Element): number => Number(row.getAttribute('row-index'));
  const shown = (): Cells =>
    readCells(
      [...box.querySelectorAll('.ag-row:has(.ag-cell)')].sort((a, b) => place(a) - place(b)),
      '.ag-cell',
    );

  return {
    start(host, given) {
      box = host.appendChild(document.createElement('div'));
      const done = otherRows(box, shown, PAGE_SIZE);
      api = agGrid.createGrid<Row>(box, {
        rowData: given as Row[],
        columnDefs: FIELDS.map((field) => ({ field })),
        pagination: true,
        paginationPageSize: PAGE_SIZE,
        paginationPageSizeSelector: false,
        domLayout: 'autoHeight',
        // Animations and waits for a frame would be counted as work.
        animateRows: false,
        suppressAnimationFrame: true,
      });
      return done;
    },
    change({ sort, search, page }) {
      const done = otherRows(box, shown, PAGE_SIZE);
      if (sort) {
        api.applyColumnState({
          state: [{ colId: sort.field, sort: sort.direction }],
          defaultState: { sort: null },
        });
      }
      if (search) api.setGridOption('quickFilterText', search);
      if (page) api.paginationGoToPage(page - 1);
      return done;
    },
    shown,
  };
}
