import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shownColumn } from '../support/browser.js';
import { BOOTSTRAP_PAGES, browser, site } from './site.js';
import { settled, visit } from './support.js';

const boxes = (page, selector) =>
  page.evaluate(
    (selector) => [...document.querySelectorAll(selector)].map((it) => it.getBoundingClientRect().toJSON()),
    selector,
  );

for (const path of BOOTSTRAP_PAGES) {
  test(`${path} pages, and the stylesheet marks the current page`, async (t) => {
    const page = await visit(t, browser, site + path);
    const [first] = await shownColumn(page);
    await page.click('.pagination [rel=next]');
    await page.waitForFunction(() => {
      const link = document.querySelector('.pagination .active a');
      return link.textContent === '2' && getComputedStyle(link).color === 'rgb(255, 255, 255)';
    });
    assert.notEqual((await shownColumn(page))[0], first);
  });

  test(`${path} has its summary, links and fields side by side`, async (t) => {
    const page = await visit(t, browser, site + path);
    const parts = await boxes(page, 'x-pager nav > *');
    assert.equal(parts.length, 4);
    for (const [at, part] of parts.slice(1).entries())
      assert.ok(part.left > parts[at].right, `part ${at + 1}`);
  });

  test(`${path} comes to rest at 320 px`, async (t) => {
    const page = await visit(t, browser, `${site}${path}?page=25`, 320);
    await page.$eval('x-pager', (pager) => {
      window.changes = 0;
      new MutationObserver(() => window.changes++).observe(pager, { subtree: true, childList: true });
    });
    await settled(page);
    assert.equal(await page.evaluate(() => window.changes), 0);
  });

  test(`${path} keeps its links on one line at 320 px`, async (t) => {
    const page = await visit(t, browser, `${site}${path}?page=25`, 320);
    const tops = (await boxes(page, '.pagination li > *')).map((box) => box.top);
    assert.equal(new Set(tops).size, 1);
  });
}

test('the custom view draws a dot for each page, and its links page', async (t) => {
  const page = await visit(t, browser, `${site}demo/views.html`);
  assert.equal((await page.$$('#dots nav a')).length, 6);
  await page.click('#dots [aria-label="Page 4"]');
  await settled(page);
  assert.equal(new URL(page.url()).search, '?page=4');
  assert.equal(await page.$eval('#dots [aria-current=page]', (dot) => dot.ariaLabel), 'Page 4');
});
