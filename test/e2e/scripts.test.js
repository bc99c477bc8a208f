// The script tags add up, in any order.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, serve, shownColumn } from '../support/browser.js';

const HEAD = '<thead><tr><th data-field="name">City<th data-field="people">People';
const ROWS = '<tbody><tr><td>Bonn<td>310<tr><td>Celle<td>70<tr><td>Essen<td>580<tr><td>Total<td>960';
const MARKUP = `<x-table id="markup" page-size="2"><table>${HEAD}${ROWS}</table><x-pager></x-pager></x-table>`;
const API = `<x-table id="api" server src="/api" param-prefix="a"><table>${HEAD}</table></x-table>`;

const browser = await launch();

async function openWith(t, names, markup) {
  const scripts = names.map((name) => `<script src="/dist/x-pager${name}.min.js" defer></script>`);
  const origin = await serve((url, response) =>
    url.pathname === '/api'
      ? response.setHeader('content-type', 'application/json').end('{"rows":[{"name":"Ulm"}],"total":1}')
      : `<!doctype html><html lang="en">${scripts.join('')}${markup}`,
  );
  const page = await open(browser, origin);
  t.after(() => page.close());
  return page;
}

for (const names of [
  ['.markup', '.api'],
  ['.api', '.links', '.markup', '.markup'],
  ['.links', '.html', ''],
  ['', '.api'],
]) {
  test(`${names.map((name) => `x-pager${name}`).join(', ')} page markup and an API`, async (t) => {
    const page = await openWith(t, names, MARKUP + API);
    await page.waitForSelector('td::-p-text(Ulm)');
    await page.click('#markup x-pager >>> a[rel=next]');
    await page.waitForSelector('td::-p-text(Essen)', { visible: true });
    assert.equal((await shownColumn(page, 0, '#markup'))[0], 'Essen');
    assert.deepEqual(page.problems, []);
  });
}

test('the markup script guesses nothing, and the main script after it brings the guesses for the tools', async (t) => {
  const alone = await openWith(t, ['.markup'], MARKUP);
  await alone.waitForFunction('markup.matchCount === 4');

  const withTotal = MARKUP.replace('</table>', '</table><x-total field="people"></x-total>');
  const page = await openWith(t, ['.markup', '', '.tools'], withTotal);
  await page.waitForFunction('markup.matchCount === 3');
  await page.waitForSelector('x-total >>> ::-p-text(960)');
  assert.deepEqual(page.problems, []);
});

test('the tools script says that it needs the main script, and not a part', async (t) => {
  const page = await openWith(t, ['.markup', '.tools'], MARKUP);
  assert.match(page.problems.join(), /Load x-pager\.min\.js before x-pager\.tools\.min\.js/);
});
