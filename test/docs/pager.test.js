// Uses the examples of docs/pager.md as a reader would.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, NEXT, SORT } from '../e2e/support.js';
import { launch, open } from '../support/browser.js';
import { blocks } from './pages.js';
import { startSite } from './site.js';

const { publish } = await startSite();
const page = await open(await launch());

const example = (text) =>
  blocks('html').find(({ file, code }) => file === 'docs/pager.md' && code.includes(text)).code;
const showsRows = (expected) =>
  eventually(() => page.$$eval('#rows td', (cells) => cells.map((cell) => cell.textContent)), expected);

it("a page's own script draws the rows on a click, Back and a reload", async () => {
  await page.goto(publish(example('function draw')));
  await showsRows(['Oslo', 'Bergen']);
  await click(page, NEXT);
  await showsRows(['Tromsø', 'Alta']);
  await click(page, SORT);
  await showsRows(['Alta', 'Bergen']);
  await click(page, SORT);
  await showsRows(['Tromsø', 'Oslo']);
  await page.reload();
  await showsRows(['Tromsø', 'Oslo']);
  await page.goBack();
  await showsRows(['Alta', 'Bergen']);
  assert.deepEqual(page.problems, []);
});

for (const [attribute, expected] of [
  ['page-param', /\?p=2$/],
  ['path-template', /\/cities\/page\/2\/$/],
]) {
  it(`Next follows ${attribute}`, async () => {
    await page.goto(publish(`<script src="x-pager.links.min.js"></script>${example(attribute)}`));
    const next = await page.waitForSelector(NEXT);
    assert.match(await next.evaluate((link) => link.href), expected);
  });
}
