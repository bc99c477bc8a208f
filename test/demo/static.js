import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { test } from 'node:test';
import { serve } from '../support/browser.js';
import { browser, PAGES, runScript } from './site.js';
import { settled, violations, visit } from './support.js';

const BASE = '/some/where/';
const TYPES = { '.css': 'text/css', '.html': 'text/html', '.js': 'text/javascript' };

/** A plain file host, with the folder under a sub-path and nothing anywhere else. */
const host = (folder) =>
  serve(async ({ pathname }, response) => {
    const path = pathname.slice(BASE.length).replace(/(^|\/)$/, '$1index.html');
    const body = pathname.startsWith(BASE) && (await readFile(join(folder, path)).catch(() => undefined));
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' });
    response.end(body || undefined);
  });

test('the static copy, under a sub-path', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'x-pager-site-'));
  t.after(() => rmSync(folder, { recursive: true }));
  await runScript('scripts/build-demo.ts', folder);
  const site = (await host(folder)) + BASE;

  for (const path of [...PAGES, 'cities/']) {
    const needsServer = path === 'demo/api.html' || path === 'cities/';

    await t.test(`${path} ${needsServer ? 'says that it needs the server' : 'pages'}`, async (t) => {
      const page = await visit(t, browser, site + path);
      if (needsServer) {
        assert.match(await page.$eval('main', (main) => main.innerText), /needs? the demo’s server/);
        assert.deepEqual(await violations(page), []);
      } else {
        await page.click('main >>> a[href$="page=2"]');
        await page.waitForFunction(() => location.search.endsWith('page=2'));
        for (const frame of page.frames()) await settled(frame);
      }
      const links = await page.$$eval('header a', (all) => all.map((link) => link.href));
      assert.deepEqual(
        [page.url(), ...page.requests, ...links].filter((url) => !url.startsWith(site)),
        [],
      );
      assert.deepEqual(page.problems, []);
    });
  }

  await t.test('is not written into a folder that has files', async () => {
    await assert.rejects(runScript('scripts/build-demo.ts', folder), /must be new or empty/);
  });
});
