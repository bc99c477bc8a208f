// URLs that users have stored. A later release may add to this table, and must never change a line of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dialects, readState, stateUrl } from 'x-pager/core';

const sort = [
  { field: 'city', direction: 'asc' },
  { field: 'name', direction: 'desc' },
];
const full = { page: 3, pageSize: 25, sort, search: 'san josé', filters: {} };
const unsearched = { ...full, search: '' };
const places = { place: ['Oslo', 'Bergen'] };

const written = [
  [
    'default',
    '?page=3&size=25&sort=city,-name&q=san%20jos%C3%A9&place=Oslo&place=Bergen',
    { ...full, filters: places },
  ],
  [
    'default',
    '?cursor=k%2B9%2F%3D%3D',
    { page: 1, pageSize: 10, sort: [], search: '', filters: {}, cursor: 'k+9/==' },
  ],
  ['spring', '?page=2&size=25&sort=city,asc&sort=name,desc', unsearched],
  ['drf', '?page=3&page_size=25&ordering=city,-name&search=san%20jos%C3%A9', full],
  [
    'drf',
    '?page=3&page_size=25&ordering=a__b',
    { ...unsearched, sort: [{ field: 'a.b', direction: 'asc' }] },
  ],
  ['drf-offset', '?offset=50&limit=25&ordering=city,-name&search=san%20jos%C3%A9', full],
  ['drf-cursor', '?page_size=25&ordering=city,-name&cursor=cD0x', { ...unsearched, page: 1, cursor: 'cD0x' }],
  ['django-tables2', '?page=3&per_page=25&sort=city&sort=-name', unsearched],
  [
    'laravel',
    '?page=3&per_page=25&sort=city,-name&filter%5Bplace%5D=Oslo,Bergen',
    { ...unsearched, filters: places },
  ],
  ['ransack', '?page=3&size=25&q%5Bs%5D%5B%5D=city%20asc&q%5Bs%5D%5B%5D=name%20desc', unsearched],
  [
    'ransack',
    '?page=3&size=25&q%5Bs%5D=city%20asc&q%5Bname_cont%5D=san%20jos%C3%A9',
    { ...full, sort: [sort[0]] },
  ],
  ['jsonapi', '?page%5Bnumber%5D=3&page%5Bsize%5D=25&sort=city,-name', unsearched],
  ['odata', '?$skip=50&$top=25&$orderby=city%20asc,name%20desc&$search=%22san%20jos%C3%A9%22', full],
  [
    'postgrest',
    '?offset=50&limit=25&order=city.asc,name.desc&place=eq.Oslo',
    { ...unsearched, filters: { place: ['Oslo'] } },
  ],
  [
    'postgrest',
    '?offset=50&limit=25&place=in.%28Oslo,%22a,%5C%22b%22%29',
    { ...unsearched, sort: [], filters: { place: ['Oslo', 'a,"b'] } },
  ],
  ['json-server', '?_page=3&_limit=25&_sort=city,name&_order=asc,desc&q=san%20jos%C3%A9', full],
  [
    'wordpress',
    '?page=3&per_page=25&orderby=city&order=asc&search=san%20jos%C3%A9',
    { ...full, sort: [sort[0]] },
  ],
  [
    'reflectionit',
    '?pageIndex=3&sortExpression=city,-name&filter=san%20jos%C3%A9',
    { ...full, pageSize: 10 },
  ],
  ['lazziya', '?p=3&s=25&q=san%20jos%C3%A9', { ...full, sort: [] }],
];

/** Other spellings that the back ends themselves write. */
const alsoRead = [
  ['default', '?q=san+jos%C3%A9&sort=city%2C-name&size=25&page=3', full],
  [
    'spring',
    '?page=2&size=25&sort=city,name,DESC',
    { ...unsearched, sort: sort.map((term) => ({ ...term, direction: 'desc' })) },
  ],
  ['odata', '?$skip=50&$top=25&$orderby=city,%20name%20desc', unsearched],
  ['wordpress', '?page=3&per_page=500', { ...unsearched, sort: [], pageSize: 100 }],
  ['reflectionit', '?PAGEINDEX=3&sortexpression=city,%20-name', { ...unsearched, pageSize: 10 }],
  ['lazziya', '?P=3&S=25', { ...unsearched, sort: [] }],
];

const PAGE = 'https://shop.example/list';

for (const [dialect, query, state] of [...written, ...alsoRead]) {
  test(`${dialect} opens ${query}`, () =>
    assert.deepEqual(readState(PAGE + query, { dialect, filterFields: ['place'] }), state));
}

for (const [dialect, query, state] of written) {
  test(`${dialect} writes ${query}`, () => assert.equal(stateUrl(PAGE, state, { dialect }).search, query));
}

test('every dialect has a stored URL', () => {
  assert.deepEqual([...new Set(written.map(([dialect]) => dialect))], Object.keys(dialects));
});

test('a parameter in another letter case is replaced, not doubled', () => {
  assert.equal(stateUrl(PAGE + '?P=3', { page: 4 }, { dialect: 'lazziya' }).search, '?p=4');
});

test("a dialect of one's own needs only what differs", () => {
  const dialect = { pageParam: 'skip', offset: true, asc: '{}:up', desc: '{}:down' };
  const url = stateUrl(PAGE, unsearched, { dialect });
  assert.equal(decodeURIComponent(url.search), '?skip=50&size=25&sort=city:up,name:down');
  assert.deepEqual(readState(url, { dialect }), unsearched);
});
