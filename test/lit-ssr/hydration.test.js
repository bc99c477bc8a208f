// How the elements take over what `@lit-labs/ssr` drew.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { html, LitElement } from 'lit';
import { click, eventually, NEXT } from '../e2e/support.js';
import { launch, open, root, serve, shownColumn } from '../support/browser.js';
import { serverHtml } from './support.js';

const SUPPORT = "import '@lit-labs/ssr-client/lit-element-hydrate-support.js';";
const LIBRARY = "import 'x-pager'; import 'x-pager/tools';";

/** An app that is defined alike on both sides. */
function defineApp(LitElement, html) {
  customElements.define(
    'my-app',
    class extends LitElement {
      render() {
        return html`<x-table server navigation="none" .url=${'/'}></x-table
          ><x-pager navigation="push" .url=${'/?page=2'} .total=${95}></x-pager>`;
      }
    },
  );
}
defineApp(LitElement, html);

async function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(root) };
  return (await build({ stdin, bundle: true, write: false })).outputFiles[0].text;
}
const APP = `import { LitElement, html } from 'lit'; (${defineApp})(LitElement, html);`;
const scripts = {
  '/hydrate.js': await bundle(SUPPORT + LIBRARY + APP),
  '/plain.js': await bundle(LIBRARY),
  '/de.js': await bundle("import 'x-pager/locales/de';"),
};

let body;
const origin = await serve(({ pathname }, response) =>
  scripts[pathname]
    ? response.setHeader('content-type', 'text/javascript').end(scripts[pathname])
    : `<!doctype html>${body}`,
);
const browser = await launch();

async function visit(t, markup, before = '') {
  body = before + serverHtml(markup);
  const page = await open(browser, `${origin}/?page=2`);
  t.after(() => page.close());
  return page;
}

const settle = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const links = (page) => page.$$eval('>>> a', (all) => all.map((link) => `${link.title} ${link.href}`));
const current = (page) => page.$eval('>>> [aria-current]', (link) => link.textContent);

/** Loads the script, and checks that every link on the page afterwards is one that the server sent. */
async function load(page, script) {
  await page.$$eval('>>> a', (all) => all.forEach((link) => (link.isFromServer = true)));
  await page.addScriptTag({ url: script });
  await settle(page);
  assert.ok(await page.$$eval('>>> a', (all) => all.length > 0 && all.every((link) => link.isFromServer)));
  assert.deepEqual(page.problems, []);
}

const pager = (more = '') => `<x-pager url="/?page=2" total="95" navigation="push" ${more}></x-pager>`;

