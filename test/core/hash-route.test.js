import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readState, stateUrl } from 'x-pager/core';

const PAGE = 'https://shop.test/app/?page=7&q=real';
const hash = { urlPart: 'hash' };

for (const [given, page] of [
  ['', 1],
  ['#', 1],
  ['#?page=2', 2],
  ['#/orders?page=2', 2],
  ['#!/orders?page=2', 2],
  ['#orders?page=2', 2],
  ['#//other.test/?page=2', 2],
  ['#/orders?page=2#top', 2],
  ['#/orders#top?page=2', 1],
  ['#/orders%3Fpage=2', 1],
  ['#/%E0%A4%A?page=2&x=%', 2],
]) {
  test(`the hash "${given}" is page ${page}, whatever the real query says`, () => {
    const state = readState(PAGE + given, hash);
    assert.deepEqual([state.page, state.search], [page, '']);
  });
}

const inPath = { pathTemplate: '/orders/page/{page}', firstPath: '/orders' };
for (const [from, change, to, settings] of [
  ['', { page: 2 }, '#?page=2'],
  ['', { page: 1 }, ''],
  ['#?page=2', { page: 1 }, '#'],
  ['#/orders?page=2', { page: 1 }, '#/orders'],
  ['#!/orders?page=2#top', { page: 3 }, '#!/orders?page=3#top'],
  ["#/a/../b\\{c}/%7e?n=o'k&m=%27+&flag", { page: 2 }, "#/a/../b\\{c}/%7e?n=o'k&m=%27+&flag&page=2"],
  ['#/orders?page=4', { search: 'é #1 & 2?' }, '#/orders?q=%C3%A9%20%231%20%26%202%3F'],
  ['#/orders?page=4', { page: 2 }, '#/orders?page=4&a_page=2', { paramPrefix: 'a_' }],
  ['#/orders', { page: 2 }, '#/orders?page=2&tab=open', { params: 'tab=open' }],
  ['#/orders?x=1', { page: 2 }, '#/orders/page/2?x=1', inPath],
  ['#!/orders/page/2', { page: 1 }, '#!/orders', inPath],
  ['#orders/page/2', { page: 3 }, '#orders/page/3', inPath],
  ['#/orders', { page: 2 }, '#/archive?page=2&y=1', { action: '/archive?y=1' }],
  ['#!/orders', { page: 2 }, '#!/archive?page=2&y=1', { action: '#!/archive?y=1' }],
  ['#/shop/orders', { page: 2 }, '#/shop/archive?page=2', { action: 'archive' }],
  ['#/orders', { page: 2 }, '#/archive?page=2', { action: 'https://shop.test/app/#/archive' }],
]) {
  test(`"${from}" with ${JSON.stringify({ ...change, ...settings })} leads to "${to}"`, () =>
    assert.equal(stateUrl(PAGE + from, change, { ...hash, ...settings }).href, PAGE + to));
}

test('an action on another site gets a message, and links stay in the route', (t) => {
  const logged = t.mock.method(console, 'error', () => {});
  const url = stateUrl(`${PAGE}#/orders`, { page: 2 }, { ...hash, action: 'https://other.test/#/x' });
  assert.equal(url.href, `${PAGE}#/orders?page=2`);
  assert.match(logged.mock.calls[0].arguments[0], /action must be a route/);
});

test('any hash takes a state, gives it back, and is as it was once the state is gone', () => {
  const text = fc.string({ unit: fc.constantFrom(...'/!?#=%\'"\\. +é{`a2') });
  fc.assert(
    fc.property(text, fc.string({ minLength: 1 }), (route, search) => {
      const from = new URL(`${PAGE}#${route}`).href;
      const url = stateUrl(from, { page: 3, search }, hash);
      const state = readState(url, hash);
      assert.deepEqual([state.page, state.search], [3, search]);
      // A question mark with nothing after it is no query.
      const expected = from.replace(/^([^#]*#[^?#]*)\?(?=#|$)/, '$1');
      assert.equal(stateUrl(url, { page: 1, search: '' }, hash).href, expected);
    }),
    { seed: 15, numRuns: 1000 },
  );
});
