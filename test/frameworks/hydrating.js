// What the pages of the Next and SvelteKit examples must do, in development and in production.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { open, root } from '../support/browser.js';
import { eventually, NEXT, PRICE, shows, travel, views } from './support.js';

const SCRIPT = readFileSync(new URL('dist/x-pager.min.js', root), 'utf8');
/** Lit says so in every development build, for any element. */
const LIT_NOTICE = /^Lit is in dev mode|^Multiple versions of Lit/;

const routerQuery = () => document.querySelector('output').textContent;

async function tour(page, reaches) {
  const steps = [
    [NEXT, views.second],
    [PRICE, views.cheapest],
    [NEXT, views.cheapestSecond],
    [-1, views.cheapest],
    [-1, views.second],
    ['a::-p-text(Highest price first)', views.dearest],
    [NEXT, views.dearestSecond],
  ];
  await reaches(views.start);
  await page.evaluate(() => (window.isFirstLoad = true));
  for (const [step, view] of steps) {
    await (typeof step === 'number' ? travel(page, step) : page.locator(step).click());
    await reaches(view);
  }
  assert.ok(await page.evaluate(() => window.isFirstLoad), 'The browser loaded the page again.');

  await page.reload();
  await reaches(views.dearestSecond);
  await page.focus('[name=q]');
  await page.keyboard.sendCharacter('77');
  await page.keyboard.press('Enter');
  await eventually(
    () => page.$$eval('tbody tr', (rows) => rows.filter((row) => row.checkVisibility()).length),
    2,
  );
  await travel(page, -1);
  await reaches(views.dearestSecond);
  await eventually(() => page.$eval('[name=q]', (input) => input.value), '');
}

/** `start` gives a server of `project.js`. Each of `paths` shows the products. */
export function testHydration(name, { browser, paths, start }) {
  describe(name, () => {
    let server;
    before(async () => {
      server = await start();
      // A development server compiles a page when it is first asked for.
      for (const path of [...paths, '/api/products']) await (await fetch(server.origin + path)).text();
    });
    after(() => server?.stop());

    const visit = (title, url, prepare, steps) =>
      it(`${url}: ${title}`, async (t) => {
        const page = await open(browser);
        t.after(() => page.close());
        page.on('console', (message) => {
          if (message.type() === 'warn' && !LIT_NOTICE.test(message.text()))
            page.problems.push(message.text());
        });
        await page.evaluateOnNewDocument(prepare);
        await page.goto(server.origin + url);
        await steps(page, async (view) => {
          await shows(page, view);
          await eventually(() => page.evaluate(routerQuery), view[0].slice(1));
        });
        const serverErrors = server.errors.splice(0).filter((text) => !LIT_NOTICE.test(text));
        assert.deepEqual([...page.problems, ...serverErrors], []);
      });

    for (const path of paths) {
      visit(
        'pages, sorts, filters, goes Back and reloads, with no Navigation API',
        path,
        'window.navigation = undefined',
        tour,
      );
      visit(
        'hydrates after a script in the head has defined the elements',
        `${path}?sort=-price&page=2`,
        SCRIPT,
        async (page, reaches) => {
          await reaches(views.dearestSecond);
          await page.locator(PRICE).click();
          await reaches(views.cheapest);
        },
      );
    }
    visit(
      'the router hears that a page past the end was corrected',
      `${paths.at(-1)}?page=99`,
      '',
      (_, reaches) => reaches(views.last),
    );
  });
}
