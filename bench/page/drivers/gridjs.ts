import { type Cells, FIELDS, PAGE_SIZE } from '../../model.js';
import { columnOf, type Driver, otherRows, readCells } from '../driver.js';

// The package's own types do not load under NodeNext resolution.
interface Grid {
  config: { header: { columns: { sort: object }[] } };
  render(container: Element): unknown;
}
declare const gridjs: { Grid: new (config: object) => Grid };

/** Grid.js has no method to sort, search or turn the page, so this works its controls. */
export function gridJs(): Driver {
  let box: HTMLElement;
  const shown = (): Cells => readCells(box.querySelectorAll('.gridjs-tbody tr'));

  return {
    start(host, given) {
      box = host.appendChild(document.createElement('div'));
      const done = otherRows(box, shown, PAGE_SIZE);
      const grid = new gridjs.Grid({
        ...(Array.isArray(given) ? { data: given, columns: [...FIELDS] } : { from: host.appendChild(given) }),
        sort: true,
        search: true,
        pagination: { limit: PAGE_SIZE },
        // The default of 100 ms would be counted as work.
        processingThrottleMs: 0,
      });
      // With `from` it ignores the `columns` option and sorts numbers as text, so the column is set here.
      // The comparer puts the largest first, since a first click always sorts upwards.
      grid.config.header.columns[columnOf('population')].sort = {
        compare: (a: string, b: string) => Math.sign(Number(b) - Number(a)),
      };
      grid.render(box);
      return done;
    },
    change({ sort, search, page }) {
      const done = otherRows(box, shown, PAGE_SIZE);
      if (sort) box.querySelectorAll<HTMLElement>('.gridjs-sort')[columnOf(sort.field)].click();
      if (search) {
        const input = box.querySelector('input')!;
        input.value = search;
        input.dispatchEvent(new Event('input'));
      }
      if (page) box.querySelector<HTMLElement>(`button[title="Page ${page}"]`)!.click();
      return done;
    },
    shown,
  };
}
