import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, open, serve } from '../support/browser.js';
import {
  click,
  documentOf,
  eventually,
  FULL,
  LINKS,
  markupTable,
  pageAndSort,
  serverTable,
  trees,
} from './support.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html x-pager";

const fromFile = (src) => `<x-table src="${src}" sortable page-size="2"><x-pager></x-pager></x-table>`;
const everyOption = (view) =>
  `<x-pager total="6" page-size="2" first-last summary page-sizes="2 4" jump view="${view}"></x-pager>`;

const pages = {
  markup: () => FULL + markupTable() + everyOption('default') + everyOption('bootstrap5'),
  json: () => FULL + fromFile('/trees.json'),
  links: async (url) => LINKS + (await serverTable(url)),
  swap: async (url) =>
    `${FULL}<x-table server id="trees" total="6" page-size="2" navigation="push">${await serverTable(url)}</x-table>`,
  twice: () => LINKS + FULL + markupTable(),
  error: () => FULL + fromFile('/flaky.json'),
  inline: () => '<p style="color: red">Refused</p>',
};

let isDown = true;
const browser = await launch();
const origin = await serve(async (url, response) => {
  if (url.pathname === '/flaky.json' && isDown) return 'Please log in.';
  if (url.pathname.endsWith('.json')) {
    const json = JSON.stringify(trees.map((name) => ({ name })));
    return response.setHeader('content-type', 'application/json').end(json);
  }
  // Each copy of Lit makes its own policy.
  response.setHeader(
    'content-security-policy',
    POLICY + (url.pathname === '/twice' ? " 'allow-duplicates'" : ''),
  );
  return documentOf(await pages[url.pathname.slice(1)](url));
});

/** Opens a page under the policy. `page.violations` gathers what the browser refuses, in any document. */
async function openStrict(name) {
  const page = await open(browser);
  page.violations = [];
  await page.exposeFunction('noteViolation', (violation) => page.violations.push(violation));
  await page.evaluateOnNewDocument(() =>
    addEventListener('securitypolicyviolation', (event) => window.noteViolation(event.effectiveDirective)),
  );
  await page.goto(`${origin}/${name}`);
  return page;
}

async function assertClean(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  assert.deepEqual([...page.violations, ...page.problems], []);
  await page.close();
}

test('the policy is in force, and a violation is seen', async () => {
  const page = await openStrict('inline');
  await eventually(async () => page.violations, ['style-src-attr']);
  await assert.rejects(
    page.evaluate(() => (document.body.innerHTML = '<b>')),
    /TrustedHTML/,
  );
  await page.close();
});

const cases = {
  markup: 'a table in the page, with every pager option',
  json: 'a JSON file',
  links: 'the links bundle',
  swap: "the server's HTML, swapped in",
};
for (const [name, what] of Object.entries(cases)) {
  test(`no violation while loading, paging and sorting ${what}`, async () => {
    const page = await openStrict(name);
    await pageAndSort(page);
    await assertClean(page);
  });
}

test("a second copy of the library needs no more than 'allow-duplicates'", async () => {
  const page = await openStrict('twice');
  await pageAndSort(page);
  await assertClean(page);
});

test('the styles apply', async () => {
  const page = await openStrict('markup');
  assert.equal(await page.$eval('x-pager >>> ul', (list) => getComputedStyle(list).display), 'flex');
  assert.equal(await page.$eval('[aria-live]', (region) => region.offsetWidth), 1);
  await assertClean(page);
});

test('no violation while showing an error, and retrying', async () => {
  const page = await openStrict('error');
  await page.waitForSelector('x-table >>> [part=error]', { visible: true });
  isDown = false;
  await click(page, 'x-table >>> [part=retry]');
  await pageAndSort(page);
  await assertClean(page);
});