for (const script of ['/hydrate.js', '/plain.js'])
  describe(`with ${script}`, () => {
    for (const options of [
      ...['elided', 'fixed', 'adaptive', 'compact', 'simple'].map((mode) => `mode="${mode}"`),
      'summary first-last jump page-sizes="10 25"',
      'view="bootstrap5"',
    ])
      it(`a pager keeps its links and the focus, and then pages: ${options}`, async (t) => {
        const page = await visit(t, pager(options));
        const drawn = await links(page);
        await page.focus(NEXT);
        await load(page, script);
        assert.deepEqual(await links(page), drawn);
        await page.keyboard.press('Enter');
        await page.waitForSelector('>>> a[rel=next][href$="page=4"]');
        assert.deepEqual(page.problems, []);
      });

    it('a narrow pager sheds numbers', async (t) => {
      const page = await visit(t, pager('style="width:300px"'));
      const drawn = await links(page);
      await load(page, script);
      assert.ok((await links(page)).length < drawn.length);
    });

    it("a pager whose url was only a property follows the browser's", async (t) => {
      const page = await visit(t, html`<x-pager .url=${'/other?page=5'} mode="simple" total="95"></x-pager>`);
      await load(page, script);
      assert.deepEqual(await links(page), [`Previous ${origin}/`, `Next ${origin}/?page=3`]);
    });

    it('a pager keeps its language until the locale loads', async (t) => {
      const page = await visit(t, pager('lang="de" summary'));
      const drawn = await links(page);
      assert.match(drawn[0], /^Zurück/);
      for (const file of [script, '/de.js']) {
        await load(page, file);
        assert.deepEqual(await links(page), drawn);
      }
    });

    it('a header that had no sign shows one once it sorts', async (t) => {
      const page = await visit(
        t,
        '<x-sortable-th url="/" navigation="push" field="a" unsorted-indicator="">A</x-sortable-th>',
      );
      await load(page, script);
      await click(page, '>>> a');
      await eventually(() => page.$eval('>>> [part=indicator]', (sign) => sign.textContent), '▲');
    });

    const TABLE = `<x-table url="/" page-size="2"><x-filter></x-filter><x-export></x-export><x-total field="n"></x-total>
      <table><thead><tr><th><x-selection name="id"></x-selection></th><th><x-sortable-th field="n">N</x-sortable-th></th></tr></thead>
      <tbody>${[3, 1, 2].map((n) => `<tr><td><input type="checkbox" value="${n}"></td><td>${n}</td></tr>`).join('')}</tbody></table>
      <x-pager total="3"></x-pager></x-table>`;

    for (const [when, before] of [
      ['after the page', ''],
      ['before the elements are parsed', `<script src="${script}"></script>`],
    ])
      it(`a table, its filter and its tools work, with the script ${when}`, async (t) => {
        const page = await visit(t, TABLE, before);
        if (!before) await load(page, script);
        await eventually(() => shownColumn(page, 1), ['3', '1']);
        const count = async (selector) => (await page.$$(`>>> ${selector}`)).length;
        assert.deepEqual(
          await Promise.all(['nav', '[part=search]', 'button', '[part=checkbox]'].map(count)),
          [1, 1, 1, 1],
        );
        assert.equal(await page.$eval('x-total', (total) => total.value), 6);
        await click(page, 'x-sortable-th >>> a');
        await eventually(() => shownColumn(page, 1), ['1', '2']);
        await click(page, '[value="2"]');
        assert.deepEqual(await page.$eval('x-selection', ({ values }) => values), ['2']);
        await click(page, '>>> [part=checkbox]');
        assert.deepEqual(await page.$eval('x-selection', ({ values }) => values), ['2', '1']);
        await page.type('>>> [part=search]', '3');
        await eventually(() => shownColumn(page, 1), ['3']);
        assert.deepEqual(page.problems, []);
      });
  });

it('hydration changes nothing in a pager that draws the same', async (t) => {
  const page = await visit(t, pager('summary'));
  await page.$eval('x-pager', ({ shadowRoot }) => {
    window.changes = 0;
    new MutationObserver(() => window.changes++).observe(shadowRoot, { subtree: true, childList: true });
  });
  await load(page, '/hydrate.js');
  assert.equal(await page.evaluate(() => window.changes), 0);
});

it("a pager in an app's shadow root waits for its properties", async (t) => {
  const page = await visit(t, '<my-app></my-app>');
  const drawn = await links(page);
  await load(page, '/hydrate.js');
  assert.deepEqual(await links(page), drawn);
  await click(page, `my-app >>> ${NEXT}`);
  await eventually(() => current(page), '3');
});

it('the minified script takes over too', async (t) => {
  const page = await visit(t, pager());
  const drawn = await links(page);
  await load(page, '/dist/x-pager.min.js');
  assert.deepEqual(await links(page), drawn);
});

it('markup that arrives by innerHTML draws once', async (t) => {
  const page = await visit(t, '<main></main>', '<script src="/hydrate.js"></script>');
  await page.$eval('main', (main, markup) => (main.innerHTML = markup), serverHtml('<x-filter></x-filter>'));
  await eventually(async () => (await page.$$('>>> input')).length, 1);
});

it('with scripts off the links work, and the fields that cannot are hidden', async (t) => {
  const page = await visit(t, pager('jump'));
  await page.setJavaScriptEnabled(false);
  await page.reload();
  assert.equal(await (await page.$('>>> input')).isVisible(), false);
  await Promise.all([page.waitForNavigation(), page.click(NEXT)]);
  assert.equal(page.url(), `${origin}/?page=3`);
});
