// The pages of the end-to-end tests, and what a user does in them.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { pagedList } from 'x-pager/server';
import { shownColumn } from '../support/browser.js';

export const FULL = '<script src="/dist/x-pager.min.js"></script>';
export const LINKS = '<script src="/dist/x-pager.links.min.js"></script>';

export const trees = ['Oak', 'Ash', 'Yew', 'Elm', 'Fir', 'Box'];
export const rows = (names) => names.map((name) => `<tr><td>${name}</td></tr>`).join('');
export const documentOf = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Trees</title>${body}`;

/** A table that the browser sorts and pages, two rows at a time. */
export const markupTable = (body = rows(trees)) => `<x-table sortable page-size="2">
  <table><thead><tr><th>Name</th></tr></thead><tbody>${body}</tbody></table>
  <x-pager summary></x-pager>
</x-table>`;

/** The page of the same list that a server draws for a URL. `attributes` go on both link elements. */
export async function serverTable(url, attributes = '') {
  const list = await pagedList(url, {
    sortable: ['name'],
    pageSize: 2,
    count: () => trees.length,
    rows({ offset, limit, sort: [term] }) {
      const sorted = term ? trees.toSorted() : [...trees];
      return (term?.direction === 'desc' ? sorted.reverse() : sorted).slice(offset, offset + limit);
    },
  });
  return `<table>
      <thead><tr><th><x-sortable-th field="name" ${attributes}>Name</x-sortable-th></th></tr></thead>
      <tbody>${rows(list.rows)}</tbody>
    </table>
    <x-pager total="${list.total}" page-size="2" ${attributes}></x-pager>`;
}

export const NEXT = 'x-pager >>> [rel=next]';
export const SORT = 'x-sortable-th >>> a';
export const click = (page, selector) => page.locator(selector).click();

/** Waits until `read` gives the expected value, and fails with the last one if it never does. */
export async function eventually(read, expected) {
  let actual;
  for (const deadline = Date.now() + 15_000; Date.now() < deadline; await sleep(20)) {
    // A read fails while the browser is between two documents.
    actual = await read().catch((error) => error);
    if (isDeepStrictEqual(actual, expected)) return;
  }
  assert.deepEqual(actual, expected);
}

/** Waits until the URL's query, the rows and the first pager's current page are these. */
export const shows = (page, query, names, current) =>
  eventually(
    async () => [
      await page.evaluate(() => location.search),
      await shownColumn(page, 0, 'table'),
      await page.$eval('x-pager >>> [aria-current]', (link) => Number(link.textContent)),
    ],
    [query, names, current],
  );

/** Pages and sorts the list from its start. */
export async function pageAndSort(page) {
  await shows(page, '', ['Oak', 'Ash'], 1);
  await click(page, NEXT);
  await shows(page, '?page=2', ['Yew', 'Elm'], 2);
  await click(page, SORT);
  await shows(page, '?sort=name', ['Ash', 'Box'], 1);
}
