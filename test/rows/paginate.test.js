import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { paginate } from 'x-pager/core';
import { indexRows } from '../../dist/rows/row-index.js';
import { holds } from '../support/properties.js';

const { compare } = new Intl.Collator('en', { numeric: true });
const by = (field, direction = 'asc') => [{ field, direction }];

const plainSort = (rows, sort) =>
  rows.toSorted((a, b) => {
    for (const { field, direction } of sort) {
      const [x, y] = [a[field], b[field]];
      const order =
        x == null || y == null
          ? (x == null) - (y == null)
          : (direction === 'asc' ? 1 : -1) * (field === 'count' ? x - y : compare(x, y));
      if (order) return order;
    }
    return 0;
  });

const rowLists = fc.array(
  fc.record({
    name: fc.option(fc.stringMatching(/^[xXéz][aAäbZ]{0,2}$/)),
    count: fc.option(fc.integer({ min: -5, max: 40 })),
  }),
  { maxLength: 700, size: 'max' },
);
const sorts = fc.uniqueArray(
  fc.record({ field: fc.constantFrom('name', 'count'), direction: fc.constantFrom('asc', 'desc') }),
  { selector: (term) => term.field },
);
const sizes = fc.integer({ min: 7, max: 120 });
const assertSameRows = (actual, expected) =>
  assert.ok(actual.length === expected.length && actual.every((row, at) => row === expected[at]));

test('the pages of any array, joined, equal one plain stable sort, and the array is unchanged', () =>
  holds(
    [rowLists, sorts, sizes],
    (rows, sort, pageSize) => {
      Object.freeze(rows);
      const pages = Array.from(
        { length: Math.ceil(rows.length / pageSize) },
        (_, at) => paginate(rows, { page: at + 1, pageSize, sort }).rows,
      );
      assertSameRows(pages.flat(), plainSort(rows, sort));
    },
    60,
  ));

test('an index that reuses its work gives what a fresh sort and search would, in any order of asking', () =>
  holds(
    [
      rowLists,
      fc.array(
        fc.record({
          sort: sorts,
          pageSize: sizes,
          page: fc.integer({ min: 1, max: 30 }),
          search: fc.constantFrom('', 'x', 'xa', 'x b', 'e'),
        }),
        { minLength: 12, maxLength: 30 },
      ),
    ],
    (rows, states) => {
      const index = indexRows(rows, { searchFields: ['name'] });
      for (const state of states) {
        const holdsWord = (row, word) =>
          (row.name ?? '').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().includes(word);
        const matches = rows.filter((row) => state.search.split(' ').every((word) => holdsWord(row, word)));
        const { rows: shown, from, to, total } = index.page(state);
        assert.equal(total, matches.length);
        assertSameRows(shown, plainSort(matches, state.sort).slice(from - 1, to));
      }
    },
    60,
  ));

/** Short pages of a long list, so that each comes from a partial sort. */
function allPages(rows, sort, options) {
  const index = indexRows(rows, options);
  const count = Math.ceil(rows.length / 20);
  return Array.from(
    { length: count },
    (_, at) => index.page({ sort, page: at + 1, pageSize: 20 }).rows,
  ).flat();
}

