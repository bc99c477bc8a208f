import { test } from 'node:test';
import { launch, open, serve } from '../support/browser.js';
import { click, documentOf, FULL, markupTable, shows, trees } from './support.js';

const browser = await launch();
const body = trees.map((name) => `<tr id="${name}"><td>${name}</td></tr>`).join('');
const origin = await serve(() => documentOf(`${FULL}<a id="link" href="#Fir">Fir</a>${markupTable(body)}`));
const FIRST = 'x-pager >>> [title="Page 1"]';

test('a link to a row leads to its page, a second time too, and Back returns', async () => {
  const page = await open(browser, origin);
  await click(page, '#link');
  await shows(page, '?page=3', ['Fir', 'Box'], 3);
  await page.goBack();
  await shows(page, '', ['Oak', 'Ash'], 1);
  await click(page, '#link');
  await shows(page, '?page=3', ['Fir', 'Box'], 3);
  await click(page, FIRST);
  await shows(page, '', ['Oak', 'Ash'], 1);
  await click(page, '#link');
  await shows(page, '?page=3', ['Fir', 'Box'], 3);
});

test('a reload keeps the page that the reader went to from the row', async () => {
  const page = await open(browser, `${origin}/#Fir`);
  await shows(page, '?page=3', ['Fir', 'Box'], 3);
  await click(page, FIRST);
  await page.reload();
  await shows(page, '', ['Oak', 'Ash'], 1);
});
