import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { paginate, searchWords } from 'x-pager/core';
import { indexRows } from '../../dist/rows/row-index.js';
import { holds } from '../support/properties.js';

const rowsOf = (values) => values.map((value) => ({ value }));
const found = (values, state, options) =>
  paginate(rowsOf(values), state, { searchFields: ['value'], ...options }).rows.map(({ value }) => value);

for (const [search, words] of [
  ['1,250,300.75 oak', ['1,250,300.75', 'oak']],
  ['4,50€, 1.250,75', ['4,50€', '1.250,75']],
  ['at:20:45 3,14159', ['at', '20:45', '3,14159']],
  ['1\u202f250\u00a0300 1 250', ['1 250 300', '1', '250']],
  ['१२,५०,३००', ['१२,५०,३००']],
  ['a,b a1,b2 1, 2:', ['a', 'b', 'a1', 'b2', '1', '2']],
  ['1,2,3 2023,2024 5,2024', ['1', '2', '3', '2023', '2024', '5', '2024']],
  ['40.71,74.01', ['40.71', '74.01']],
]) {
  test(`splits the search ${search}`, () => assert.deepEqual(searchWords(search), words));
}

for (const [lang, typed, matching, others] of [
  [
    'en',
    '1250300',
    ['1,250,300', '1 250 300', '1.250.300', '1’250’300', '12,50,300', 1250300],
    ['1,250.300'],
  ],
  ['en', '1,250,300', [1250300, 1250300n, '1250300', '$1,250,300.00', '1\u2009250\u2009300'], ['300,250,1']],
  ['en', '1.250.300', [1250300, '1,250,300'], ['1,250']],
  ['en', '$1250.5', ['$1,250.50'], ['$12,505']],
  ['en', '-1,250', [-1250, '−1250'], [1250]],
  ['en', '1250', ['1,250'], ['1.250', 1.25, '1, 250']],
  ['en', '1.25', [1.25, '1.250'], [1250, '1,250']],
  ['en', '4,50', ['4,50 €'], ['50,40 €', '450,00 €']],
  ['de', '4,50', ['4,50 €', 4.5], ['50,40 €', '450,00 €', 450, '4.500']],
  ['de', '450', ['450,00 €'], ['4,50 €', '4,500', 4.5]],
  ['de', '1250,75', ['1.250,75 €', 1250.75], ['125.075']],
  ['de', '1.250', [1250, '1250 kg'], [125]],
  ['de', '1,234', [1.234], [1234, '1.234']],
  ['fr', '1 250 300', ['1\u202f250\u202f300', '1\u00a0250\u00a0300', 1250300], ['300 250 100']],
  ['fr', '1 250,5', ['1\u202f250,50\u00a0€', 1250.5], ['250,51']],
  ['de-CH', "1'250.50", ['CHF 1’250.50', 1250.5], ['250.501']],
  ['en-IN', '12,50,300', [1250300, '1,250,300'], ['12,300,50']],
  ['en-IN', '1,250,300', ['₹12,50,300'], ['1,300,250']],
  ['en', '20:45', ['20:45', '2024-03-01T20:45:00'], ['20:15 (45 min)', '45:20', 2045]],
  ['ar', '1250300', ['١٬٢٥٠٬٣٠٠'], ['١٢٥']],
  ['fa', '۱۲۵۰٫۵', ['1,250.5', '١٢٥٠٫٥', 1250.5], [12505]],
  ['hi', '१२५०३००', ['12,50,300'], ['12,503']],
  ['ja', '１，２５０', ['1250円'], ['125円']],
  ['en', '192.168.100', ['192.168.100.5'], ['192.168.10.0']],
  ['de', '01.02.2024', ['01.02.2024'], ['02.01.2024']],
]) {
  const values = [...others, ...matching];
  test(`in ${lang}, ${typed} finds ${matching.join(' and ')} alone`, () => {
    assert.deepEqual(found(values, { search: typed }, { lang }), matching);
    assert.deepEqual(found(values, { filters: { value: [typed] } }, { lang, contains: ['value'] }), matching);
    assert.deepEqual(found(values, { search: `${typed} q w x y z` }, { lang, match: 'any' }), matching);
    const tagged = values.map((value) => [value, 'qwxyz']);
    assert.equal(found(tagged, { search: `${typed} q w x y z` }, { lang }).length, matching.length);
  });
}

for (const lang of ['en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'sv']) {
  test(`in ${lang}, a row stays at each keystroke of its number`, () => {
    const shown = new Intl.NumberFormat(lang).format(1250300.75);
    for (const typed of [shown, shown.replace(/\s/g, ' '), '1250300.75']) {
      const index = indexRows(rowsOf([shown, 1250300.75]), {
        lang,
        searchFields: ['value'],
        contains: ['value'],
      });
      const starts = Array.from(typed, (_, at) => typed.slice(0, at + 1));
      for (const search of starts) assert.equal(index.page({ search }).total, 2, search);
      for (const start of starts) assert.equal(index.page({ filters: { value: [start] } }).total, 2, start);
    }
  });
}

test('a search that follows another finds what it would find alone', () =>
  holds(
    [fc.constantFrom('en', 'de', 'fr'), fc.stringMatching(/^[120,. ]{1,9}$/), fc.boolean()],
    (lang, typed, isBackwards) => {
      const rows = rowsOf([1200, 1.2, 1200100, '1,200', '1.200,10', '2 100', '12,00,100', '1,2', 21.02]);
      const options = { lang, searchFields: ['value'] };
      const index = indexRows(rows, options);
      for (let length = 1; length <= typed.length; length++) {
        const search = isBackwards ? typed.slice(-length) : typed.slice(0, length);
        assert.deepEqual(index.page({ search }).rows, paginate(rows, { search }, options).rows);
      }
    },
    500,
  ));

test('long runs of digits and marks are searched, and searched for', () => {
  for (const piece of ['1', '1,', '11 ', '111 ', '111,', '1.1', '1:', '1\u00a0']) {
    const long = piece.repeat(100_000);
    assert.deepEqual(found([long], { search: '1,119' }, { lang: 'fr' }), []);
    assert.deepEqual(found(['1'], { search: `${long}9` }, { lang: 'fr' }), []);
  }
});

test('a phrase does not run from one value of a cell into the next', () =>
  assert.deepEqual(found([['new', 'york'], 'new, york'], { search: '"new, york"' }), ['new, york']));
