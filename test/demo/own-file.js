import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { eventually } from '../e2e/support.js';
import { shownColumn } from '../support/browser.js';
import { browser, site } from './site.js';
import { overflow, violations, visit } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'x-pager-'));
after(() => rmSync(folder, { recursive: true }));

const FILE_PAGE = `${site}demo/file.html`;
const TREES = 'Tree,Height\nOak,30\nElm,25\n';
const textOf = (page, selector) => page.$eval(selector, (it) => (it.checkVisibility() ? it.innerText : ''));
const showing = async (page) => [await textOf(page, '#shown'), await shownColumn(page)];

async function choose(page, name, content) {
  writeFileSync(join(folder, name), content);
  await (await page.$('#file')).uploadFile(join(folder, name));
}

test('a wrong file shows no rows and says why in plain words, and opens once it is corrected', async (t) => {
  const page = await visit(t, browser, FILE_PAGE, 320);
  for (const [name, content, words] of [
    ['settings.json', '{ "theme": "dark" }', 'It holds no list of rows.'],
    ['page.txt', '<html></html>', 'It is a web page or XML. Save its rows as CSV or JSON.'],
    ['empty.json', '', 'The file is empty.'],
    ['log.jsonl', '{"a":1}\n{"a"\n', 'Line 2 is not valid JSON. Correct it, and choose the file again.'],
    [
      'trees.csv',
      'Tree,Height\n"Oak,30\n',
      'The quote on line 2 of the file is never closed. Within quotes, write a quote as "".',
    ],
  ]) {
    await choose(page, name, content);
    await eventually(() => textOf(page, '#failure .problem'), `${name} cannot be shown. ${words}`);
    assert.deepEqual(await showing(page), ['', []]);
  }
  assert.deepEqual([await violations(page), await overflow(page)], [[], 0]);

  writeFileSync(join(folder, 'trees.csv'), TREES);
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#failure button')]);
  await chooser.accept([join(folder, 'trees.csv')]);
  await eventually(() => showing(page), ['Showing trees.csv.', ['Oak', 'Elm']]);
  assert.equal(await textOf(page, '#failure'), '');
});

test('after Back to a page that is loaded anew, the rows are those of the file named', async (t) => {
  const page = await visit(t, browser, FILE_PAGE);
  await choose(page, 'trees.csv', TREES);
  await eventually(() => shownColumn(page), ['Oak', 'Elm']);
  await page.select('[name=lang]', 'de');
  await page.click('x-sortable-th >>> a');
  await eventually(() => shownColumn(page), ['Elm', 'Oak']);
  // This keeps the page out of the back/forward cache.
  await page.evaluate(() => addEventListener('unload', () => {}));
  await page.goto(`${site}demo/cards.html`);
  await page.goBack();
  await eventually(() => showing(page), ['Showing trees.csv.', ['Elm', 'Oak']]);
  const [chosen, used] = await page.$$eval('[name=lang], #own', (all) =>
    all.map((it) => it.value ?? it.lang),
  );
  assert.equal(used || 'en', chosen);
});

test('a visitor chooses among the lists of a JSON file', async (t) => {
  const page = await visit(t, browser, FILE_PAGE);
  const shop = { staff: [{ name: 'Ann' }], stock: { trees: [{ tree: 'Oak' }, { tree: 'Elm' }] } };
  await choose(page, 'shop.json', JSON.stringify(shop));
  await eventually(() => shownColumn(page), ['Oak', 'Elm']);
  await page.select('[name=list]', 'staff');
  await eventually(() => shownColumn(page), ['Ann']);

  await choose(page, 'split.json', '{ "columns": ["city"], "data": [["Oslo"]] }');
  await eventually(() => shownColumn(page), ['Oslo']);
  assert.equal(await page.$eval('#own', (table) => table.columns[0].label), 'city');
  assert.equal(await textOf(page, '[name=list]'), '');
});

test('a visitor chooses the language in which dates and numbers are read', async (t) => {
  const page = await visit(t, browser, FILE_PAGE);
  await choose(page, 'days.csv', 'Name;Day;Sum\nAnn;01/02/2026;1.200\nBob;02/01/2026;30\n');
  await eventually(() => shownColumn(page), ['Ann', 'Bob']);
  for (const [column, lang, names] of [
    [2, 'en', ['Ann', 'Bob']],
    [2, 'en-GB', ['Bob', 'Ann']],
    [3, 'en-GB', ['Ann', 'Bob']],
    [3, 'de', ['Bob', 'Ann']],
  ]) {
    await page.select('[name=lang]', lang);
    await page.$eval(
      '#own',
      (table, at) => table.navigate({ sort: [{ field: table.columns[at - 1].field, direction: 'asc' }] }),
      column,
    );
    await eventually(() => shownColumn(page), names);
  }
  assert.deepEqual(page.problems, []);
});
