import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { DIALECT_FILES } from '../../dist/core/dialect-files.js';
import { launch, open, root, serve, shownColumn } from '../support/browser.js';

const browser = await launch();
let body = '';
let requests = [];
const origin = await serve((url) => {
  if (url.pathname === '/file.json') return '{ "items": [500] }';
  if (url.pathname !== '/api') return `<!doctype html><meta charset="utf-8"><body>${body}`;
  requests.push(decodeURIComponent(url.search));
  return JSON.stringify({ docs: [{ name: 'Oslo' }], totalDocs: 1 });
});
const page = await open(browser);

const LIBRARY = '<script src="/dist/x-pager.min.js"></script>';
const script = (name) => `<script src="/dist/dialects/${name}.min.js"></script>`;
const TABLE = '<x-table server src="/api" src-dialect="payload"></x-table>';
const PAGER = '<x-pager dialect="json-server-1" total="30"></x-pager>';

async function show(html) {
  body = html;
  requests = [];
  page.problems.length = 0;
  await page.goto(origin);
}

async function expectRows() {
  await page.waitForSelector('x-table td');
  assert.deepEqual(await shownColumn(page), ['Oslo']);
  assert.deepEqual(requests, ['?page=1&limit=10']);
}

const nextQuery = () => page.$eval('x-pager >>> [part~=next]', (link) => link.search);

async function bundled(...entries) {
  const contents = entries.map((entry) => `import '${entry}';`).join('');
  const stdin = { contents, resolveDir: fileURLToPath(root) };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, minify: true });
  return `<script type="module">${outputFiles[0].text}</script>`;
}

for (const [how, html] of Object.entries({
  'by script tag, before the library': script('payload') + LIBRARY + TABLE,
  'by script tag, after the library and the table': LIBRARY + TABLE + script('payload'),
  'by import, before the library': TABLE + (await bundled('x-pager/dialects/payload', 'x-pager')),
  'by import, after the library': TABLE + (await bundled('x-pager', 'x-pager/dialects/payload')),
})) {
  test(`a dialect loads ${how}`, async () => {
    await show(html);
    await expectRows();
    assert.deepEqual(page.problems, []);
  });
}

test('a table whose dialect is not loaded asks for nothing, names the line to add, and starts when it comes', async () => {
  await show(LIBRARY + TABLE);
  const message = await page.waitForFunction(() => document.querySelector('x-table').error?.message);
  assert.match(await message.jsonValue(), /import 'x-pager\/dialects\/payload'/);
  assert.match(page.problems.join(), /dist\/dialects\/payload\.min\.js/);
  assert.deepEqual(requests, []);

  await page.addScriptTag({ url: '/dist/dialects/payload.min.js' });
  await expectRows();
});

test("the links script follows a page's dialect that loads later", async () => {
  await show(LIBRARY.replace('.min', '.links.min') + PAGER);
  assert.match(page.problems.join(), /"json-server-1" is not loaded/);
  await page.addScriptTag({ url: '/dist/dialects/json-server-1.min.js' });
  assert.equal(await nextQuery(), '?_page=2');
});

test("a site's dialect may be chosen before its script has run", async () => {
  const chosen = `<script>XPager.configure({ dialect: 'json-server-1' })</script>`;
  await show(LIBRARY + chosen + '<x-pager total="30"></x-pager>' + script('json-server-1'));
  assert.equal(await nextQuery(), '?_page=2');
  assert.deepEqual(page.problems, []);
});

test('every script file is in dialects under its own name, and none mistakes a whole file for one page', async () => {
  await show(DIALECT_FILES.map(script).join('') + LIBRARY + '<x-table src="/file.json"></x-table>');
  const missing = await page.evaluate(
    (names) => names.filter((name) => !window.XPager.dialects[name]),
    DIALECT_FILES,
  );
  assert.deepEqual(missing, []);
  await page.waitForSelector('x-table td');
  assert.deepEqual(page.problems, []);
});