const LANGS = ['en', 'cs', 'da', 'et', 'lt', 'sv', 'hu', 'tr', 'az', 'uz', 'kl', 'th', 'de-u-co-phonebk'];
for (const lang of [...LANGS, 'en-US-u-va-posix']) {
  test(`text sorts exactly as Intl.Collator has it in ${lang}`, () =>
    holds(
      [
        fc.array(fc.stringMatching(/^[aAcChHiIKoqxyYsStzZÉ_1]([aAhszåÄ 2']|\u0308|\u030a){0,3}q$/), {
          minLength: 100,
          maxLength: 200,
        }),
        fc.constantFrom(1, -1),
      ],
      (texts, sign) => {
        const order = new Intl.Collator(lang, { numeric: true }).compare;
        assert.deepEqual(
          allPages(texts, by('', sign > 0 ? 'asc' : 'desc'), { lang, types: { '': 'text' } }),
          texts.toSorted((a, b) => sign * order(a, b)),
        );
      },
      20,
    ));
}

test('numbers that differ only in their last digits sort exactly, before strays and blanks', () =>
  holds(
    [
      fc.array(
        fc.oneof(
          { weight: 4, arbitrary: fc.nat(99).map((step) => 2 ** 40 + step) },
          fc.nat(99).map((step) => String(2 ** 40 + step)),
          fc.double({ noNaN: true }).filter(Boolean),
          fc.constantFrom('pending', null),
        ),
        { minLength: 100, maxLength: 200 },
      ),
      fc.constantFrom(1, -1),
    ],
    (values, sign) => {
      const numbers = values.filter((value) => value && value !== 'pending');
      assert.deepEqual(allPages(values, by('', sign > 0 ? 'asc' : 'desc'), { types: { '': 'number' } }), [
        ...numbers.toSorted((a, b) => sign * (a - b) || 0),
        ...values.filter((value) => value === 'pending'),
        ...values.filter((value) => value === null),
      ]);
    },
    40,
  ));

test("a long list follows the developer's own order, and numbers in a column of text sort as text", () => {
  const numbers = Array.from({ length: 200 }, (_, at) => (at * 77) % 200);
  const reversed = allPages(numbers, by(''), { compare: { '': (a, b) => b - a } });
  assert.deepEqual(
    reversed,
    numbers.toSorted((a, b) => b - a),
  );
  const mixed = numbers.map((number) => (number % 2 ? number : `ab${number}`));
  assert.deepEqual(allPages(mixed, by(''), { types: { '': 'text' } }), mixed.toSorted(compare));
});

test('one more word widens a search for any word', () => {
  const index = indexRows(['oak', 'elm', 'fir'], { match: 'any' });
  assert.deepEqual(
    ['oak', 'oak elm'].map((search) => index.page({ search }).total),
    [1, 2],
  );
});

test('the first page takes about one comparison a row, and the next page hardly any', () => {
  const rows = Array.from({ length: 50_000 }, (_, at) => ({ value: (at * 7919) % 50_000 }));
  let comparisons = 0;
  const index = indexRows(rows, { compare: { value: (a, b) => (comparisons++, a - b) } });
  index.page({ sort: by('value') });
  assert.ok(comparisons < rows.length * 2, `${comparisons} comparisons`);
  comparisons = 0;
  assert.equal(index.page({ sort: by('value'), page: 2 }).rows[0].value, 10);
  assert.ok(comparisons < rows.length / 5, `${comparisons} comparisons`);
});

test('a page tells where it lies, and one past the end is the last', () => {
  const rows = Array.from({ length: 23 }, (_, at) => at);
  assert.deepEqual(paginate(rows, { page: 9, pageSize: 10 }), {
    rows: [20, 21, 22],
    page: 3,
    pages: 3,
    pageSize: 10,
    total: 23,
    from: 21,
    to: 23,
    hasPrevious: true,
    hasNext: false,
  });
  assert.deepEqual(paginate([], { page: 4, pageSize: 10 }), {
    rows: [],
    page: 1,
    pages: 0,
    pageSize: 10,
    total: 0,
    from: 0,
    to: 0,
    hasPrevious: false,
    hasNext: false,
  });
});

const shop = [
  {
    name: 'São Paulo beans',
    price: '1.200,50',
    kind: 'Food',
    tags: ['new'],
    added: '2024-03-01T18:00:00Z',
    maker: { name: 'Zed' },
  },
  {
    name: 'Straße map',
    price: '15,00',
    kind: 'Book',
    tags: [],
    added: '2024-03-02T09:00:00Z',
    maker: { name: 'Abe' },
  },
  { name: 'Łódź guide', price: '7,25', kind: 'Books', tags: ['new', 'sale'], added: '2023-12-31T00:00:00Z' },
  { name: 'a+b (c)', price: null, kind: 'Food', maker: { name: 'Abe' } },
];

for (const [what, state, expected, options] of [
  ['a nested field, then another', { sort: [...by('maker.name'), ...by('name')] }, [3, 1, 0, 2]],
  ['an unknown or inherited field', { sort: [...by('nope'), ...by('constructor', 'desc')] }, [0, 1, 2, 3]],
  ['a search blind to case and accents', { search: 'SAO' }, [0]],
  ['letters that have no plain form', { search: 'strasse lodz' }, [1, 2], { match: 'any' }],
  ['all words, across fields', { search: 'food abe' }, [3]],
  ['a phrase', { search: '"paulo são"' }, []],
  ['pattern characters as text', { search: 'a+b (' }, [3]],
  ['the search fields alone', { search: 'book' }, [], { searchFields: ['name'] }],
  ['a choice by equality', { filters: { kind: ['book'] } }, [1]],
  ['a text box by contains', { filters: { kind: ['book'] } }, [1, 2], { contains: ['kind'] }],
  ['any chosen value in a list', { filters: { tags: ['sale', 'old'] } }, [2]],
  ['a number in another spelling', { filters: { price: ['15'] } }, [1]],
  ["a range by the column's type", { filters: { price_min: ['7.25'], price_max: ['100'] } }, [1, 2]],
  [
    'a range that ends with a whole day',
    { filters: { added_min: ['2024-01-01'], added_max: ['2024-03-01'] } },
    [0],
  ],
  ['a filter on a field that no row has', { filters: { tab: ['x'] } }, [0, 1, 2, 3]],
  ['a declared type', { sort: by('price') }, [0, 2, 1, 3], { types: { price: 'text' } }],
  [
    "a compare of one's own, with blanks last",
    { sort: by('price', 'desc') },
    [0, 1, 2, 3],
    { compare: { price: (a, b) => a.length - b.length } },
  ],
]) {
  test(`handles ${what}`, () =>
    assert.deepEqual(
      paginate(shop, state, options).rows.map((row) => shop.indexOf(row)),
      expected,
    ));
}

test('a text is found by any part of it, in any script', () =>
  holds(
    [
      fc.array(
        fc.oneof(
          fc.constantFrom(...'aßæœﬁǆİıÅé한国ｶｱёΣ½™́-1'),
          fc.integer({ min: 0xa1, max: 0x24f }).map((code) => String.fromCodePoint(code)),
        ),
        { minLength: 1 },
      ),
      fc.nat(5),
    ],
    (letters, start) => {
      const part = letters.slice(start).join('').normalize('NFKD').toLowerCase();
      assert.equal(paginate([{ text: `x${letters.join('')}` }], { search: `"${part}"` }).total, 1);
    },
    1000,
  ));
