import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, shownColumn } from '../support/browser.js';
import { eventually, NEXT, openScript, startExamples, testExample } from './support.js';

const browser = await launch();
const url = `${await startExamples()}/react`;

// React's development build reports a hydration mismatch as an error, which fails each of these.
testExample('React', {
  browser,
  url,
  routerQuery: () => document.querySelector('output').textContent.replace('/react', ''),
  hasFilter: false,
  correctsPage: true,
});

test('React: the server renders the rows and the tags', async () => {
  const html = await (await fetch(`${url}?page=2`)).text();
  assert.match(html, /<tbody><tr><td>Product 11</);
  assert.match(html, /<x-pager total="95" url="\/react\?page=2"/);
});

test("React: hydration keeps the server's nodes", async () => {
  const page = await open(browser);
  await page.evaluateOnNewDocument(() =>
    document.addEventListener('readystatechange', () => (window.sent ??= document.querySelector('x-pager'))),
  );
  await page.goto(url);
  await page.locator(NEXT).click();
  await page.waitForSelector('td::-p-text(Product 11)');
  assert.ok(await page.evaluate(() => window.sent === document.querySelector('x-pager')));
  assert.deepEqual(page.problems, []);
});

test('React: rows reach <x-table> as a property, and onpage-change hears a click', async () => {
  const page = await openScript(
    browser,
    `
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import 'x-pager';
    const rows = [1, 2, 3, 4, 5].map((id) => ({ id }));
    function List() {
      const [page, setPage] = useState();
      return (
        <x-table rows={rows} page-size={2}>
          <output>{page}</output>
          <table><thead><tr><th data-field="id">Id</th></tr></thead></table>
          <x-pager onpage-change={(event) => setPage(event.detail.page)} />
        </x-table>
      );
    }
    createRoot(document.getElementById('app')).render(<List />);`,
  );
  await page.locator(NEXT).click();
  await eventually(() => page.$eval('output', (output) => output.textContent), '2');
  await eventually(() => shownColumn(page), ['3', '4']);
  assert.deepEqual(page.problems, []);
});
