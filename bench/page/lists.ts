// Many small lists on one page.
import type { ReactiveElement } from 'lit';
import type { Row } from '../model.js';
import { tableOf } from './markup.js';

const ROWS = 12;
const PAGE_SIZE = 5;

const listMarkup = (table: string, at: number): string =>
  `<x-table sortable page-size="${PAGE_SIZE}" param-prefix="t${at}-">${table}<x-pager summary></x-pager></x-table>`;

const events = (host: Element, type: string, count: number): Promise<void> =>
  new Promise((resolve) => {
    let heard = 0;
    host.addEventListener(type, () => ++heard === count && resolve());
  });

/** Adds `count` lists, and gives the milliseconds until all are laid out on their first page. */
export async function addLists(host: Element, rows: Row[], count: number): Promise<number> {
  const table = tableOf(rows.slice(0, ROWS)).outerHTML;
  const template = document.createElement('template');
  template.innerHTML = Array.from({ length: count }, (_, at) => listMarkup(table, at)).join('');
  const loaded = events(host, 'rows-load', count);

  const started = performance.now();
  host.append(template.content);
  await loaded;
  // The pagers draw their links in the same task, after the rows.
  await new Promise((resolve) => setTimeout(resolve));
  void document.body.offsetHeight;
  const ms = performance.now() - started;

  const shown = [...host.querySelectorAll('tbody tr')].filter((row) => row.checkVisibility()).length;
  if (shown !== count * PAGE_SIZE) throw new Error(`${count} lists show ${shown} rows.`);
  return ms;
}

/** Edits a cell of the first list, and counts the other lists of which any element is updated. */
export async function listsRedrawnByEdit(host: Element, rest: () => Promise<void>): Promise<number> {
  const [edited, ...others] = host.children;
  const redrawn = new Set<Element>();
  for (const list of others) {
    for (const element of [list, ...list.querySelectorAll('x-pager,x-sortable-th')]) {
      (element as ReactiveElement).addController({ hostUpdated: () => redrawn.add(list) });
    }
  }
  edited.querySelector('td')!.textContent = 'Edited';
  await rest();
  return redrawn.size;
}
