import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shownColumn } from '../support/browser.js';
import { browser, PAGES, site } from './site.js';
import { visit } from './support.js';

async function withoutScripts(t, path) {
  const page = await visit(t, browser);
  await page.setJavaScriptEnabled(false);
  await page.goto(site + path);
  return page;
}

const hrefs = (page, selector) => page.$$eval(selector, (links) => links.map((link) => link.href));

test('with scripts off, every page has the same menu, and marks its own link', async (t) => {
  const page = await withoutScripts(t, 'cities/');
  const menu = () => page.$$eval('header a', (links) => links.map((link) => `${link.text} ${link.href}`));
  const expected = await menu();
  assert.equal(expected.length, PAGES.length + 3);
  for (const [path, current = path.replace('index.html', '')] of [
    ...PAGES.map((path) => [path]),
    ['cities/page/2/', 'cities/'],
    ['manual/csv.html', 'manual/'],
  ]) {
    await page.goto(site + path);
    assert.deepEqual(await menu(), expected, path);
    assert.deepEqual(await hrefs(page, 'header [aria-current]'), [site + current]);
  }
});

test('with scripts off, each page of examples leads to the one that needs none', async (t) => {
  const page = await withoutScripts(t, '');
  for (const path of PAGES) {
    await page.goto(site + path);
    assert.deepEqual(await hrefs(page, 'noscript a'), [`${site}cities/`], path);
  }
  await Promise.all([page.waitForNavigation(), page.click('noscript a')]);
  assert.equal((await shownColumn(page)).length, 10);
});
