// The reader of CSV is in the tools, which may come before the file, after it, or never.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, open, serve, shownColumn } from '../support/browser.js';
import { documentOf, eventually, FULL } from './support.js';

const TOOLS = '/dist/x-pager.tools.min.js';
const TABLES = `<x-table src="/trees.csv"></x-table><x-table id="json" src="/trees.json"></x-table>
  <script>errors = []; addEventListener('load-error', () => errors.push(1), true)</script>`;
const browser = await launch();

async function visit(t, scripts) {
  const asked = [];
  const origin = await serve(async ({ pathname }, response) => {
    asked.push(pathname);
    if (pathname === '/') return documentOf(TABLES + scripts);
    if (pathname === '/trees.csv') response.end('name;height\nOak;20,5\nAsh;9');
    if (pathname === '/trees.json') response.end('[]');
    if (pathname === '/slow-tools.js') {
      await sleep(500);
      response.writeHead(302, { location: TOOLS }).end();
    }
  });
  const page = await open(browser, origin);
  t.after(() => page.close());
  return { page, asked };
}
const showsTrees = (page) => eventually(() => shownColumn(page), ['Oak', 'Ash']);

for (const how of ['', 'defer', 'async']) {
  test(`tools that come slowly by <script ${how}> are waited for, with no error`, async (t) => {
    const { page } = await visit(t, `${FULL}<script src="/slow-tools.js" ${how}></script>`);
    await showsTrees(page);
    assert.deepEqual([page.problems, await page.evaluate('errors')], [[], []]);
  });
}

test('with no tools the error names them, and only that table loads again when they come', async (t) => {
  const { page, asked } = await visit(t, FULL);
  const message = () => page.$eval('x-table', ({ error }) => error?.message ?? '');
  await eventually(
    async () => /import 'x-pager\/tools'.*x-pager\.tools\.min\.js/.test(await message()),
    true,
  );
  await page.addScriptTag({ url: TOOLS });
  await showsTrees(page);
  assert.deepEqual([await message(), asked.filter((path) => path === '/trees.json').length], ['', 1]);
});

test('the tools read CSV on a page with RequireJS', async (t) => {
  const amd = '<script>define = Object.assign(() => {}, { amd: {} })</script>';
  await showsTrees((await visit(t, `${amd}${FULL}<script src="${TOOLS}"></script>`)).page);
});
