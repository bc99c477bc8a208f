// What a visitor sets in the playground and on the page of languages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../e2e/support.js';
import { shownColumn } from '../support/browser.js';
import { browser, site } from './site.js';
import { violations, visit } from './support.js';

test('the playground', async (t) => {
  const page = await visit(t, browser, site);
  const textOf = (selector) => page.$eval(selector, (it) => it.textContent);

  await t.test('writes a page that names its encoding and a public Bootstrap', async () => {
    assert.match(await textOf('#playground pre'), /^<!doctype html>\n<meta charset="utf-8">/);
    for (const version of [3, 4, 5]) {
      await page.select('#playground [name=view]', `bootstrap${version}`);
      const link = new RegExp(`href="https://cdn.jsdelivr.net/npm/bootstrap@${version}[\\d.]+/dist/css/`);
      assert.match(await textOf('#playground pre'), link);
    }
  });

  await t.test('says why a number is not used, until it is mended', async () => {
    await page.select('#playground [name=mode]', 'fixed');
    for (const [name, value, message] of [
      ['slots', '777', 'Slots must be a whole number from 1 to 100, so it is left out.'],
      ['slots', '7', ''],
      ['ends', '1.5', 'Ends must be a whole number from 0 to 100, so it is left out.'],
      ['ends', '3', 'Ends of 3 need 9 slots, so the pager shows fewer.'],
      ['ends', '2', ''],
    ]) {
      await page.click(`#playground [name=${name}]`, { count: 3 });
      await page.keyboard.type(value);
      assert.equal(await textOf('#playground-problems'), message);
      assert.equal((await page.$$('#playground [aria-invalid]')).length, message ? 1 : 0);
    }
  });
});

test('the table of countries takes any language, through a reload and Back', async (t) => {
  const page = await visit(t, browser, `${site}demo/languages.html?countries-sort=-area`);
  const look = async () => [
    (await shownColumn(page, 0, '#countries'))[0],
    ...(await page.$eval('#countries', (table) => [table.dir, table.columns[0].label])),
    await page.$eval('#countries x-pager >>> [part~=next]', (link) => link.title),
  ];
  const german = ['Russland', 'ltr', 'Land', 'Weiter'];
  const hebrew = ['רוסיה', 'rtl', 'מדינה', 'הבא'];
  await eventually(look, german);
  await page.select('[name=lang]', 'he');
  await eventually(look, hebrew);
  assert.deepEqual(await violations(page), []);
  await page.reload();
  await eventually(look, hebrew);
  await page.goBack();
  await eventually(look, german);
  assert.deepEqual(page.problems, []);
});
