// A long table whose page is still being parsed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, serve, shownColumn } from '../support/browser.js';
import { eventually } from './support.js';

const rows = (from, to) =>
  Array.from({ length: to - from }, (_, at) => `<tr><td>Row ${from + at}</td></tr>`).join('');
const FIRST_PAGE = ['Row 0', 'Row 1', 'Row 2'];

let response;
const origin = await serve((url, reply) => {
  if (url.pathname !== '/slow') return void reply.writeHead(204).end();
  response = reply.writeHead(200, { 'content-type': 'text/html' });
  response.write(`<!doctype html><html lang="en"><script src="/dist/x-pager.min.js"></script>
    <body><x-table sortable page-size="3"><table><thead><tr><th>Name</th></tr></thead><tbody>${rows(0, 200)}`);
});
const browser = await launch();

test('a table that stalls shows one page of rows, and pages them all once they are there', async () => {
  const page = await open(browser);
  const loaded = page.goto(`${origin}/slow`);
  await page.waitForSelector('tbody tr');
  await page.waitForFunction(() => performance.now() > 1500);
  await eventually(() => shownColumn(page), FIRST_PAGE);

  response.end(`${rows(200, 300)}</tbody></table><x-pager summary></x-pager></x-table>`);
  await loaded;
  await eventually(() => page.$eval('x-table', (table) => table.matchCount), 300);
  assert.deepEqual(await shownColumn(page), FIRST_PAGE);

  await page.$eval('x-table', (table) => table.navigate({ pageSize: 5 }));
  await eventually(async () => (await shownColumn(page)).length, 5);
  await page.$eval('tbody', (body) => body.lastElementChild.remove());
  await eventually(() => page.$eval('x-table', (table) => table.matchCount), 299);
  assert.deepEqual(page.problems, []);
});

test('the rows are dimmed while a page is on its way', async () => {
  const page = await open(browser);
  const loaded = page.goto(`${origin}/slow`);
  await page.waitForSelector('tbody tr');
  response.end('</tbody></table></x-table>');
  await loaded;
  await page.$eval('x-table', (table) => (table.load = () => new Promise(() => {})));
  await eventually(() => page.$eval('table', (table) => getComputedStyle(table).opacity), '0.6');
});
