import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launch, open } from '../support/browser.js';
import { eventually, NEXT, PRICE, shows, startExamples, testExample, travel, views } from './support.js';

const browser = await launch();
const url = `${await startExamples()}/turbo`;

testExample('Turbo, paged by the server', {
  browser,
  url,
  // Turbo may first show a cached preview, so these wait for the visit to end.
  routerQuery: () => document.documentElement.ariaBusy ?? window.Turbo.session.location.search,
});

testExample('Turbo, paged in the browser', {
  browser,
  url: `${url}/table`,
  correctsPage: true,
  routerQuery: () => document.documentElement.ariaBusy ?? location.search,
});

test('Turbo: Back from another page returns to a page that the table turned to by itself', async () => {
  const page = await open(browser, `${url}/table`);
  await page.locator(NEXT).click();
  await shows(page, views.second);
  await page.click('a[href="/turbo"]');
  await page.waitForSelector('html:not([aria-busy]) a[href="/turbo/table"]');
  await travel(page, -1);
  await page.waitForSelector('x-table');
  await shows(page, views.second);
  assert.deepEqual(page.problems, []);
});

for (const view of ['default', 'bootstrap5']) {
  test(`Turbo: a snapshot restores with one set of working controls in the ${view} view`, async () => {
    const page = await open(browser, `${url}/table?sort=price&page=2`);
    await shows(page, views.cheapestSecond);
    if (view !== 'default') {
      await page.addStyleTag({ path: fileURLToPath(import.meta.resolve(`${view}/dist/css/bootstrap.css`)) });
      await page.$eval('x-pager', (pager, view) => pager.setAttribute('view', view), view);
    }
    await page.$eval('x-table', (table) => (table.dataset.copied = ''));
    await page.click('a[href="/turbo"]');
    await page.waitForSelector('html:not([aria-busy]) a[href="/turbo/table"]');
    await travel(page, -1);
    await page.waitForSelector('x-table[data-copied]');

    const counts = () =>
      Promise.all(['x-sortable-th', '>>> nav', 'tbody tr'].map(async (it) => (await page.$$(it)).length));
    await eventually(counts, [2, 1, 95]);
    await shows(page, views.cheapestSecond);
    await page.locator(PRICE).click();
    await shows(page, views.dearest);
    await page.locator(NEXT).click();
    await shows(page, views.dearestSecond);
    // With no sort, the rows are in the server's order again, not the snapshot's.
    await page.$eval('x-table', (table) => table.navigate({ sort: [], page: 2 }));
    await shows(page, views.second);
    assert.deepEqual(page.problems, []);
  });
}
