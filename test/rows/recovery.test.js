import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paginate } from 'x-pager/core';
import { indexRows } from '../../dist/rows/row-index.js';

const COUNT = 1000;
const ASCENDING = Array.from({ length: COUNT }, (_, at) => at);
const SHUFFLED = ASCENDING.map((at) => (at * 7919) % COUNT);
const sort = [{ field: 'price', direction: 'asc' }];
const priced = (prices) => prices.map((price) => ({ price }));

/** The prices on every page of 50, in turn. */
function allPrices(index, state) {
  const { pages } = index.page({ ...state, pageSize: 50 });
  return Array.from({ length: pages }, (_, at) => index.page({ ...state, page: at + 1, pageSize: 50 }).rows)
    .flat()
    .map((row) => row.price);
}

/** A function that throws on one call, and on no other. */
function failingAt(failingCall) {
  let calls = 0;
  return () => {
    calls++;
    if (calls === failingCall) throw new Error('broken');
  };
}

test('a compare that throws is named, with what it threw as the cause', () => {
  const thrown = { message: 'no rate' };
  const price = () => {
    throw thrown;
  };
  assert.throws(() => paginate(priced([2, 1]), { sort }, { compare: { price } }), {
    message: 'compare of "price" threw: no rate',
    cause: thrown,
  });
});

test('wherever in a sort compare throws, the next try gives every row in order', () => {
  for (let call = 1; call < 5000; call += 61) {
    const fail = failingAt(call);
    const index = indexRows(priced(SHUFFLED), { compare: { price: (a, b) => fail() ?? a - b } });
    assert.throws(() => allPrices(index, { sort }), /compare of "price" threw: broken/);
    assert.deepEqual(allPrices(index, { sort }), ASCENDING);
  }
});

test("wherever in a filter, search or sort a row's getter throws, the next try is right", () => {
  const state = { sort, search: '1', filters: { price_min: ['100'] } };
  const expected = ASCENDING.filter((price) => price >= 100 && String(price).includes('1'));
  for (let call = 1; call < 3000; call += 97) {
    const fail = failingAt(call);
    const rows = SHUFFLED.map((price) => ({
      get price() {
        return fail() ?? price;
      },
    }));
    const index = indexRows(rows, { compare: { price: (a, b) => a - b } });
    assert.throws(() => allPrices(index, state), /broken/);
    assert.deepEqual(allPrices(index, state), expected);
  }
});

for (const [what, price] of [
  ['always 1', () => 1],
  ['always -1', () => -1],
  ['NaN', () => NaN],
  ['nothing', () => undefined],
  ['a boolean', (a, b) => a > b],
  ['a bigint', (a, b) => BigInt(a - b)],
  ['an order that goes in a circle', (a, b) => ((a + 2 * b) % 3) - 1],
]) {
  test(`a compare that gives ${what} keeps every row once`, () => {
    const prices = allPrices(indexRows(priced(SHUFFLED), { compare: { price } }), { sort });
    assert.deepEqual(
      prices.toSorted((a, b) => a - b),
      ASCENDING,
    );
  });
}

test('a compare that contradicts itself costs a bounded number of calls for each row', () => {
  const rows = priced(Array.from({ length: 20_000 }, (_, at) => at));
  let calls = 0;
  const price = () => {
    calls++;
    return -1;
  };
  assert.equal(paginate(rows, { sort }, { compare: { price } }).rows.length, 10);
  assert.ok(calls < 60 * rows.length, `${calls} calls`);
});
