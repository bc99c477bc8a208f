import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, serve } from '../support/browser.js';
import { click, documentOf, eventually, FULL, NEXT, shows, SORT, trees } from './support.js';

const SCRIPTS = `${FULL}<script src="/dist/x-pager.tools.min.js"></script>`;
const row = (name) => `<tr><td>${name}<td><input type="checkbox" name="id" value="${name}">`;
const LIST = `<form><x-table sortable page-size="2">
  <table><thead><tr><th>Name<th><x-selection name="id"></x-selection><tbody>${trees.map(row).join('')}</table>
  <x-pager></x-pager>
</x-table></form>`;
// With this listener, the page is kept out of the back/forward cache.
const UNCACHED = `<script>addEventListener('unload', () => {})</script>`;

const pages = { '/before': SCRIPTS + LIST, '/after': LIST + SCRIPTS, '/away': '<p>Away' };
const browser = await launch();
const origin = await serve((url, response) => {
  response.setHeader('cache-control', 'no-cache');
  return documentOf(pages[url.pathname] + UNCACHED);
});

/** The ticks and the count. Read them before the form, since to gather its data would mend the count. */
const read = (page) =>
  page.evaluate(() => ({
    ticks: [...document.querySelectorAll('td :checked')].map((box) => box.value).sort(),
    count: document.querySelector('x-selection').shadowRoot.querySelector('[part=count]')?.textContent,
  }));
const posted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll('id').sort());

async function leaveAndComeBack(page) {
  await page.evaluate(() => (window.isFirstVisit = true));
  await page.goto(`${origin}/away`);
  await page.goBack();
  assert.equal(await page.evaluate(() => window.isFirstVisit), undefined);
}

for (const path of ['/before', '/after']) {
  test(`ticks that the browser restores are counted and posted, with the scripts ${path.slice(1)} the list`, async () => {
    const page = await open(browser, origin + path);
    await click(page, '[value=Ash]');
    await leaveAndComeBack(page);
    await eventually(() => read(page), { ticks: ['Ash'], count: '1 selected' });
    assert.deepEqual(await posted(page), ['Ash']);
  });

  test(`no other row gets the tick of one that had moved, with the scripts ${path.slice(1)} the list`, async () => {
    const page = await open(browser, origin + path);
    await click(page, '[value=Oak]');
    await click(page, SORT);
    await click(page, '[value=Box]');
    await click(page, NEXT);
    await shows(page, '?sort=name&page=2', ['Elm', 'Fir'], 2);
    await click(page, '[value=Elm]');
    await leaveAndComeBack(page);
    await shows(page, '?sort=name&page=2', ['Elm', 'Fir'], 2);
    await eventually(() => read(page), { ticks: ['Box', 'Elm', 'Oak'], count: '3 selected' });
    assert.deepEqual(await posted(page), ['Box', 'Elm', 'Oak']);
  });
}
