import { cellsOf, PAGE_SIZE, type Row } from '../../model.js';
import { type Driver, readCells } from '../driver.js';
import { tableOf } from '../markup.js';

function rowOf(row: Row): HTMLTableRowElement {
  const node = document.createElement('tr');
  for (const text of cellsOf(row)) node.insertCell().textContent = text;
  return node;
}

/** The floor of a page turn: the URL is written, and a page of new rows takes the place of the old. */
export function bare(): Driver {
  let rows: Row[];
  let body: HTMLTableSectionElement;
  const draw = (page: number): void =>
    body.replaceChildren(...rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(rowOf));

  return {
    start(host, given) {
      rows = given as Row[];
      [body] = host.appendChild(tableOf([])).tBodies;
      draw(1);
    },
    change({ page = 1 }) {
      history.pushState(null, '', `?page=${page}`);
      draw(page);
    },
    shown: () => readCells(body.rows),
  };
}
