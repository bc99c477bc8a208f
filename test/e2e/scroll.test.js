import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'node:test';
import { launch, open, serve } from '../support/browser.js';
import { documentOf, eventually, FULL } from './support.js';

const browser = await launch();
const rows = Array.from({ length: 300 }, (_, id) => ({ id }));
const table = (attributes) => `${FULL}<x-table page-size="200" ${attributes}><x-pager></x-pager></x-table>`;
const pages = {
  '/file': table('src="/rows.json"'),
  '/script': `${table('id="list"')}<script>fetch('/rows.json').then(async (it) => (list.rows = await it.json()))</script>`,
  '/away': 'Elsewhere',
};
const origin = await serve(async ({ pathname }, response) => {
  // A page that is not stored is loaded anew on Back.
  response.setHeader('cache-control', 'no-store');
  if (pathname !== '/rows.json') return documentOf(pages[pathname]);
  await sleep(700);
  response.setHeader('content-type', 'application/json').end(JSON.stringify(rows));
});

const place = (page) => page.evaluate(() => [document.querySelectorAll('tbody tr').length, scrollY]);

async function scrolled(path) {
  const page = await open(browser, origin + path);
  await eventually(() => place(page), [200, 0]);
  await page.evaluate(() => scrollTo(0, 2000));
  return page;
}

for (const path of ['/file', '/script']) {
  test(`the scroll position outlives a reload and Back, with rows from ${path}`, async () => {
    const page = await scrolled(path);
    await page.reload();
    await eventually(() => place(page), [200, 2000]);
    await page.goto(`${origin}/away`);
    await page.goBack();
    await eventually(() => place(page), [200, 2000]);
  });
}

test('a fresh visit starts at the top', async () => {
  const page = await scrolled('/file');
  await page.goto(`${origin}/away`);
  await page.goto(`${origin}/file`);
  await page.waitForSelector('tbody tr');
  await sleep(200);
  await eventually(() => place(page), [200, 0]);
});
