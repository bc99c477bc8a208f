import assert from 'node:assert/strict';
import { test } from 'node:test';
import { namesOf, visit } from './list-page.js';
import { startDjango } from './python.js';
import { byKindThenName, byName, OAKS, TREES } from './trees.js';

const url = `${await startDjango()}/table`;

test('a deep link shows what the server drew, and fetches nothing', async (context) => {
  const list = await visit(context, `${url}?page=2&sort=-name`);
  await list.expect(TREES.toSorted(byName).reverse().slice(10, 20), '11–20 of 95');
  assert.deepEqual(list.requests, []);
});

test('Next passes every row once and Back returns, with no reload', async (context) => {
  const list = await visit(context, url);
  assert.deepEqual((await list.walk('next')).flat(), namesOf(TREES));
  await list.back();
  await list.expect(TREES.slice(80, 90), '81–90 of 95');
  assert.equal(list.loads, 1);
});

test("the template's own header and page links need no reload either", async (context) => {
  const list = await visit(context, url);
  await list.click('th a');
  await list.click('.pagination .next a');
  await list.expect(TREES.toSorted(byName).slice(10, 20), '11–20 of 95');
  // The template keeps the page number in a header's link.
  await list.click('th a');
  await list.expect(TREES.toSorted(byName).reverse().slice(10, 20), '11–20 of 95');
  assert.equal(list.loads, 1);
});

test('a sort by two fields repeats the parameter', async (context) => {
  const list = await visit(context, url);
  await list.sortBy('kind, name');
  await list.expect(TREES.toSorted(byKindThenName).slice(0, 10));
  assert.equal(list.query(), '?sort=kind&sort=name');
});

test('a search brings its total, and the box keeps focus', async (context) => {
  const list = await visit(context, `${url}?page=3`);
  await list.search('red oak');
  await list.expect(OAKS.slice(0, 10), '1–10 of 32');
  assert.equal(await list.page.evaluate(() => document.activeElement.value), 'red oak');
});

test('a new size goes to per_page', async (context) => {
  const list = await visit(context, `${url}?page=4`);
  await list.choose('x-pager >>> select', '25');
  await list.expect(TREES.slice(25, 50), '26–50 of 95');
  assert.equal(list.query(), '?page=2&per_page=25');
});

test('a stale bookmark reaches the last page, and the URL follows', async (context) => {
  const list = await visit(context, `${url}?page=99`);
  await list.page.waitForFunction(() => location.search === '?page=10');
  await list.page.waitForSelector('x-table:not([loading])');
  await list.expect(TREES.slice(90), '91–95 of 95');
});
