import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { test } from 'node:test';
import { root, serve } from '../support/browser.js';
import { browser, runScript, site } from './site.js';
import { overflow, violations, visit } from './support.js';

const MANUAL_PAGES = readdirSync(new URL('docs/', root))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `manual/${name.replace(/md$/, 'html')}`);

/** Runs in the browser. Follows every link of the home page and the manual, and tells what is wrong with them. */
async function crawl(site) {
  const documents = new Map();
  const load = async (url) => {
    const reply = await fetch(url);
    return reply.ok && new DOMParser().parseFromString(await reply.text(), 'text/html');
  };
  const broken = [];
  const pages = new Set([site]);
  for (const from of pages) {
    if (!documents.has(from)) documents.set(from, await load(from));
    for (const link of documents.get(from).querySelectorAll('[href], [src]')) {
      const written = link.getAttribute('href') ?? link.getAttribute('src');
      if (written.startsWith('data:') || (link.matches('a') && /^(https?|mailto):/.test(written))) continue;
      const [url, anchor] = new URL(written, from).href.split('#');
      if (url.startsWith(site) && !documents.has(url)) documents.set(url, await load(url));
      const found = documents.get(url);
      if (!found || (anchor && !found.getElementById(decodeURIComponent(anchor))))
        broken.push(`${from.slice(site.length)}: ${written}`);
      else if (link.matches('a') && url.startsWith(`${site}manual/`)) pages.add(url);
    }
  }
  return { broken, reached: [...pages].map((url) => url.slice(site.length)) };
}

async function expectSoundLinks(t, site) {
  const page = await visit(t, browser, `${site}manual/`);
  assert.ok(await page.$eval('main img', (image) => image.naturalWidth > 0));
  assert.deepEqual(page.problems, []);
  const { broken, reached } = await page.evaluate(crawl, site);
  assert.deepEqual(broken, []);
  assert.deepEqual(
    MANUAL_PAGES.filter((path) => !reached.includes(path)),
    [],
  );
}

test('the server has every page of the manual, and no link in it is broken', (t) =>
  expectSoundLinks(t, site));

test('so has the static copy, under a sub-path', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'x-pager-manual-'));
  t.after(() => rmSync(folder, { recursive: true }));
  await runScript('scripts/build-demo.ts', join(folder, 'a/b'));
  const types = { '.css': 'text/css', '.html': 'text/html', '.js': 'text/javascript' };
  const origin = await serve(async ({ pathname }, response) => {
    const path = pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': types[extname(path)] ?? 'text/plain' }).end(body);
  });
  await expectSoundLinks(t, `${origin}/a/b/`);
});

test('every page of the manual passes axe and fits 320 px', async (t) => {
  const page = await visit(t, browser, undefined, 320);
  const found = [];
  for (const path of ['manual/', ...MANUAL_PAGES, 'manual/source/demo/server/routes.ts.html']) {
    await page.goto(site + path);
    if (await overflow(page)) found.push(`${path} is too wide`);
    found.push(...(await violations(page)).map((violation) => `${path} ${violation}`));
  }
  assert.deepEqual([...found, ...page.problems], []);
});

test('on a wide screen, the header leads to the manual, and its list to a page that passes axe', async (t) => {
  const page = await visit(t, browser, `${site}demo/cards.html`, 1280);
  for (const link of ['header a::-p-text(Manual)', '[aria-label=Manual] [href="tables.html"]'])
    await Promise.all([page.waitForNavigation(), page.click(link)]);
  assert.equal(await page.$eval('[aria-current=page]', (link) => link.href), `${site}manual/tables.html`);
  assert.deepEqual(await violations(page), []);
});

test('/manual leads to /manual/', async () => {
  assert.equal((await fetch(`${site}manual`)).url, `${site}manual/`);
});

for (const path of [
  'README.md',
  'docs/api.md',
  'manual/api.md',
  'manual/source/',
  'manual/source/package-lock.json.html',
  'manual/..%2fcities.json',
  'src/dialects/strapi.ts',
]) {
  test(`/${path} is not found`, async () => assert.equal((await fetch(site + path)).status, 404));
}
