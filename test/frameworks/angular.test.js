import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch, open } from '../support/browser.js';
import { setUpProject } from './project.js';
import { NEXT, shows, testExample, views } from './support.js';

const project = setUpProject('angular');
// Only in development does Angular report an unknown element, or a value that changed after it was checked.
const server = await project.serve('dev');
after(server.stop);
const browser = await launch();

/** Lit says so in every development build, for any element. */
const LIT_NOTICE = /^Lit is in dev mode/;

function noteWarnings(page) {
  page.on('console', (message) => {
    if (message.type() === 'warn' && !LIT_NOTICE.test(message.text())) page.problems.push(message.text());
  });
}

testExample('Angular', {
  browser,
  url: `${server.origin}/`,
  routerQuery: () => document.querySelector('output').textContent.slice(1),
  prepare: noteWarnings,
  correctsPage: true,
});

test('Angular: a reload keeps the page and the sort, and the server has reported nothing', async () => {
  const page = await open(browser);
  noteWarnings(page);
  await page.goto(`${server.origin}/?sort=-price`);
  await page.locator(NEXT).click();
  await shows(page, views.dearestSecond);
  await page.reload();
  await shows(page, views.dearestSecond);
  assert.deepEqual([...page.problems, ...server.errors], []);
});

test('Angular: the example builds for production with no warning', () =>
  assert.doesNotMatch(project.run('build'), /warning/i));
