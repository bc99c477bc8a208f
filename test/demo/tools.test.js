// The orders screen, and the page for a visitor's own file.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually } from '../e2e/support.js';
import { root, shownColumn } from '../support/browser.js';
import { browser, site } from './site.js';
import { visit } from './support.js';

const orders = JSON.parse(readFileSync(new URL('demo/data/orders.json', root)));
const { format } = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent.trim());

test('the orders are filtered, added up, selected and marked as shipped', async (t) => {
  const page = await visit(t, browser, `${site}demo/orders.html?placed_min=2026-06-01`);
  const open = orders.filter(({ status, placed }) => status === 'Open' && placed >= '2026-06-01');
  await eventually(() => textOf(page, 'option[value=Open]'), `Open (${open.length})`);

  await page.select('[name=status]', 'Open');
  const sum = open.reduce((total, { amount }) => total + amount, 0);
  await eventually(() => textOf(page, 'x-total >>> [part=value]'), format(sum));

  await page.click('x-selection >>> [part=checkbox]');
  await page.locator('x-selection >>> [part=all]').click();
  await eventually(() => textOf(page, 'x-selection >>> [part=count]'), `${open.length} selected`);
  await page.click('.actions button');
  await eventually(() => textOf(page, 'output[name=outcome]'), `Marked as shipped: ${open.length}`);
  await eventually(() => page.$eval('x-table', (table) => table.matchCount), 0);
  assert.deepEqual(page.problems, []);
});

test("a visitor's CSV and JSON files open", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'x-pager-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const page = await visit(t, browser, `${site}demo/file.html?page=3`);
  for (const [name, content, names] of [
    ['fruit.csv', Buffer.from('Name;Preis\r\nÄpfel;1,50\r\nBirnen;2\r\n', 'latin1'), ['Äpfel', 'Birnen']],
    ['trees.json', '[{ "tree": "Oak" }, { "tree": "Elm" }]', ['Oak', 'Elm']],
  ]) {
    writeFileSync(join(folder, name), content);
    await (await page.$('#file')).uploadFile(join(folder, name));
    await eventually(() => shownColumn(page), names);
  }
  assert.deepEqual(page.problems, []);
});
