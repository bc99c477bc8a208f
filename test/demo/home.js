import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { root, shownColumn } from '../support/browser.js';
import { browser, site } from './site.js';
import { settled, violations, visit } from './support.js';

const cities = JSON.parse(readFileSync(new URL('demo/data/cities.json', root), 'utf8'));
const names = (rows, from = 0) => rows.slice(from, from + 10).map((city) => city.name);
const largest = cities.toSorted((a, b) => b.population - a.population);

test('the cities page, sort, search, filter and survive a reload, and the address bar keeps up', async (t) => {
  const page = await visit(t, browser, site);
  async function expectList(query, expected) {
    await page.waitForFunction((query) => location.search === query, {}, query);
    await settled(page);
    assert.deepEqual(await shownColumn(page), expected);
    assert.equal(await page.$eval('demo-address code', (it) => 'http://' + it.textContent), site + query);
  }

  await expectList('', names(largest));
  assert.equal(
    await page.$eval('#cities x-pager >>> [part=summary]', (it) => it.textContent),
    '1–10 of 135,233',
  );
  await page.click('#cities x-pager >>> [part~=next]');
  await expectList('?page=2', names(largest, 10));

  await page.click('[field=latitude] >>> a');
  const southern = cities.toSorted((a, b) => a.latitude - b.latitude);
  await expectList('?sort=latitude', names(southern));

  await page.type('[name=q]', 'iceland');
  const icelandic = southern.filter((city) => /iceland/i.test(city.name + ' ' + city.country));
  await expectList('?sort=latitude&q=iceland', names(icelandic));

  await page.type('[name=population_min]', '10000');
  const towns = names(icelandic.filter((city) => city.population >= 10000));
  await expectList('?sort=latitude&q=iceland&population_min=10000', towns);
  await page.reload();
  await expectList('?sort=latitude&q=iceland&population_min=10000', towns);

  await page.click('[type=reset]');
  await expectList('?sort=latitude', names(southern));
  await page.click('demo-address [aria-label=Back]');
  await expectList('?sort=latitude&q=iceland&population_min=10000', towns);
  assert.deepEqual(page.problems, []);
});

test('the five modes move together and leave the cities alone', async (t) => {
  const page = await visit(t, browser, site);
  await page.click('#modes [mode=simple] >>> [part~=next]');
  await settled(page);
  assert.deepEqual(await page.$$eval('#modes x-pager', (all) => all.map((it) => `${it.mode} ${it.page}`)), [
    'elided 2',
    'fixed 2',
    'adaptive 2',
    'compact 2',
    'simple 2',
  ]);
  assert.deepEqual(await shownColumn(page), names(largest));
});

test('the playground', async (t) => {
  const page = await visit(t, browser, site);
  const frame = await (await page.$('#playground iframe')).contentFrame();
  const choose = (name, value) => page.select(`#playground [name=${name}]`, value);
  const html = () => page.$eval('#playground pre', (pre) => pre.textContent);
  const drawn = async () => {
    await settled(frame);
    return frame.$$eval('x-pager >>> li', (all) => all.map((item) => item.textContent.trim()).join(' '));
  };
  await page.$eval('#playground', (section) => section.scrollIntoView());

  for (const [name, value, inHtml, items] of [
    ['theme', 'indigo', '--x-pager-accent: #4f46e5', '‹ 1 … 16 17 18 19 20 … 39 ›'],
    ['mode', 'fixed', 'mode="fixed"', '‹ 1 … 17 18 19 … 39 ›'],
    ['indicators', 'words', 'next-indicator="Older"', 'Newer 1 … 17 18 19 … 39 Older'],
    ['indicators', '', '<x-pager total="390" mode="fixed" summary>', '‹ 1 … 17 18 19 … 39 ›'],
  ]) {
    await t.test(`follows ${name}="${value}" in its preview and its HTML`, async () => {
      await choose(name, value);
      assert.ok((await html()).includes(inHtml), await html());
      assert.equal(await drawn(), items);
    });
  }

  await t.test('loads the language that is chosen', async () => {
    await choose('lang', 'he');
    await frame.waitForFunction(() =>
      document.querySelector('x-pager[dir=rtl]').shadowRoot.querySelector('[title="הבא"]'),
    );
    assert.match(await html(), /<script src="locales\/he\.min\.js">/);
  });

  await t.test('loads the stylesheet of the view that is chosen', async () => {
    await choose('view', 'bootstrap5');
    await frame.waitForFunction(
      () => getComputedStyle(document.querySelector('.active a')).backgroundColor === 'rgb(13, 110, 253)',
    );
    assert.doesNotMatch(await html(), /--x-pager/);
  });

  await t.test('leaves out a number that is out of range', async () => {
    await page.type('#playground [name=slots]', '777');
    assert.doesNotMatch(await html(), /slots/);
    assert.deepEqual(page.problems, []);
  });

  await t.test('copies its HTML', async () => {
    const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
    await browser.defaultBrowserContext().overridePermissions(new URL(site).origin, permissions);
    await page.click('#playground .code button');
    await page.waitForSelector('#playground button::-p-text(Copied)');
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await html());
  });

  await t.test('passes axe in each theme and view', async () => {
    await choose('lang', 'en');
    await page.evaluate(() => document.querySelector('#playground form').reset());
    await page.click('#playground [name=jump]');
    for (const [name, value] of [
      ...['indigo', 'pills', 'dense'].map((theme) => ['theme', theme]),
      ...[3, 4, 5].map((version) => ['view', `bootstrap${version}`]),
    ]) {
      await choose(name, value);
      await frame.waitForFunction(() => {
        const link = document.querySelector('#view');
        return link.sheet?.href === link.href;
      });
      await frame.evaluate(() => Promise.allSettled(document.getAnimations().map((it) => it.finished)));
      assert.deepEqual(await violations(page, frame), [], value);
    }
  });
});
