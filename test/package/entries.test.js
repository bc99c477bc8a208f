// The entries that bring one part each, from a packed install, under two bundlers.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { launch, open, serve, shownColumn } from '../support/browser.js';
import { checkout, install, pack, run, tool } from './support.js';

const tarball = pack();
const project = install(tarball);
const browser = await launch();

const entries = ['table', 'tools'].flatMap((folder) =>
  readdirSync(join(checkout, 'src', folder))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.slice(0, -3)}`),
);

const bundlers = {
  async esbuild(input) {
    const { outputFiles } = await esbuild.build({ entryPoints: [input], bundle: true, write: false });
    return outputFiles[0].text;
  },
  async Vite(input) {
    const build = { write: false, minify: false, rollupOptions: { input } };
    const { output } = await vite.build({ root: project, configFile: false, logLevel: 'error', build });
    return output[0].code;
  },
};

const CITIES = ['Aachen', 'Bonn', 'Celle', 'Dessau', 'Essen'].map((name, at) => ({ name, people: at + 1 }));
const pageOf = (url) => CITIES.slice((url.searchParams.get('page') ?? 1) * 2 - 2).slice(0, 2);
const markupOf = (rows) => rows.map(({ name, people }) => `<tr><td>${name}<td>${people}`).join('');
const tableOf = (options, rows = '', more = '') => `
  <x-table id="list" page-size="2" ${options}>
    <table><thead><tr><th data-field="name">City<th data-field="people">People<tbody>${rows}</table>
    <x-pager></x-pager>${more}
  </x-table>`;

const SOURCES = {
  'table/markup': () => tableOf('', markupOf(CITIES)),
  'table/rows': () => `${tableOf('')}<script>list.rows = ${JSON.stringify(CITIES)}</script>`,
  'table/file': () => tableOf('src="/cities.json"'),
  'table/api': () => tableOf('server src="/api"'),
  'table/html': (url) => tableOf('server total="5" navigation="push"', markupOf(pageOf(url))),
  'tools/csv': () => tableOf('src="/cities.csv"'),
};

async function openApp(t, bundle, imports, markup) {
  const input = join(project, 'entry.js');
  writeFileSync(input, imports.map((entry) => `import 'x-pager/${entry}';`).join('\n'));
  const script = await bundle(input);
  const origin = await serve((url, response) => {
    const send = (type, text) => response.setHeader('content-type', type).end(text);
    if (url.pathname === '/app.js') return send('text/javascript', script);
    if (url.pathname === '/cities.json') return send('application/json', JSON.stringify(CITIES));
    if (url.pathname === '/api')
      return send('application/json', JSON.stringify({ rows: pageOf(url), total: 5 }));
    if (url.pathname === '/cities.csv') {
      return send('text/csv', ['name,people', ...CITIES.map(Object.values)].join('\n'));
    }
    return `<!doctype html><html lang="en"><body>${markup(url)}<script type="module" src="/app.js"></script>`;
  });
  const page = await open(browser, `${origin}/?page=2`);
  t.after(() => page.close());
  return page;
}

for (const [name, bundle] of Object.entries(bundlers)) {
  for (const [entry, markup] of Object.entries(SOURCES)) {
    test(`under ${name}, x-pager/${entry} pages its rows in place`, async (t) => {
      const page = await openApp(t, bundle, [entry], markup);
      await page.waitForSelector('>>> a[rel=next][href]');
      assert.deepEqual(await shownColumn(page), ['Celle', 'Dessau']);
      await page.evaluate('window.isSamePage = true');
      await page.click('>>> a[rel=next]');
      await page.waitForSelector('td::-p-text(Essen)', { visible: true });
      assert.deepEqual(
        [await shownColumn(page), await page.evaluate('isSamePage'), page.problems],
        [['Essen'], true, []],
      );
    });
  }

  test(`under ${name}, a source, features and tools add up`, async (t) => {
    const rows = `${markupOf(CITIES)}<tr><td>Total<td>15`;
    const tools = '<x-total field="people"></x-total><x-export></x-export>';
    const markup = () => tableOf('stack', rows, tools).replace('<x-pager>', '<x-pager mode="more">');
    const imports = [
      'tools/total',
      'table/guesses',
      'table/markup',
      'table/more',
      'table/layout',
      'tools/export',
    ];
    const page = await openApp(t, bundle, imports, markup);
    await page.waitForSelector('x-total >>> ::-p-text(15)');
    await page.waitForSelector('x-export >>> button');
    await page.waitForSelector('td[data-x-label=City]');
    assert.deepEqual(await shownColumn(page), ['Aachen', 'Bonn', 'Celle', 'Dessau', 'Total']);
    assert.deepEqual(page.problems, []);
  });
}

for (const [loaded, markup, missing] of [
  ['table/api', SOURCES['table/markup'], 'table/markup'],
  ['table/markup', SOURCES['table/rows'], 'table/rows'],
  ['table/markup', SOURCES['table/file'], 'table/file'],
  ['table/markup', SOURCES['table/api'], 'table/api'],
  ['table/markup', SOURCES['table/html'], 'table/html'],
  ['table/markup', () => tableOf('sticky', markupOf(CITIES)), 'table/layout'],
  ['table/markup', () => tableOf('spans="split"', markupOf(CITIES)), 'table/spans'],
  ['table/markup', () => tableOf('', markupOf(CITIES), '<x-pager mode="more"></x-pager>'), 'table/more'],
  ['table/markup', () => tableOf('', markupOf(CITIES), '<x-export></x-export>'), 'tools/export'],
]) {
  test(`a page that needs x-pager/${missing} is told to import it`, async (t) => {
    const page = await openApp(t, bundlers.esbuild, [loaded], markup);
    const isTold = () => page.problems.some((message) => message.includes(`import 'x-pager/${missing}'`));
    for (let tries = 0; !isTold() && tries < 100; tries++) await new Promise((done) => setTimeout(done, 50));
    assert.ok(isTold(), page.problems.join('\n'));
  });
}

test('the types of each entry resolve under each module resolution', () => {
  const options = ['--no-definitely-typed', '--ignore-rules', 'cjs-resolves-to-esm'];
  run(checkout, tool('attw'), tarball, ...options, '--entrypoints', ...entries.map((entry) => `./${entry}`));
});

test('each entry imports in plain Node', () => {
  for (const entry of entries) {
    run(project, process.execPath, '--input-type=module', '-e', `import 'x-pager/${entry}';`);
  }
});
