// A visitor whose troubles are recorded, and the checks that every page must pass.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { open } from '../support/browser.js';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Waits until every table has rows or an error, and every pager has been fitted to its room. */
export async function settled(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('x-table')].every(
      (table) => !table.loading && (table.error || table.querySelector('tbody, .card')),
    ),
  );
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Opens a tab for one test. `page.requests` gathers the URLs that it and its frames ask for. */
export async function visit(t, browser, url, width = 1200) {
  const page = await open(browser);
  t.after(() => page.close());
  page.requests = [];
  page.on('request', (request) => request.url().startsWith('data:') || page.requests.push(request.url()));
  await page.setViewport({ width, height: 800 });
  if (url) {
    await page.goto(url);
    await settled(page);
  }
  return page;
}

/** All that axe-core finds, in the light scheme and in the dark, as "scheme rule: selector". */
export async function violations(page, frame = page) {
  const found = [];
  await frame.evaluate(axeSource);
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    // Frames are checked on their own. Only colours differ in the dark.
    const options =
      value === 'light'
        ? { rules: { 'target-size': { enabled: true } } }
        : { runOnly: ['color-contrast', 'link-in-text-block'] };
    const results = await frame.evaluate(
      async (options) => (await window.axe.run({ ...options, iframes: false })).violations,
      options,
    );
    found.push(...results.flatMap(({ id, nodes }) => nodes.map((node) => `${value} ${id}: ${node.target}`)));
  }
  return found;
}

/** How far the page, or any example in it, reaches past its side. */
export const overflow = (page) =>
  page.$$eval('html, .example, .playground, main > x-table', (boxes) =>
    Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth)),
  );
