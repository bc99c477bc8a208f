import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, serve } from '../support/browser.js';
import {
  click,
  documentOf,
  FULL,
  LINKS,
  markupTable,
  NEXT,
  pageAndSort,
  serverTable,
  shows,
} from './support.js';

const pages = {
  '/markup': () => FULL + markupTable(),
  '/links': async (url) => LINKS + (await serverTable(url)),
  '/swap': async (url) =>
    `${FULL}<x-table server id="trees" total="6" page-size="2" navigation="push">${await serverTable(url)}</x-table>`,
};
const browser = await launch();
const origin = await serve(async (url) => documentOf(await pages[url.pathname](url)));

const cases = [
  ['/markup', 'a table in the page', 1],
  ['/links', 'link navigation over server-rendered rows', 3],
  ['/swap', "the server's HTML, swapped in", 1],
];
for (const [path, name, documents] of cases) {
  test(`click, reload, Back and Forward show the URL's rows with ${name}`, async () => {
    const page = await open(browser);
    let loads = 0;
    page.on('request', (request) => request.isNavigationRequest() && loads++);
    await page.goto(origin + path);
    await pageAndSort(page);
    assert.equal(loads, documents);

    await click(page, NEXT);
    await shows(page, '?sort=name&page=2', ['Elm', 'Fir'], 2);
    await page.reload();
    await shows(page, '?sort=name&page=2', ['Elm', 'Fir'], 2);
    await page.evaluate(() => history.back());
    await shows(page, '?sort=name', ['Ash', 'Box'], 1);
    await page.evaluate(() => history.back());
    await shows(page, '?page=2', ['Yew', 'Elm'], 2);
    await page.evaluate(() => history.forward());
    await shows(page, '?sort=name', ['Ash', 'Box'], 1);
    assert.deepEqual(page.problems, []);
    await page.close();
  });

  test(`a pasted link shows its rows with ${name}`, async () => {
    const page = await open(browser, `${origin}${path}?page=3&sort=-name`);
    await shows(page, '?page=3&sort=-name', ['Box', 'Ash'], 3);
    assert.equal(await page.$eval('th', (cell) => cell.ariaSort), 'descending');
    await page.close();
  });
}

test('under link navigation, navigate() loads the page and page-change fires first', async () => {
  const page = await open(browser, `${origin}/links`);
  await page.$eval('x-pager', (pager) => {
    pager.addEventListener('page-change', ({ detail }) => {
      sessionStorage.heard = `${detail.page} at ${location.pathname}${location.search}`;
    });
    setTimeout(() => pager.navigate({ page: 3 }));
  });
  await shows(page, '?page=3', ['Fir', 'Box'], 3);
  assert.equal(await page.evaluate(() => sessionStorage.heard), '3 at /links');
  await page.close();
});

test('history is never patched', async () => {
  const page = await open(browser, `${origin}/markup`);
  await pageAndSort(page);
  const writers = await page.evaluate(() => [history.pushState, history.replaceState].map(String));
  for (const writer of writers) assert.match(writer, /\[native code]/);
  await page.close();
});
