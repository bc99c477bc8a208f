import assert from 'node:assert/strict';
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch, open, root, serve } from '../support/browser.js';
import {
  click,
  documentOf,
  eventually,
  FULL,
  LINKS,
  markupTable,
  NEXT,
  pageAndSort,
  rows,
  shows,
  trees,
} from './support.js';

const browser = await launch();
const withBreak = (between) => markupTable(rows(trees.slice(0, 3)) + between + rows(trees.slice(3)));

const cases = {
  'the script before the markup': FULL + markupTable(),
  'the script between two rows': withBreak(FULL),
  'the script after the markup': markupTable() + FULL,
  'a deferred script': FULL.replace('src', 'defer src') + markupTable(),
  'the script twice': FULL + markupTable() + FULL,
  'the links bundle, then the full one': LINKS + markupTable() + FULL,
  'the full bundle, then the links one': FULL + LINKS + markupTable(),
};
for (const [name, body] of Object.entries(cases)) {
  test(`a list works, with each event once and one live region, with ${name}`, async () => {
    const listen = `<script>
      heard = [];
      for (const type of ['page-change', 'sort-change']) addEventListener(type, () => heard.push(type));
    </script>`;
    const page = await open(browser, await serve(() => documentOf(listen + body)));
    await pageAndSort(page);
    assert.deepEqual(await page.evaluate('heard.sort()'), ['page-change', 'page-change', 'sort-change']);
    assert.equal((await page.$$('[aria-live]')).length, 1);

    await page.evaluate(() => window.XPager.configure({ mode: 'compact' }));
    await eventually(() => page.$eval('x-pager >>> [aria-current]', (it) => it.textContent), '1 / 3');
    assert.equal(await page.evaluate(() => typeof window.XPager.paginate), 'function');
    assert.deepEqual(page.problems, []);
    await page.close();
  });
}

test('a deep link waits for rows that are still on their way', async () => {
  const [start, rest] = documentOf(FULL + withBreak('|')).split('|');
  let finish;
  const origin = await serve((url, response) => {
    response.setHeader('content-type', 'text/html; charset=utf-8').write(start);
    finish = () => response.end(rest);
  });
  const page = await open(browser);
  const loaded = page.goto(`${origin}/?page=3&sort=name`);
  const progress = () => [document.readyState, document.querySelectorAll('x-table:defined td').length];
  await eventually(() => page.evaluate(progress), ['loading', 3]);
  finish();
  await loaded;
  await shows(page, '?page=3&sort=name', ['Oak', 'Yew'], 3);
  assert.deepEqual(page.problems, []);
  await page.close();
});

test('a script that is added after the page has loaded takes over the markup', async () => {
  const page = await open(browser, await serve(() => documentOf(markupTable())));
  await page.addScriptTag({ url: '/dist/x-pager.min.js' });
  await pageAndSort(page);
  assert.deepEqual(page.problems, []);
  await page.close();
});

test('the links bundle defines the two link elements alone', async () => {
  const page = await open(browser, await serve(() => documentOf(LINKS)));
  const names = ['x-pager', 'x-sortable-th', 'x-table', 'x-filter'];
  const defined = await page.evaluate((names) => names.filter((name) => customElements.get(name)), names);
  assert.deepEqual(defined, ['x-pager', 'x-sortable-th']);
  await page.close();
});

test('the bundle works from file://, with reload and Back', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'x pager '));
  t.after(() => rm(folder, { recursive: true }));
  await copyFile(new URL('dist/x-pager.min.js', root), join(folder, 'x-pager.min.js'));
  await writeFile(join(folder, 'index.html'), documentOf(FULL.replace('/dist/', '') + markupTable()));

  const page = await open(browser, pathToFileURL(join(folder, 'index.html')).href);
  await pageAndSort(page);
  await page.reload();
  await click(page, NEXT);
  await shows(page, '?sort=name&page=2', ['Elm', 'Fir'], 2);
  await page.evaluate(() => history.back());
  await shows(page, '?sort=name', ['Ash', 'Box'], 1);
  assert.deepEqual(page.problems, []);
  await page.close();
});
