import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { pageRange } from 'x-pager/core';
import { holds } from '../support/properties.js';

const shows = (options) => pageRange(options).join(' ').replaceAll('gap', '…');
const cases = [
  ...JSON.parse(readFileSync(new URL('../cases/page-ranges.json', import.meta.url))),
  { page: 4, pages: 12, around: 1, shows: '1 2 3 4 5 … 12' },
  { page: 1, pages: 0, shows: '' },
  { page: 99, pages: 3, shows: '1 2 3' },
  { mode: 'compact', page: 3, pages: 39, shows: '3' },
  { mode: 'simple', page: 3, pages: 39, shows: '' },
  { page: 1, pages: 2 ** 53, shows: '' },
  { page: 2 ** 53 - 1, pages: 2 ** 53 - 1, around: 1, shows: '1 … 9007199254740990 9007199254740991' },
];

for (const { shows: expected, ...options } of cases) {
  test(`${JSON.stringify(options)} shows "${expected}"`, () => assert.equal(shows(options), expected));
}

const ranges = fc
  .record({
    mode: fc.constantFrom('elided', 'fixed', 'adaptive'),
    pages: fc.oneof(
      fc.integer({ min: 1, max: 60 }),
      fc.maxSafeNat().map((pages) => pages || 1),
    ),
    at: fc.double({ min: 0, max: 1, noNaN: true }),
    around: fc.nat(12),
    ends: fc.nat(4),
    slots: fc.integer({ min: 1, max: 15 }),
  })
  .map(({ at, ...options }) => ({ ...options, page: Math.ceil(at * options.pages) || 1 }));

test('every range increases, stays within the pages and holds the current page', () =>
  holds(
    [ranges],
    (options) => {
      const numbers = pageRange(options).filter((item) => item !== 'gap');
      assert.ok(numbers.includes(options.page));
      numbers.forEach((number, at) => assert.ok(number > (numbers[at - 1] ?? 0) && number <= options.pages));
    },
    1000,
  ));

test('a gap stands for two pages or more', () =>
  holds(
    [ranges],
    (options) => {
      const range = [0, ...pageRange(options), options.pages + 1];
      range.forEach((item, at) => item === 'gap' && assert.ok(range[at + 1] - range[at - 1] > 2));
    },
    1000,
  ));

test('fixed mode always fills its slots', () =>
  holds([ranges], (options) => {
    assert.equal(pageRange({ ...options, mode: 'fixed' }).length, Math.min(options.slots, options.pages));
  }));

test('an option past its limit gets one message, and the default', (context) => {
  const error = context.mock.method(console, 'error', () => {});
  assert.equal(shows({ page: 18, pages: 39, around: 101 }), '1 … 14 15 16 17 18 19 20 21 22 … 39');
  assert.equal(error.mock.callCount(), 1);
  assert.match(error.mock.calls[0].arguments[0], /around.*0 to 100.*101/);
});
