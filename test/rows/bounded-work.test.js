import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { paginate } from 'x-pager/core';
import { holds } from '../support/properties.js';

const ROW_COUNT = 10_000;
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const NOTE = 'abcdefghijklmnopqrstuvwxyz0123456789';
const PARTS_OF_NOTE = many(NOTE.length, (start) =>
  many(NOTE.length - start, (extra) => NOTE.slice(start, start + extra + 1)),
).flat();

let reads = 0;
const rows = many(ROW_COUNT, () => ({
  get note() {
    reads++;
    return NOTE;
  },
}));

function measure(state, options) {
  reads = 0;
  const { total } = paginate(rows, state, options);
  return { total, reads };
}

for (const match of ['all', 'any']) {
  for (const searchFields of [undefined, ['note']]) {
    for (const [what, words, total] of [
      ['that all match', PARTS_OF_NOTE.slice(0, 500), ROW_COUNT],
      ['that are one word', many(500, () => 'abc'), ROW_COUNT],
      ['that never match', many(500, (at) => `no${at}`), 0],
      ['of which the last fails', [...PARTS_OF_NOTE.slice(0, 499), 'nope'], match === 'any' ? ROW_COUNT : 0],
      [
        'of which the last matches',
        [...many(499, (at) => `no${at}`), 'abc'],
        match === 'any' ? ROW_COUNT : 0,
      ],
    ]) {
      test(`500 words ${what} read a row twice at most (${match}, in ${searchFields ?? 'the row'})`, () => {
        const found = measure({ search: words.join(' ') }, { match, searchFields });
        assert.equal(found.total, total);
        assert.ok(found.reads <= 2 * ROW_COUNT, `${found.reads} reads`);
      });
    }
  }
}

for (const contains of [[], ['note']]) {
  test(`5,000 values of a filter by ${contains.length ? 'contains' : 'equality'} read no more than one`, () => {
    const one = measure({ filters: { note: [NOTE] } }, { contains });
    const thousands = measure({ filters: { note: [...many(4999, (at) => `no${at}`), NOTE] } }, { contains });
    assert.deepEqual(thousands, one);
  });
}

test('sort terms past the eighth read nothing', () => {
  const sort = many(1500, (at) => ({ field: `note.junk${at}`, direction: 'asc' }));
  assert.deepEqual(measure({ sort }), measure({ sort: sort.slice(0, 8) }));
});

test('many words together find what each finds alone', () =>
  holds(
    [
      fc.array(fc.record({ a: fc.stringMatching(/^[abÁ]{0,14}$/), b: fc.stringMatching(/^[aB]{0,9}$/) }), {
        minLength: 30,
        maxLength: 40,
      }),
      fc.array(fc.stringMatching(/^[abá]{1,4}$/), { minLength: 5, maxLength: 12 }),
    ],
    (list, words) => {
      const find = (state, options) =>
        paginate(list, { ...state, pageSize: 99 }, { searchFields: ['a', 'b'], ...options }).rows;
      const alone = words.map((search) => find({ search }));
      const search = words.join(' ');
      assert.deepEqual(
        find({ search }),
        list.filter((row) => alone.every((found) => found.includes(row))),
      );
      assert.deepEqual(
        find({ search }, { match: 'any' }),
        list.filter((row) => alone.some((found) => found.includes(row))),
      );
      assert.deepEqual(
        find({ filters: { a: words } }, { contains: ['a'] }),
        find({ search }, { match: 'any', searchFields: ['a'] }),
      );
    },
    200,
  ));
