import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open } from '../support/browser.js';
import { eventually, NEXT, PRICE, startExamples, travel } from './support.js';

const browser = await launch();
const app = `${await startExamples()}/vue-hash?page=9`;

/** Waits for the page's URL, the router's `route.query` and the first row to agree. */
const reaches = (page, route, query, name) =>
  eventually(
    () =>
      page.evaluate(() => [
        location.href,
        JSON.parse(document.querySelector('output')?.textContent ?? 'null'),
        document.querySelector('tbody td')?.textContent.trim(),
      ]),
    [`${app}#${route}`, query, name],
  );

for (const path of ['/plain', '/joined']) {
  const visit = (title, query, steps, hasNavigationApi = true) =>
    test(`Vue's hash history, ${path}: ${title}`, async (t) => {
      const page = await open(browser);
      t.after(() => page.close());
      page.on('console', (message) => message.type() === 'warn' && page.problems.push(message.text()));
      if (!hasNavigationApi) await page.evaluateOnNewDocument(() => (window.navigation = undefined));
      await page.goto(`${app}#${path}${query}`);
      await steps(page, (query, name) =>
        reaches(page, path + query, Object.fromEntries(new URLSearchParams(query)), name),
      );
      assert.deepEqual(page.problems, []);
    });

  async function tour(page, shows) {
    await shows('', 'Product 1');
    await page.evaluate(() => {
      window.pages = [];
      addEventListener('page-change', ({ detail }) => window.pages.push(detail.page));
    });
    for (const [step, query, name] of [
      [NEXT, '?page=2', 'Product 11'],
      [PRICE, '?sort=price', 'Product 1'],
      [NEXT, '?sort=price&page=2', 'Product 86'],
      ['::-p-text(Highest price first)', '?sort=-price', 'Product 78'],
      [-1, '?sort=price&page=2', 'Product 86'],
      [-2, '?page=2', 'Product 11'],
      [1, '?sort=price', 'Product 1'],
    ]) {
      await (typeof step === 'number' ? travel(page, step) : page.locator(step).click());
      await shows(query, name);
    }
    assert.deepEqual(await page.evaluate(() => window.pages), [2, 1, 2, 1, 2, 1]);
  }

  visit('page, sort, its own link, Back and Forward keep the router and the rows in step', '', tour);
  if (path === '/joined') visit('they do so without the Navigation API too', '', tour, false);

  visit('a search keeps the focus, and outlives a reload', '?page=2', async (page, shows) => {
    await shows('?page=2', 'Product 11');
    await page.focus('[name=q]');
    await page.keyboard.sendCharacter('77');
    await shows('?q=77', 'Product 39');
    assert.equal(await page.evaluate(() => document.activeElement.name), 'q');
    await page.reload();
    await shows('?q=77', 'Product 39');
    await travel(page, -1);
    await shows('?page=2', 'Product 11');
  });

  visit('a link opens in a new tab', '?page=2', async (page, shows) => {
    await shows('?page=2', 'Product 11');
    const opened = browser.waitForTarget((target) => target.url().endsWith(`${path}?page=3`));
    await page.locator(NEXT).click({ button: 'middle' });
    const tab = await (await opened).page();
    await reaches(tab, `${path}?page=3`, { page: '3' }, 'Product 21');
    await tab.close();
    await shows('?page=2', 'Product 11');
  });

  visit('a page past the end becomes the last one', '?page=99', (_, shows) =>
    shows('?page=10', 'Product 91'),
  );
}
