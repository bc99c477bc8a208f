import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, open, serve, shownColumn } from '../support/browser.js';
import { click, documentOf, eventually, FULL, rows } from './support.js';

const MORE = 'x-pager >>> [part~=more]';
const numbers = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => String(from + at));
const pageOf = (url) => {
  const page = Number(url.searchParams.get('page') ?? 1);
  return numbers(page * 20 - 19, page * 20);
};
const list = (attributes, body = '') =>
  documentOf(`${FULL}<style>td { height: 40px }</style><x-table server page-size="20" ${attributes}>
    <table><thead><tr><th>N</th></tr></thead><tbody>${body}</tbody></table>
    <x-pager mode="more" summary></x-pager></x-table><a id="away" href="/away">Away</a>`);

const origin = await serve(async (url, response) => {
  if (url.pathname === '/away') return documentOf('Away');
  if (url.pathname === '/data') return list('src="/api"');
  await sleep(100);
  if (url.pathname === '/html') return list('id="list" total="200"', rows(pageOf(url)));
  response.end(JSON.stringify({ rows: pageOf(url).map((n) => ({ n })), total: 200 }));
});
const browser = await launch();

for (const path of ['/data', '/html']) {
  test(`a reload and Back restore the pages of ${path}, and the reader's place`, async () => {
    const page = await open(browser, origin + path);
    const shows = (count) => eventually(() => shownColumn(page), numbers(1, count));
    const top = () => page.evaluate(() => Math.round(scrollY));
    await click(page, MORE);
    await shows(40);
    await click(page, MORE);
    await shows(60);
    const place = await top();
    await page.reload();
    await shows(60);
    await eventually(top, place);
    await Promise.all([page.waitForNavigation(), click(page, '#away')]);
    await page.goBack();
    await shows(60);
    assert.deepEqual(page.problems, []);
  });
}
