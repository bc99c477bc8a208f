// A user's view of a list of trees in Chromium.
import assert from 'node:assert/strict';
import { launch, open, serve, shownColumn } from '../support/browser.js';

const browser = await launch();

const markup = (dialect, src) => `<!doctype html>
<script src="/dist/x-pager.min.js"></script>
<x-table server src="${src}" src-dialect="${dialect}">
  <x-filter><form>
    <input type="search" name="q">
    <select name="kind"><option></option><option>elm</option></select>
  </form></x-filter>
  <table><thead><tr>
    <th><x-sortable-th field="name">Name</x-sortable-th></th>
    <th><x-sortable-th field="kind, name">Kind</x-sortable-th></th>
  </tr></thead></table>
  <x-pager summary page-sizes="10 25"></x-pager>
</x-table>`;

const pages = [];
const origin = await serve((url) => pages[url.pathname.slice(1)]);

/** The address of a page whose table reads this API. */
export const apiPage = (dialect, src) => `${origin}/${pages.push(markup(dialect, src)) - 1}`;

/** Opens a list for the length of a test. `requests` gathers what it fetches, and `loads` counts whole pages. */
export async function visit(context, url) {
  const page = await open(browser);
  context.after(() => page.close());
  const list = {
    page,
    requests: [],
    loads: 0,
    query: () => decodeURIComponent(new URL(page.url()).search),
    names: () => shownColumn(page),
    summary: () => page.$eval('x-pager >>> [part~=summary]', (summary) => summary.textContent.trim()),
    has: async (part) => !!(await page.$(`x-pager >>> a[href][part~=${part}]`)),
    turn: (part) => list.click(`x-pager >>> a[part~=${part}]`),
    sortBy: (field) => list.click(`x-sortable-th[field="${field}"] >>> a`),
    click: (selector) => list.after(() => page.click(selector)),
    choose: (selector, value) => list.after(() => page.select(selector, value)),
    search: (text) => list.after(() => page.focus('[name=q]').then(() => page.keyboard.sendCharacter(text))),
    back: () => list.after(() => page.evaluate(() => history.back())),

    /** Does something, and waits for the rows that it leads to. An error in their place fails the test. */
    async after(action) {
      await page.evaluate(() => delete window.outcome);
      await action();
      const outcome = await page.waitForFunction(() => window.outcome);
      assert.equal(await outcome.jsonValue(), 'rows');
    },

    async expect(trees, summary) {
      assert.deepEqual(await list.names(), namesOf(trees));
      if (summary) assert.equal(await list.summary(), summary);
    },

    /** The names on each page, from this one on, by Next or Previous. */
    async walk(part) {
      const seen = [await list.names()];
      while (await list.has(part)) {
        await list.turn(part);
        assert.ok(seen.push(await list.names()) < 100, 'The walk does not end.');
      }
      return seen;
    },
  };
  page.on('request', (request) => request.resourceType() === 'fetch' && list.requests.push(request.url()));
  page.on('domcontentloaded', () => list.loads++);
  await page.evaluateOnNewDocument(() => {
    addEventListener('rows-load', () => (window.outcome = 'rows'), true);
    addEventListener('load-error', ({ detail }) => (window.outcome = detail.error.message), true);
  });
  await list.after(async () => assert.equal((await page.goto(url)).status(), 200));
  return list;
}

export const namesOf = (trees) => trees.map((tree) => tree.name);
