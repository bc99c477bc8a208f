import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../e2e/support.js';
import { shownColumn } from '../support/browser.js';
import { browser, site } from './site.js';
import { settled, visit } from './support.js';

const OPEN_ORDERS = `${site}demo/orders.html?status=Open`;
const outcome = (page) => page.$eval('[name=outcome]', (output) => output.value);
const tick = (page, row = 1) => page.click(`tbody tr:nth-child(${row}) [type=checkbox]`);

test('the selected orders are exported', async (t) => {
  const page = await visit(t, browser, OPEN_ORDERS);
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = async function keep() {
      window.saved = await (await fetch(this.href)).text();
    };
  });
  await tick(page);
  await tick(page, 3);
  await page.click('x-export[selected] >>> button');
  const saved = await (await page.waitForFunction(() => window.saved)).jsonValue();
  const [first, , third] = await shownColumn(page, 1);
  assert.deepEqual(saved.match(/^\d+/gm), [first, third]);
});

test('Enter on a checkbox ships nothing, a double click ships once, and the message goes with the next step', async (t) => {
  const page = await visit(t, browser, OPEN_ORDERS);
  assert.match(await page.$eval('h1 + p', (intro) => intro.innerText), /changes are not kept/);
  const before = await shownColumn(page, 1);
  await tick(page);
  await page.keyboard.press('Enter');
  await settled(page);
  assert.deepEqual([await shownColumn(page, 1), await outcome(page), page.url()], [before, '', OPEN_ORDERS]);

  await page.click('[name=ship]', { count: 2, delay: 50 });
  await eventually(() => outcome(page), 'Marked as shipped: 1');
  await page.click('x-pager >>> [part~=next]');
  await eventually(() => outcome(page), '');

  await page.click('[name=ship]');
  await eventually(() => outcome(page), 'Select some orders first.');
  await tick(page);
  await eventually(() => outcome(page), '');
});

test('the message stays when shipping empties the last page', async (t) => {
  const page = await visit(t, browser, `${OPEN_ORDERS}&page=99`);
  const { length } = await shownColumn(page);
  await page.click('x-selection >>> [part=checkbox]');
  await page.click('[name=ship]');
  await eventually(async () => (await shownColumn(page)).length, 10);
  await settled(page);
  assert.equal(await outcome(page), `Marked as shipped: ${length}`);
});
