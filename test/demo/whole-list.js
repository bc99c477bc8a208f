// The page whose list stays in SQLite, and how many requests each of its jobs takes.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually } from '../e2e/support.js';
import { root, shownColumn } from '../support/browser.js';
import { browser, site } from './site.js';
import { settled, visit } from './support.js';

const cities = JSON.parse(readFileSync(new URL('demo/data/cities.json', root)));
const european = cities.filter(({ region }) => region === 'Europe');
const grouped = (number) => number.toLocaleString('en');

const shows = (page, selector, text) =>
  eventually(() => page.$eval(selector, (element) => element.textContent.trim()), text);

/** Gives the requests to the API since it was last called. */
const takeRequests = (page) =>
  page.requests.splice(0).flatMap((url) => url.split(`${site}api/`)[1]?.split('?')[0] ?? []);

const setRefresh = (page, seconds) => page.$eval('x-table', (table, it) => (table.refresh = it), seconds);

async function open(t, query = '') {
  const page = await visit(t, browser, `${site}demo/whole-list.html${query}`);
  await setRefresh(page, 3600);
  return page;
}

async function selectAll(page) {
  await page.click('x-selection >>> [part=checkbox]');
  await page.locator('x-selection >>> [part=all]').click();
}

const post = (form, headers) =>
  fetch(`${site}api/atlas/visited`, { method: 'POST', body: new URLSearchParams(form), headers });

test('the whole list is filtered, added up, selected, marked and refreshed, with one request for each', async (t) => {
  const page = await open(t);
  await shows(page, 'option[value=Europe]', `Europe (${grouped(european.length)})`);
  assert.deepEqual(takeRequests(page), ['atlas']);

  await page.select('[name=region]', 'Europe');
  const people = european.reduce((sum, { population }) => sum + population, 0);
  await shows(page, 'x-total >>> [part=value]', grouped(people));
  await settled(page);
  assert.deepEqual(takeRequests(page), ['atlas']);

  await selectAll(page);
  await page.click('tbody input');
  await shows(page, 'x-selection >>> [part=count]', `${grouped(european.length - 1)} selected`);
  assert.deepEqual(takeRequests(page), []);

  await page.click('button[value=yes]');
  await shows(page, 'output[name=outcome]', `Marked as visited: ${grouped(european.length - 1)}`);
  await eventually(() => shownColumn(page, 3), ['No', ...Array(9).fill('Yes')]);
  assert.deepEqual(takeRequests(page), ['atlas/visited', 'atlas']);

  await post({ matching: '', matching_count: cities.length, visited: 'no' });
  await setRefresh(page, 3);
  await eventually(() => shownColumn(page, 3), Array(10).fill('No'));
  assert.deepEqual(takeRequests(page), ['atlas']);
  assert.deepEqual(page.problems, []);
});

test('the whole list is exported by one download, in its order', async (t) => {
  const downloadPath = mkdtempSync(join(tmpdir(), 'x-pager-'));
  t.after(() => rmSync(downloadPath, { recursive: true }));
  const page = await open(t, '?region=Europe&page=2');
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, eventsEnabled: true });
  const downloads = [];
  session.on('Browser.downloadWillBegin', ({ url }) => downloads.push(url));
  takeRequests(page);

  await page.click('x-export >>> a');
  await eventually(async () => readdirSync(downloadPath), ['cities.csv']);
  const lines = readFileSync(join(downloadPath, 'cities.csv'), 'utf8').trim().split('\r\n');
  const [largest] = european.toSorted((a, b) => b.population - a.population);
  assert.deepEqual([lines.length, lines[1].split(',')[0]], [european.length + 1, largest.name]);
  assert.deepEqual(downloads, [`${site}api/atlas.csv?sort=-population&region=Europe`]);
  assert.deepEqual(
    takeRequests(page).filter((path) => path !== 'atlas.csv'),
    [],
  );
});

test('a bulk action is refused for another count than the list has, and from another origin', async () => {
  const form = { matching: 'region=Europe', matching_count: european.length, visited: 'yes' };
  assert.equal((await post({ ...form, matching_count: european.length - 1 })).status, 409);
  assert.equal((await post(form, { origin: 'http://elsewhere.test' })).status, 403);
  const { rows } = await (await fetch(`${site}api/atlas?region=Europe`)).json();
  assert.deepEqual([...new Set(rows.map(({ visited }) => visited))], ['No']);
});
