import type { XTable } from '../../../dist/index.js';
import { PAGE_SIZE } from '../../model.js';
import { type Driver, readCells } from '../driver.js';
import { tableOf } from '../markup.js';

export function xPager(): Driver {
  let element: XTable;

  function loaded(): Promise<unknown> {
    const listening = new AbortController();
    return new Promise((resolve, reject) => {
      element.addEventListener('rows-load', resolve, listening);
      element.addEventListener('load-error', () => reject(element.error), listening);
    }).finally(() => listening.abort());
  }

  return {
    start(host, given) {
      element = document.createElement('x-table') as XTable;
      element.setAttribute('sortable', '');
      element.setAttribute('page-size', String(PAGE_SIZE));
      element.innerHTML = `<x-filter><form><input type="search" name="q" aria-label="Search"></form></x-filter>
        <x-pager summary></x-pager>`;
      if (Array.isArray(given)) element.rows = given;
      element.lastElementChild!.before(Array.isArray(given) ? tableOf([]) : given);
      const done = loaded();
      host.append(element);
      return done;
    },
    change({ sort, ...rest }) {
      const done = loaded();
      element.navigate(sort ? { sort: [sort], ...rest } : rest);
      return done;
    },
    shown: () => readCells([...element.querySelectorAll('tbody tr')].filter((row) => row.checkVisibility())),
    isBusy: () => element.ariaBusy === 'true',
  };
}
