import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shownColumn } from '../support/browser.js';
import { BOOTSTRAP_PAGES, browser, PAGES, site } from './site.js';
import { overflow, settled, violations, visit } from './support.js';

for (const path of [...PAGES, ...BOOTSTRAP_PAGES, 'cities/']) {
  test(`${path} passes axe, fits 320 px, logs no error and asks no other host`, async (t) => {
    const page = await visit(t, browser, site + path);
    await page.$$eval('details', (all) => all.forEach((it) => (it.open = true)));
    assert.deepEqual(await violations(page), []);
    await page.setViewport({ width: 320, height: 640 });
    await settled(page);
    assert.equal(await overflow(page), 0);
    assert.deepEqual(await violations(page), []);
    assert.deepEqual(page.problems, []);
    assert.deepEqual(
      page.requests.filter((url) => !url.startsWith(site)),
      [],
    );
  });
}

for (const [state, path, sign] of [
  ['sorted by two columns', '?sort=country,-population&page=5000', 'th:nth-child(2)[aria-sort=ascending]'],
  ['empty', '?q=zzzzzz', 'x-table >>> [part=empty]'],
  ['sorted', 'demo/messy.html?sort=-size', '[aria-sort=descending]'],
  ['empty', 'demo/cards.html?q=zzzzzz', 'x-table >>> [part=empty]'],
  ['sorted', 'cities/page/2/?sort=name', '[aria-sort=ascending]'],
  ['empty', 'cities/?q=zzzzzz', 'tbody:empty'],
]) {
  test(`/${path}, ${state}, passes axe and fits 320 px`, async (t) => {
    const page = await visit(t, browser, site + path, 320);
    await page.waitForSelector(sign);
    assert.deepEqual(await violations(page), []);
    assert.equal(await overflow(page), 0);
  });
}

test('a table whose rows fail to load passes axe, fits 320 px and recovers on Retry', async (t) => {
  const page = await visit(t, browser, undefined, 320);
  let isDown = true;
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    isDown && request.url().endsWith('cities.json') ? request.respond({ status: 503 }) : request.continue(),
  );
  await page.goto(site);
  const retry = await page.waitForSelector('#cities >>> [part=retry]');
  assert.deepEqual(await violations(page), []);
  assert.equal(await overflow(page), 0);
  assert.equal(await page.$eval('.placeholder', (it) => it.checkVisibility()), false);
  isDown = false;
  await retry.click();
  await page.waitForSelector('#cities [data-x-rows] tr');
});

test('every page is one click from the others, and shows its source as it was written', async (t) => {
  const page = await visit(t, browser);
  for (const path of PAGES) {
    const written = await (await page.goto(site + path)).text();
    const links = await page.$$eval('header nav a', (all) => all.map((link) => link.href));
    const wanted = [...PAGES, 'cities/'].map((other) => site + other.replace('index.html', ''));
    assert.deepEqual(links.sort(), wanted.sort());
    const squeezed = (html) => html.replace(/\s/g, '');
    const source = await page.$eval('.example pre', (pre) => pre.textContent);
    assert.match(source, /<x-(table|pager)/);
    assert.ok(squeezed(written).includes(squeezed(source)), path);
  }
});

for (const [column, first, last] of [
  ['title', 'aerial shots', 'Zoo at night'],
  ['version', 'Logo sting', 'Zoo at night'],
  ['size', 'Logo sting', 'aerial shots'],
  ['length', 'Logo sting', 'aerial shots'],
  ['released', 'Logo sting', 'Zoo at night'],
  ['profit', 'Trailer', 'Zoo at night'],
  ['trend', 'Outtakes', 'Trailer'],
]) {
  test(`the messy table's ${column} runs from ${first} to ${last}`, async (t) => {
    const page = await visit(t, browser, `${site}demo/messy.html?sort=${column}`);
    assert.equal((await shownColumn(page))[0], first);
    await page.click('x-sortable-th[direction] >>> a');
    await page.waitForSelector('[aria-sort=descending]');
    assert.equal((await shownColumn(page))[0], last);
  });
}

test('the cards filter by course and sort by time', async (t) => {
  const page = await visit(t, browser, `${site}demo/cards.html?course=Dessert&sort=time`);
  const names = await page.$$eval('.card', (all) =>
    all.filter((card) => card.checkVisibility()).map((card) => card.dataset.name),
  );
  assert.deepEqual(names, ['Mango lassi', 'Baklava', 'Crème brûlée']);
});

for (const [path, paged, other, query] of [
  ['two-tables', '[src*=currencies]', '[src*=countries]', /^\?currencies-page=2$/],
  ['api', '[src$=cities]', '[src$=cursor]', /^\?page=2$/],
  ['api', '[src$=cursor]', '[src$=cities]', /^\?c-cursor=[\w-]+$/],
]) {
  test(`on the ${path} page, Next turns ${paged} alone`, async (t) => {
    const page = await visit(t, browser, `${site}demo/${path}.html`);
    const rows = () => Promise.all([paged, other].map((table) => shownColumn(page, 0, table)));
    const before = await rows();
    await page.click(`${paged} x-pager >>> [part~=next]`);
    await settled(page);
    const after = await rows();
    assert.match(new URL(page.url()).search, query);
    assert.equal(after[0].filter((name) => !before[0].includes(name)).length, 10);
    assert.deepEqual(after[1], before[1]);
  });
}

test('right to left, Next lies to the left of Previous', async (t) => {
  const page = await visit(t, browser, `${site}demo/languages.html`);
  const [prev, next] = await Promise.all(
    ['prev', 'next'].map((part) =>
      page.$eval(`#arabic x-pager >>> [part~=${part}]`, (link) => [
        link.getBoundingClientRect().x,
        link.title,
      ]),
    ),
  );
  assert.ok(next[0] < prev[0]);
  assert.equal(next[1], 'التالي');
});
