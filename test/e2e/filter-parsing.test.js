// What only a page that the browser parses as it arrives can show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, serve } from '../support/browser.js';

const START = '<!doctype html><script src="/dist/x-pager.min.js"></script>';
const TABLE = '<table><tr><th>Name<tr><td>Oak</table>';
const NOTE_BOX = `<script>hadBox = Boolean(document.querySelector('x-filter').shadowRoot.querySelector('input'))</script>`;
const PAGES = {
  '/empty': `<x-table><x-filter></x-filter>${TABLE}</x-table>`,
  '/late': `<x-table><x-filter>${NOTE_BOX}<input name="q"></x-filter>${TABLE}</x-table>`,
  '/nested': `<form method="post">
    <x-table><x-filter><form><input name="q"></form></x-filter>${TABLE}</x-table>
    <p><button>Save</button></p>
  </form>`,
};

const origin = await serve(({ pathname }) => START + PAGES[pathname]);
const browser = await launch();

test('an empty filter draws its box when the script comes first', async () => {
  const page = await open(browser, `${origin}/empty?q=oak`);
  assert.equal(await page.$eval('x-filter >>> input', ({ value }) => value), 'oak');
});

test('no box is drawn while the parser is yet to reach the controls', async () => {
  const page = await open(browser, `${origin}/late`);
  assert.equal(await page.evaluate('hadBox'), false);
});

test('a nested form that cuts off a button gets a message', async () => {
  const page = await open(browser, `${origin}/nested`);
  assert.equal(await page.$eval('button', ({ form }) => form), null);
  assert.match(page.problems.join(), /remove the inner <form>/);
});
