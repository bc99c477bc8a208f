// URLs that users have stored, in the dialects that load on their own. Add lines to this table, and never change one.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { dialects, readState, stateUrl } from 'x-pager/core';
import { pagedList } from 'x-pager/server';
import { DIALECT_FILES } from '../../dist/core/dialect-files.js';

const PAGE = 'https://shop.example/list';
const sort = [
  { field: 'city', direction: 'asc' },
  { field: 'name', direction: 'desc' },
];
const full = { page: 3, pageSize: 25, sort, search: 'san josé', filters: { place: ['Oslo', 'Bergen'] } };
const unsearched = { ...full, search: '' };
const PLACES = '&place=Oslo&place=Bergen';

const written = [
  ['directus', '?page=3&limit=25&sort=city,-name&search=san%20jos%C3%A9' + PLACES, full],
  ['django-filter', '?page=3&page_size=25&ordering=city,-name&search=san%20jos%C3%A9' + PLACES, full],
  ['fastapi', '?page=3&size=25&sort=city,-name' + PLACES, unsearched],
  ['github', '?page=3&per_page=25&sort=name&direction=desc' + PLACES, { ...unsearched, sort: [sort[1]] }],
  ['json-server-1', '?_page=3&_per_page=25&_sort=city,-name' + PLACES, unsearched],
  ['meilisearch', '?page=3&hitsPerPage=25&sort=city%3Aasc,name%3Adesc&q=san%20jos%C3%A9' + PLACES, full],
  ['payload', '?page=3&limit=25&sort=city,-name' + PLACES, unsearched],
  ['pocketbase', '?page=3&perPage=25&sort=city,-name' + PLACES, unsearched],
  [
    'strapi',
    '?pagination%5Bpage%5D=3&pagination%5BpageSize%5D=25&sort=city%3Aasc,name%3Adesc&_q=san%20jos%C3%A9' +
      PLACES,
    full,
  ],
];
const forRequestsOnly = ['api-platform', 'datatables', 'feathers'];

/** What a function tells the developer. */
function messagesOf(context, action) {
  const error = context.mock.method(console, 'error', () => undefined);
  action();
  return error.mock.calls.map((call) => call.arguments[0]).join('\n');
}

test('a dialect that is not loaded gets a message with the line to add', (context) => {
  assert.equal(dialects.strapi, undefined);
  const messages = messagesOf(context, () => readState(PAGE, { dialect: 'strapi' }));
  assert.match(messages, /import 'x-pager\/dialects\/strapi'.*dist\/dialects\/strapi\.min\.js/);
});

test('every file has its name in the library and a line here, and is in dialects once loaded', async () => {
  const files = readdirSync(new URL('../../src/dialects/', import.meta.url)).map((file) => file.slice(0, -3));
  assert.deepEqual(DIALECT_FILES, files.sort());
  assert.deepEqual([...written.map(([name]) => name), ...forRequestsOnly].sort(), files);
  for (const name of files) {
    const { default: dialect } = await import(`x-pager/dialects/${name}`);
    assert.equal(dialects[name], dialect);
  }
});

for (const [dialect, query, state] of written) {
  test(`${dialect} opens and writes ${query}`, async () => {
    await import(`x-pager/dialects/${dialect}`);
    const settings = { dialect, filterFields: ['place'] };
    assert.deepEqual(readState(PAGE + query, settings), state);
    assert.equal(stateUrl(PAGE, state, settings).search, query);
  });
}

for (const dialect of forRequestsOnly) {
  test(`${dialect} says that it cannot spell a page's URL, and the default one serves`, async (context) => {
    await import(`x-pager/dialects/${dialect}`);
    let url;
    const messages = messagesOf(context, () => (url = stateUrl(PAGE, { sort }, { dialect })));
    assert.match(messages, new RegExp(`"${dialect}" spells only requests.*src-dialect`));
    assert.equal(url.search, '?sort=city,-name');
  });
}

test('pagedList reads a request in a dialect that was imported', async () => {
  await import('x-pager/dialects/strapi');
  const rows = [1, 2, 3, 4, 5].map((id) => ({ id }));
  const url = '/list?pagination[page]=2&pagination[pageSize]=2&sort=id:desc';
  const list = await pagedList(url, { dialect: 'strapi', rows, sortable: ['id'] });
  assert.deepEqual(list.rows, [{ id: 3 }, { id: 2 }]);
});
