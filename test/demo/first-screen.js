import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browser, site } from './site.js';
import { settled, visit } from './support.js';

for (const [width, height, steps] of [
  [1280, 800, '#install'],
  [320, 640, '#install ol'],
]) {
  test(`the first screen at ${width} by ${height} has the install steps and a link to the manual`, async (t) => {
    const page = await visit(t, browser, site, width);
    for (const selector of [steps, 'main a[href="manual/"]']) {
      const { bottom } = await (await page.$(selector)).evaluate((it) => it.getBoundingClientRect().toJSON());
      assert.ok(bottom > 0 && bottom <= height, `${selector} ends at ${bottom}`);
    }
  });
}

test('the five modes take half a screen, and differ as they open and at each stop', async (t) => {
  const page = await visit(t, browser, site, 1280);
  assert.ok((await page.$eval('#modes .example', (block) => block.offsetHeight)) <= 400);
  for (const [stop, number] of [[], ['Middle', 43], ['End', 80]]) {
    if (stop) await page.click(`.stops button::-p-text(${stop})`);
    await settled(page);
    const pagers = await page.$$eval('#modes x-pager', (all) =>
      all.map((it) => ({ page: it.page, text: it.shadowRoot.querySelector('nav').innerText })),
    );
    assert.deepEqual(
      pagers.map((it) => it.page),
      Array(5).fill(number ?? 1),
    );
    assert.equal(new Set(pagers.map((it) => it.text)).size, 5);
  }
});

test('Show more adds cards, and a reload keeps them', async (t) => {
  const page = await visit(t, browser, `${site}demo/cards.html`);
  const shown = async () => {
    await settled(page);
    return page.$$eval('.card', (all) => all.filter((card) => card.checkVisibility()).length);
  };
  assert.equal(await shown(), 6);
  await page.click('x-pager >>> [part~=more]');
  assert.equal(await shown(), 12);
  await page.reload();
  assert.equal(await shown(), 12);
});
