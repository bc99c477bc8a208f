import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { launch, open, root, serve, shownColumn } from '../support/browser.js';
import { install, pack, run, tool } from './support.js';

// The git URL installs the last commit, which npm builds for itself.
const projects = { 'npm pack': install(pack()), 'a git URL': install(`git+${root.href}`) };
const browser = await launch();

/** Opens page 2 of the five cities, and clicks Next. */
async function assertPages(t, markup, script) {
  const origin = await serve((url, response) =>
    url.pathname === '/app.js'
      ? response.setHeader('content-type', 'text/javascript').end(script)
      : `<!doctype html><html lang="de"><body>${markup}<script src="/app.js"></script>`,
  );
  const page = await open(browser, `${origin}/?page=2`);
  t.after(() => page.close());
  await page.waitForSelector('>>> a[rel=next][href]');
  assert.deepEqual(await shownColumn(page), ['Celle', 'Dessau']);
  await page.click('>>> a[rel=next]');
  await page.waitForSelector('td::-p-text(Essen)', { visible: true });
  assert.deepEqual(await shownColumn(page), ['Essen']);
  assert.equal(page.url(), `${origin}/?page=3`);
  assert.deepEqual(page.problems, []);
  return page;
}

for (const [source, project] of Object.entries(projects)) {
  cpSync(new URL('project', import.meta.url), project, { recursive: true });

  test(`from ${source}, a strict TypeScript project compiles with skipLibCheck off`, () =>
    void run(project, tool('tsc')));

  test(`from ${source}, a bundled app pages a list, with events and a locale`, async (t) => {
    const options = { absWorkingDir: project, entryPoints: ['app.ts'], bundle: true, write: false };
    const page = await assertPages(t, '', (await build(options)).outputFiles[0].text);
    assert.equal(await page.title(), 'Page 3');
    assert.match(await page.$eval('>>> [aria-current]', (link) => link.title), /^Seite 3/);
  });

  test(`from ${source}, the script-tag bundle pages a table`, async (t) => {
    const rows = ['Aachen', 'Bonn', 'Celle', 'Dessau', 'Essen'].map((name) => `<tr><td>${name}`).join('');
    const markup = `<x-table page-size="2"><table>${rows}</table><x-pager></x-pager></x-table>`;
    await assertPages(t, markup, readFileSync(join(project, 'node_modules/x-pager/dist/x-pager.min.js')));
  });
}
