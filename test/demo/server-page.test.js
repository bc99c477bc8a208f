import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { root, startDemo } from '../server/processes.js';
import { launch, open, shownColumn } from '../support/browser.js';

execFileSync(process.execPath, ['--import', 'tsx', 'demo/build-assets.ts'], { cwd: root });
const origin = await startDemo();
const browser = await launch();

const namesAt = async (query) =>
  (await (await fetch(`${origin}/api/cities?${query}`)).json()).rows.map((city) => city.name);

for (const script of [false, true]) {
  describe(`with JavaScript ${script ? 'on' : 'off'}`, () => {
    async function visit(context, path) {
      const page = await open(browser);
      context.after(() => page.close());
      await page.setJavaScriptEnabled(script);
      page.loads = 0;
      page.on('domcontentloaded', () => page.loads++);
      await page.goto(origin + path);
      return page;
    }

    /** Does something, and waits for the rows that it leads to. */
    async function act(page, action) {
      if (!script) return Promise.all([page.waitForNavigation(), action()]);
      const before = await page.$eval('tbody', (body) => body.textContent);
      await action();
      await page.waitForFunction((old) => document.querySelector('tbody').textContent !== old, {}, before);
    }

    async function expectList(page, path, query) {
      assert.equal(page.url(), origin + path);
      assert.deepEqual(await shownColumn(page), await namesAt(query));
    }

    test(`paging, sorting and Back work, ${script ? 'with no reload' : 'by plain links'}`, async (context) => {
      const page = await visit(context, '/cities/page/3/');
      await expectList(page, '/cities/page/3/', 'page=3');
      assert.match(await page.$eval('nav.x-pager', (nav) => nav.textContent), /^21–30 of 135,233/);

      await act(page, () => page.click('a[rel=next]'));
      await expectList(page, '/cities/page/4/', 'page=4');

      await act(page, () => page.click('th a'));
      await expectList(page, '/cities/?sort=name', 'sort=name');
      const sorted = await page.$$eval('[aria-sort]', (all) => all.map((th) => [th.cellIndex, th.ariaSort]));
      assert.deepEqual(sorted, [[0, 'ascending']]);
      assert.equal(page.loads, script ? 1 : 3);

      await page.goBack();
      if (script) await page.waitForSelector('[aria-current][aria-label="Page 4"]');
      await expectList(page, '/cities/page/4/', 'page=4');
      assert.deepEqual(page.problems, []);
    });

    test('a search keeps the sort and size, and starts at page 1', async (context) => {
      const page = await visit(context, '/cities/page/3/?sort=name&size=5');
      await page.focus('[name=q]');
      await act(page, async () => {
        await page.keyboard.sendCharacter('norway');
        await page.keyboard.press('Enter');
      });
      const { pathname, searchParams } = new URL(page.url());
      assert.equal(pathname, '/cities/');
      assert.deepEqual(Object.fromEntries(searchParams), { q: 'norway', sort: 'name', size: '5' });
      assert.deepEqual(await shownColumn(page), await namesAt(searchParams));
      assert.equal(page.loads, script ? 1 : 2);
    });

    test('a bookmark past the end shows the last page', async (context) => {
      const page = await visit(context, '/cities/page/99999/');
      if (script) {
        await page.waitForFunction(() => location.pathname === '/cities/page/13524/');
        await page.waitForSelector('x-table:not([loading])');
      }
      assert.deepEqual(await shownColumn(page), await namesAt('page=13524'));
    });

    test('markup in the URL stays text', async (context) => {
      const attack = '"><img src=x>';
      const page = await visit(context, `/cities/?${new URLSearchParams({ q: attack, [attack]: attack })}`);
      assert.equal(await page.$eval('[name=q]', (input) => input.value), attack);
      assert.equal(await page.$('img'), null);
    });

    if (!script) return;

    test('focus stays on Next from page to page', async (context) => {
      const page = await visit(context, '/cities/');
      await page.focus('a[rel=next]');
      await act(page, () => page.keyboard.press('Enter'));
      assert.equal(await page.evaluate(() => document.activeElement.rel), 'next');
    });

    test('a filter in the URL outlasts a sort and a search, as it does with no script', async (context) => {
      const page = await visit(context, '/cities/?region=Europe');
      await act(page, () => page.click('th a'));
      await page.focus('[name=q]');
      await act(page, () => page.keyboard.sendCharacter('paris'));
      await expectList(page, '/cities/?region=Europe&sort=name&q=paris', 'region=Europe&sort=name&q=paris');
    });

    test('a size in the URL counts for the last page too', async (context) => {
      const page = await visit(context, '/cities/page/20000/?size=5');
      await act(page, () => page.click('a[rel=next]'));
      await expectList(page, '/cities/page/20001/?size=5', 'size=5&page=20001');
    });
  });
}
