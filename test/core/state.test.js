import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { configure, readState, searchWords, stateUrl } from 'x-pager/core';
import { holds } from '../support/properties.js';

const ORIGIN = 'https://shop.example';
const name = [{ field: 'name', direction: 'asc' }];
const path = { pathTemplate: '/widgets/page/{page}/', firstPath: '/widgets/' };
const blank = { page: 1, pageSize: 10, sort: [], search: '', filters: {} };

for (const [what, from, change, to, settings] of [
  [
    'repeats and brackets stay',
    '/?tag=a&tag=b&id[]=7&id[]=8',
    { page: 2 },
    '/?tag=a&tag=b&id[]=7&id[]=8&page=2',
  ],
  ['a parameter changes in its place', '/?a=%7e+b&page=2&z&page=9', { page: 3 }, '/?a=%7e+b&page=3&z'],
  ['a new sort drops the page', '/?group=tools&page=3', { sort: name }, '/?group=tools&sort=name'],
  ['the same sort keeps it', '/?sort=name&page=3', { sort: name }, '/?sort=name&page=3'],
  ['a new search drops the cursor', '/?cursor=x', { search: 'a b' }, '/?q=a%20b'],
  ['a new filter drops the page', '/?page=3', { filters: { city: ['A', 'B'] } }, '/?city=A&city=B'],
  [
    'filters replace the old ones',
    '/?a=1&b=2',
    { filters: { a: ['3'] } },
    '/?a=3',
    { filterFields: ['a', 'b'] },
  ],
  ['a page drops the cursor', '/?cursor=x', { page: 1 }, '/'],
  ['the fragment stays', '/list#results', { page: 2 }, '/list?page=2#results'],
  ['a route in the fragment stays', '/#/orders?page=7', { page: 2 }, '/?page=2#/orders?page=7'],
  ['a default is left out', '/?page=2&size=25', { page: 1, pageSize: 10 }, '/'],
  ['the default sort is left out', '/?sort=x', { sort: name }, '/', { defaultSort: 'name' }],
  ['junk gives way', '/?page=abc', { page: 1 }, '/'],
  ['a new size keeps the first row', '/?page=6', { pageSize: 25 }, '/?page=3&size=25'],
  ['a prefix parts two lists', '/?b-page=3', { page: 2 }, '/?b-page=3&a-page=2', { paramPrefix: 'a-' }],
  ["a name wins over the dialect's", '/', { page: 2 }, '/?p=1', { pageParam: 'p', dialect: 'spring' }],
  ['a path with two slashes stays on the origin', '//evil.example/x', { page: 2 }, '//evil.example/x?page=2'],
  ['the page goes in the path', '/widgets/?q=a', { page: 2 }, '/widgets/page/2/?q=a', path],
  ['page 1 has its own path', '/widgets/page/2/', { sort: name }, '/widgets/?sort=name', path],
  ['an action carries the state', '/?q=a', { page: 2 }, '/all?q=a&page=2', { action: '/all' }],
  ['params are added once', '/?tab=x', { page: 2 }, '/?tab=orders&page=2', { params: 'tab=orders' }],
]) {
  test(what, () => assert.equal(stateUrl(ORIGIN + from, change, settings).href, ORIGIN + to));
}

for (const [query, state, settings] of [
  ['?page=abc&size=1e9', {}],
  ['?page=-1&size=0', {}],
  ['?page=2.5&sort=,-,', {}],
  ['?page=9007199254740992', {}],
  ['?size=5000', { pageSize: 1000 }],
  ['?q=%E0%A4%A', { search: '\ufffd%A' }],
  ['?q=' + 'a'.repeat(2000), { search: 'a'.repeat(1000) }],
  ['?sort=nope,name,-name', { sort: name }, { sortFields: ['name'] }],
  ['?sort=nope', { sort: name }, { sortFields: ['name'], defaultSort: 'name' }],
  ['?sort=a,b,c,d,e,f,g,h,i', { sort: [...'abcdefgh'].map((field) => ({ field, direction: 'asc' })) }],
  ['?city=Oslo&other=1&empty=', { filters: { city: ['Oslo'] } }, { filterFields: ['city', 'empty'] }],
  ['widgets/page/12', { page: 12 }, path],
  ['widgets/page/x/?page=4', {}, path],
]) {
  test(`reads ${query.slice(0, 40)}`, () =>
    assert.deepEqual(readState(`${ORIGIN}/${query}`, settings), { ...blank, ...state }));
}

