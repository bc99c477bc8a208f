// Starts the examples' own server, and says what each of them must do.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { open, root, serve } from '../support/browser.js';

export const examples = fileURLToPath(new URL('examples/', root));

/** Returns the server's origin. */
export async function startExamples() {
  const server = spawn(process.execPath, ['--import', 'tsx', 'serve.ts'], {
    cwd: examples,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  after(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const [origin] = String(line).match(/http:[/\d.:]+\d/) ?? assert.fail('The examples did not start.');
  return origin;
}

/** Bundles a script with the examples' dependencies. */
export async function bundle(contents, options) {
  const stdin = { contents, resolveDir: examples, loader: 'jsx' };
  const common = { absWorkingDir: examples, bundle: true, format: 'esm', jsx: 'automatic', write: false };
  return (await build({ stdin, ...common, ...options })).outputFiles[0].text;
}

/** Opens a page that runs this script, for uses that no example shows. */
export async function openScript(browser, script, query = '') {
  const code = await bundle(script);
  const origin = await serve((url, response) =>
    url.pathname === '/app.js'
      ? response.setHeader('content-type', 'text/javascript').end(code)
      : '<!doctype html><div id="app"></div><script type="module" src="/app.js"></script>',
  );
  return open(browser, `${origin}/${query}`);
}

/** Waits until `read` gives the expected value, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  for (const end = Date.now() + 10_000; ; await setTimeout(20)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** A query, the first row's name, the current page, and the sorted column. */
export const views = {
  start: ['', 'Product 1', '1', ''],
  second: ['?page=2', 'Product 11', '2', ''],
  third: ['?page=3', 'Product 21', '3', ''],
  cheapest: ['?sort=price', 'Product 1', '1', 'Price ascending'],
  cheapestSecond: ['?sort=price&page=2', 'Product 86', '2', 'Price ascending'],
  dearest: ['?sort=-price', 'Product 78', '1', 'Price descending'],
  dearestSecond: ['?sort=-price&page=2', 'Product 88', '2', 'Price descending'],
  found: ['?q=77', 'Product 39', '', ''],
  last: ['?page=10', 'Product 91', '10', ''],
};

export const shows = (page, view) =>
  eventually(
    () =>
      page.evaluate(() => [
        location.search,
        [...document.querySelectorAll('tbody tr')]
          .find((row) => row.checkVisibility())
          ?.cells[0].textContent.trim(),
        (
          document.querySelector('x-pager [aria-current]') ??
          document.querySelector('x-pager').shadowRoot.querySelector('[aria-current]')
        )?.textContent.trim() ?? '',
        [...document.querySelectorAll('th[aria-sort]')]
          .map((th) => `${th.textContent.trim()} ${th.ariaSort}`)
          .join(),
      ]),
    view,
  );

export const NEXT = '>>> a[rel=next]';
export const PRICE = 'th:nth-child(2) x-sortable-th >>> a';
const ROUTER_LINK = 'a[href$="sort=-price"]:not([part])';

export const travel = (page, steps) => page.evaluate((steps) => history.go(steps), steps);

/**
 * Runs the same visits on one example, with the Navigation API and, as in older browsers, without it.
 * `routerQuery` runs in the page and gives the query that the framework believes in.
 */
export function testExample(name, { browser, url, routerQuery, prepare, hasFilter = true, correctsPage }) {
  const visit = (title, query, steps, hasNavigationApi = true) =>
    test(`${name}: ${title}`, async (t) => {
      const page = await open(browser);
      t.after(() => page.close());
      if (!hasNavigationApi) await page.evaluateOnNewDocument(() => (window.navigation = undefined));
      await prepare?.(page);
      await page.goto(url + query);
      await page.evaluate(() => (window.isFirstLoad = true));
      await steps(page, async (view) => {
        await shows(page, view);
        if (routerQuery) await eventually(() => page.evaluate(routerQuery), view[0]);
      });
      assert.ok(await page.evaluate(() => window.isFirstLoad), 'The browser loaded the page again.');
      assert.deepEqual(page.problems, []);
    });

  async function tour(page, reaches) {
    await reaches(views.start);
    const steps = [
      [NEXT, views.second],
      [NEXT, views.third],
      [PRICE, views.cheapest],
      [NEXT, views.cheapestSecond],
      [-1, views.cheapest],
      [-1, views.third],
      [-2, views.start],
      [1, views.second],
      [2, views.cheapest],
      [ROUTER_LINK, views.dearest],
      [NEXT, views.dearestSecond],
      [-1, views.dearest],
      [-1, views.cheapest],
    ];
    for (const [step, view] of steps) {
      await (typeof step === 'number' ? travel(page, step) : page.locator(step).click());
      await reaches(view);
    }
  }

  visit('page, sort, its own link, Back and Forward keep the URL and the rows in step', '', tour);
  visit('they do so without the Navigation API too', '', tour, false);
  visit('a deep link opens at its page and sort', '?sort=-price&page=2', (_, reaches) =>
    reaches(views.dearestSecond),
  );

  if (hasFilter)
    visit('a search goes to page 1, and Back undoes it', '?page=2', async (page, reaches) => {
      await reaches(views.second);
      await page.focus('[name=q]');
      await page.keyboard.sendCharacter('77');
      await page.keyboard.press('Enter');
      await reaches(views.found);
      await travel(page, -1);
      await reaches(views.second);
      await eventually(() => page.$eval('[name=q]', (input) => input.value), '');
    });

  if (correctsPage)
    visit(
      'a page past the end becomes the last one, in the same history entry',
      '?page=99',
      async (page, reaches) => {
        await reaches(views.last);
        assert.equal(await page.evaluate(() => navigation.entries().length), 1);
      },
    );
}
