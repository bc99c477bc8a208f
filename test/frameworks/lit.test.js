import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch, open } from '../support/browser.js';
import { setUpProject } from './project.js';
import { eventually, NEXT, PRICE, shows, travel, views } from './support.js';

const project = setUpProject('lit');
project.run('build');
const server = await project.serve('start');
after(server.stop);
const browser = await launch();

async function search(page) {
  await page.focus('[name=q]');
  await page.keyboard.sendCharacter('77');
  await page.keyboard.press('Enter');
}

test('Lit SSR: page, sort, search and Back stay in one document, and a reload keeps the list', async () => {
  const page = await open(browser);
  page.on('console', (message) => page.problems.push(message.text()));
  await page.goto(server.origin);
  await page.evaluate(() => (window.isFirstLoad = true));
  await shows(page, views.start);
  for (const [step, view] of [
    [() => page.locator(NEXT).click(), views.second],
    [() => search(page), views.found],
    [() => travel(page, -1), views.second],
    [() => page.locator(PRICE).click(), views.cheapest],
    [() => page.locator(NEXT).click(), views.cheapestSecond],
  ]) {
    await step();
    await shows(page, view);
  }
  assert.ok(await page.evaluate(() => window.isFirstLoad));
  await page.reload();
  await shows(page, views.cheapestSecond);
  await travel(page, -1);
  await shows(page, views.cheapest);
  assert.equal((await page.$$('>>> nav')).length, 1);
  assert.deepEqual([...page.problems, ...server.errors], []);
});

test('Lit SSR: with scripts off, the links page and sort, and the form searches', async () => {
  const page = await open(browser);
  await page.setJavaScriptEnabled(false);
  await page.goto(server.origin);
  for (const [step, [query, name]] of [
    [() => page.click(NEXT), views.second],
    [() => page.click(PRICE), views.cheapest],
    [() => search(page), views.found],
  ]) {
    await Promise.all([page.waitForNavigation(), step()]);
    assert.equal(page.url(), `${server.origin}/${query}`);
    await eventually(() => page.$eval('td', (cell) => cell.textContent), name);
  }
  assert.deepEqual(server.errors, []);
});