test('a cursor survives the URL unchanged', () => {
  assert.equal(readState(stateUrl(ORIGIN, { cursor: 'k+9/==' })).cursor, 'k+9/==');
});

const text = fc.string({ unit: 'grapheme', maxLength: 12 });
const filled = text.filter(Boolean);
const states = fc.record({
  page: fc.integer({ min: 1, max: 1e9 }),
  pageSize: fc.integer({ min: 1, max: 1000 }),
  sort: fc.uniqueArray(
    fc.record({
      field: fc.constantFrom('a', 'b.c', 'größe', 'unit-price'),
      direction: fc.constantFrom('asc', 'desc'),
    }),
    { selector: (term) => term.field },
  ),
  search: text,
  filters: fc.dictionary(
    fc.constantFrom('city', 'constructor'),
    fc.array(filled, { minLength: 1, maxLength: 3 }),
  ),
});

for (const dialect of ['default', 'drf', 'drf-offset', 'odata', 'json-server', 'ransack']) {
  test(`any state written in ${dialect} reads back the same`, () =>
    holds([states, fc.constantFrom('', 'a-')], (state, paramPrefix) => {
      const settings = { dialect, paramPrefix, filterFields: ['city', 'constructor'] };
      assert.equal(
        JSON.stringify(readState(stateUrl(ORIGIN, state, settings), settings).sort),
        JSON.stringify(state.sort),
      );
      const { filters, sort, ...rest } = readState(stateUrl(ORIGIN, state, settings), settings);
      assert.deepEqual(
        { ...rest, sort: sort.length, filters: { ...filters } },
        { ...state, sort: state.sort.length, filters: { ...state.filters } },
      );
    }));
}

test('unrelated parameters keep their bytes and order', () =>
  holds(
    [fc.array(fc.stringMatching(/^x[\w[\]%+~.]{0,6}(=[\w%+=/,;:@]{0,8})?$/), { minLength: 1 }), states],
    (pairs, state) => {
      const url = stateUrl(`${ORIGIN}/?page=2&${pairs.join('&')}&sort=z`, state);
      assert.deepEqual(
        url.search
          .slice(1)
          .split('&')
          .filter((pair) => pair.startsWith('x')),
        pairs,
      );
    },
  ));

test('no URL makes reading or writing throw', () =>
  holds([fc.oneof(fc.string(), fc.webUrl({ withQueryParameters: true }))], (url) => {
    assert.ok(readState(url).page >= 1);
    assert.equal(readState(stateUrl(url, { page: 2 })).page, 2);
  }));

test('a bad setting gets one message with its name, what is allowed and what came', (context) => {
  const error = context.mock.method(console, 'error', () => {});
  assert.equal(readState(ORIGIN, { pageSize: 'many' }).pageSize, 10);
  assert.equal(
    stateUrl(ORIGIN, { page: 2 }, { action: 'https://other.example/x' }).href,
    ORIGIN + '/?page=2',
  );
  configure({ colour: 'red' });
  const said = error.mock.calls.map((call) => call.arguments[0]);
  assert.equal(said.length, 3);
  [/page-size.*whole number.*many/, /action.*origin.*other\.example/, /colour/].forEach((pattern, at) =>
    assert.match(said[at], pattern),
  );
});

test('configure sets a default that an own setting overrides and undefined takes back', () => {
  configure({ pageSize: 25 });
  assert.deepEqual([readState(ORIGIN).pageSize, readState(ORIGIN, { pageSize: 5 }).pageSize], [25, 5]);
  configure({ pageSize: undefined });
  assert.equal(readState(ORIGIN).pageSize, 10);
});

for (const [search, words] of [
  ['red, "new york"', ['red', 'new york']],
  ['a:b,,c  d', ['a', 'b', 'c', 'd']],
  ['“san  josé” "open end', ['san josé', 'open end']],
  [' "" , ', []],
]) {
  test(`splits the search ${search}`, () => assert.deepEqual(searchWords(search), words));
}
