// x-pager.css in a whole page, with the markup script deferred as the README has it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch, serve } from '../support/browser.js';
import { settled, violations, visit } from './support.js';

const CITIES = ['Tokyo', 'New York', 'San Francisco', 'Edinburgh'];
const JOBS = ['Accountant', 'Software Engineer', 'Junior Technical Author'];
const valuesOf = (at) => [
  `Person ${at}`,
  at === 40 ? 'Chief Executive Officer (CEO)' : JOBS[at % 3],
  20 + (at % 45),
  `$${(9000 * (at + 1)).toLocaleString('en')}`,
  ...Array.from({ length: 13 }, (_, column) => CITIES[(at + column) % 4]),
];

function pageOf(count) {
  const line = (tag, values) =>
    `<tr>${values
      .slice(0, count)
      .map((value) => `<${tag}>${value}`)
      .join('')}`;
  const names = valuesOf(0).map((_, at) => `Field ${at + 1}`);
  const rows = Array.from({ length: 57 }, (_, at) => line('td', valuesOf(at))).join('');
  return `<!doctype html><html lang="en"><title>Staff</title><link rel="stylesheet" href="/dist/x-pager.css">
    <style>:root { color-scheme: light dark; font-family: sans-serif; background: Canvas }</style>
    <main><h1>Staff</h1><x-table sortable default-sort="${count === 4 ? '' : 'field-1'}"><x-filter></x-filter>
    <table><thead>${line('th', names)}<tbody>${rows}</table><x-pager summary></x-pager></x-table>
    <p style="height: 20em">After</p></main>`;
}

const browser = await launch();
const origin = await serve(({ pathname }) => pageOf(Number(pathname.slice(1))));

for (const [count, width] of [
  [6, 900],
  [4, 1280],
  [17, 1280],
  [4, 412],
  [6, 320],
]) {
  test(`${count} columns at ${width} px shift by less than 0.01 when the script comes`, async (t) => {
    const page = await visit(t, browser, undefined, width);
    await page.goto(`${origin}/${count}`);
    await page.evaluate(() => {
      // The wait for the script is paused, so that a slow machine cannot outlast it.
      document.getAnimations().forEach((animation) => animation.pause());
      window.shift = 0;
      const add = (list) => list.getEntries().forEach(({ value }) => (window.shift += value));
      new PerformanceObserver(add).observe({ type: 'layout-shift' });
    });
    await settled(page);
    await page.addScriptTag({ url: '/dist/x-pager.markup.min.js' });
    await page.waitForSelector('th[style]');
    await settled(page);
    await settled(page);
    const shift = await page.evaluate('shift');
    assert.ok(shift < 0.01, `The page shifts by ${shift}.`);
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
  });
}

test('a wide, sorted table passes axe, light and dark, and lines up every number on paper', async (t) => {
  const page = await visit(t, browser, `${origin}/17`);
  await page.addScriptTag({ url: '/dist/x-pager.markup.min.js' });
  await page.waitForSelector('[data-x-wide]');
  assert.deepEqual(await violations(page), []);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMediaType('print');
  await page.waitForFunction(() =>
    [...document.querySelectorAll('td:nth-child(4)')].every(
      (it) => getComputedStyle(it).textAlign === 'right',
    ),
  );
});
