import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, serve, shownColumn } from '../support/browser.js';
import { settled, visit } from './support.js';

const browser = await launch();
let body = '';
const origin = await serve(
  () => `<!doctype html><html lang="en"><link rel="stylesheet" href="/dist/table.css">${body}<p>After</p>`,
);

// The names grow, so that a layout by content would change from page to page.
const rows = Array.from(
  { length: 30 },
  (_, at) => `<tr><td>${'ab'.repeat(1 + at / 4)}<td data-format="number">${at}`,
).join('');

const table = (attributes, header = (name) => name) => `
  <x-table ${attributes}>
    <x-filter><form><input name="q" aria-label="Search"></form></x-filter>
    <table><thead><tr><th>${header('name')}<th data-format="number">${header('count')}<tbody>${rows}</table>
    <x-pager summary></x-pager>
  </x-table>`;
const link = (name) => `<x-sortable-th field="${name}">${name}</x-sortable-th>`;

/** The boxes of the headers and their words, of the list's parts, and of what follows it. */
const layout = (page) =>
  page.$$eval('th, x-filter, table, x-pager, p', (all) =>
    all.map((element) => {
      const words = document.createRange();
      const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
      if (element.matches('th')) words.selectNode(text);
      const [box, inner] = [element, words].map((it) => it.getBoundingClientRect());
      return [
        element.localName,
        ...[box.x, box.y, box.width, box.height, inner.x, inner.y].map(Math.round),
      ].join();
    }),
  );

async function upgrade(page) {
  await page.addScriptTag({ url: '/dist/x-pager.min.js' });
  await settled(page);
}

/** Opens the markup with no script. The wait for it is paused, so that a slow machine cannot outlast it. */
async function openPlain(t, html, width) {
  body = html;
  const page = await visit(t, browser, undefined, width);
  await page.goto(origin);
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.pause()));
  return page;
}

for (const [name, html] of Object.entries({
  'plain headers': table('sortable'),
  'headers with <x-sortable-th>': table('', link),
  'a page size of 25': table('sortable page-size="25"'),
  "a server's rows": table('server total="390" page-size="30"', link),
  'a larger font': '<style>body { font: 20px/1.6 sans-serif }</style>' + table('sortable'),
})) {
  test(`nothing shifts when the elements upgrade: ${name}`, async (t) => {
    const page = await openPlain(t, html);
    const before = await layout(page);
    await upgrade(page);
    assert.ok(await page.$('x-pager >>> [part~=next]'));
    assert.deepEqual(await layout(page), before);
  });
}

test('nothing shifts when a column is sorted, either way', async (t) => {
  const page = await openPlain(t, table('sortable'));
  await upgrade(page);
  const before = await layout(page);
  for (const first of ['0', '29']) {
    await page.click('[field=count] >>> a');
    await settled(page);
    assert.equal((await shownColumn(page, 1))[0], first);
    assert.deepEqual(await layout(page), before);
  }
});

test('every row comes back if the script never loads', async (t) => {
  const page = await openPlain(t, table('sortable'));
  assert.equal((await shownColumn(page)).length, 10);
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  assert.equal((await shownColumn(page)).length, 30);
});

test('stripes alternate among the rows that show', async (t) => {
  const page = await openPlain(t, table('sortable'));
  await upgrade(page);
  await page.$eval('x-table', (list) => list.navigate({ search: '2' }));
  await settled(page);
  const stripes = await page.$$eval('tbody tr', (all) =>
    all
      .filter((row) => row.checkVisibility())
      .map((row) => (getComputedStyle(row).backgroundColor === 'rgba(0, 0, 0, 0)' ? '-' : '#')),
  );
  assert.equal(stripes.join(''), '-#-#-#-#-#');
});
