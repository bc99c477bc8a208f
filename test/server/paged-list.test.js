import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pagedList } from 'x-pager/server';

const ROWS = Array.from({ length: 95 }, (_, at) => ({ id: at + 1, kind: at % 2 ? 'oak' : 'elm' }));
const ids = (list) => list.rows.map((row) => row.id);
const spelled = (sort) => sort.map(({ field, direction }) => `${field} ${direction}`).join(', ');

/** Pages ROWS as a database would, and keeps the queries that `rows` got. */
async function ask(url, options) {
  const queries = [];
  const list = await pagedList(url, {
    sortable: ['id', 'name', 'country.name'],
    uniqueField: 'id',
    count: () => ROWS.length,
    rows: async (query) => {
      queries.push(query);
      return ROWS.slice(query.offset, query.offset + query.limit);
    },
    ...options,
  });
  assert.equal(queries.length, 1);
  return { list, query: queries[0] };
}

describe('with a count', () => {
  test('the database is asked for one page, with the whole state', async () => {
    const url = '/trees?page=3&size=20&sort=-name&q=red,"new york"&kind=oak&kind=elm&other=1';
    const { query } = await ask(url, { filterFields: ['kind'] });
    assert.deepEqual(query, {
      offset: 40,
      limit: 20,
      sort: [
        { field: 'name', direction: 'desc' },
        { field: 'id', direction: 'asc' },
      ],
      search: 'red,"new york"',
      words: ['red', 'new york'],
      filters: { kind: ['oak', 'elm'] },
    });
  });

  for (const [url, expected] of [
    ['/', { page: 1, from: 1, to: 10, hasPrevious: false, hasNext: true }],
    ['/?page=2', { page: 2, from: 11, to: 20, hasPrevious: true, hasNext: true }],
    ['/?page=10', { page: 10, from: 91, to: 95, hasPrevious: true, hasNext: false }],
    ['/?page=999', { page: 10, from: 91, to: 95, hasPrevious: true, hasNext: false }],
    ['/?page=2&cursor=abc', { page: 2, from: 11, to: 20, hasPrevious: true, hasNext: true }],
  ]) {
    test(`${url} is rows ${expected.from} to ${expected.to} of 95`, async () => {
      const { list } = await ask(url);
      const { page, from, to, hasPrevious, hasNext, total, pages } = list;
      assert.deepEqual({ page, from, to, hasPrevious, hasNext }, expected);
      assert.deepEqual([total, pages, list.state.page, ids(list)[0]], [95, 10, page, from]);
    });
  }

  test('an empty list is page 1 with no rows', async () => {
    const list = await pagedList('/?page=4', { count: () => 0, rows: () => [] });
    assert.deepEqual([list.page, list.total, list.from, list.hasNext], [1, 0, 0, false]);
  });

  for (const counted of [95n, '95', Promise.resolve(95)]) {
    test(`a count may be a ${counted.constructor.name}`, async () => {
      assert.equal((await ask('/', { count: () => counted })).list.total, 95);
    });
  }

  for (const counted of [undefined, -1, 1.5, 'many', { count: 95 }]) {
    test(`a count of ${JSON.stringify(counted)} is refused by name`, () =>
      assert.rejects(ask('/', { count: () => counted }), /count must give a whole number/));
  }

  test('as JSON, the list has the keys of the default dialect', async () => {
    const { rows, total, page, pageSize, hasNext } = JSON.parse(JSON.stringify((await ask('/?page=2')).list));
    assert.deepEqual([rows, total, page, pageSize, hasNext], [ROWS.slice(10, 20), 95, 2, 10, true]);
  });
});

describe('with no count', () => {
  for (const [url, shown, hasNext] of [
    ['/?size=19&page=4', 19, true],
    ['/?size=19&page=5', 19, false],
    ['/?size=19&page=6', 0, false],
  ]) {
    test(`one extra row tells that ${url} has ${hasNext ? 'a' : 'no'} next page`, async () => {
      const { list, query } = await ask(url, { count: undefined });
      assert.deepEqual([query.limit, list.rows.length, list.hasNext], [20, shown, hasNext]);
      assert.deepEqual([list.total, list.pages], [undefined, undefined]);
    });
  }

  test('a cursor reaches rows, and its cursors reach the list', async () => {
    const list = await pagedList('/?cursor=c5', {
      rows: ({ cursor }) => ({ rows: [cursor], nextCursor: 'c6', prevCursor: 'c4' }),
    });
    const { rows, nextCursor, prevCursor, hasNext, hasPrevious, from } = list;
    assert.deepEqual([rows, nextCursor, prevCursor], [['c5'], 'c6', 'c4']);
    assert.deepEqual([hasNext, hasPrevious, from], [true, true, 0]);
  });

  test('the offset of the largest page stays a safe integer', async () => {
    const { query } = await ask(`/?size=1000&page=${Number.MAX_SAFE_INTEGER}`, { count: undefined });
    assert.ok(Number.isSafeInteger(query.offset) && query.offset > 1e15, String(query.offset));
  });
});

describe('a hostile URL', () => {
  for (const [sort, expected] of [
    ['password', 'name asc, id asc'],
    ['name;DROP TABLE trees', 'name asc, id asc'],
    ['name desc', 'name asc, id asc'],
    ['(SELECT 1),-country.name', 'country.name desc, id asc'],
    ['__proto__,constructor', 'name asc, id asc'],
    ['--name', 'name asc, id asc'],
    ['-name,name,-name', 'name desc, id asc'],
    ['-id,name', 'id desc'],
  ]) {
    test(`sort=${sort} orders by ${expected}`, async () => {
      const { query } = await ask(`/?sort=${encodeURIComponent(sort)}`, { defaultSort: 'name' });
      assert.equal(spelled(query.sort), expected);
    });
  }

  test('nothing is sortable unless it is listed', async () => {
    assert.equal(spelled((await ask('/?sort=name', { sortable: undefined })).query.sort), 'id asc');
  });

  for (const junk of [
    '0',
    '-1',
    '1.5',
    'NaN',
    'Infinity',
    '1e3',
    '0x10',
    '1;--',
    '%00',
    '%',
    '9'.repeat(30),
  ]) {
    test(`page and size of ${junk} mean the defaults`, async () => {
      const { query } = await ask(`/?page=${junk}&size=${junk}`);
      assert.deepEqual([query.offset, query.limit], [0, 10]);
    });
  }

  test('a size is capped at 1000, or at maxPageSize', async () => {
    assert.equal((await ask('/?size=999999')).query.limit, 1000);
    assert.equal((await ask('/?size=999999', { maxPageSize: 50 })).query.limit, 50);
  });

  test('a search arrives as text, cut to 1000 characters', async () => {
    assert.equal((await ask("/?q=' OR 1=1 --")).query.search, "' OR 1=1 --");
    assert.equal((await ask(`/?q=${'a'.repeat(5000)}`)).query.search.length, 1000);
  });

  test('only listed parameters are filters', async () => {
    const { query } = await ask('/?is_admin=1&__proto__=x&kind=oak', { filterFields: ['kind'] });
    assert.deepEqual(query.filters, { kind: ['oak'] });
  });
});

describe('other forms', () => {
  for (const [url, options] of [
    [new URL('https://shop.example/trees?page=3'), {}],
    ['/trees/page/3/', { pathTemplate: '/trees/page/{page}/' }],
    ['/?page=2', { dialect: 'spring' }],
    ['/?offset=20&limit=10', { dialect: 'drf-offset' }],
    ['/?page=9&trees-page=3', { paramPrefix: 'trees-' }],
  ]) {
    test(`${url} with ${JSON.stringify(options)} is page 3`, async () => {
      assert.equal((await ask(url, options)).query.offset, 20);
    });
  }

  test('an array is filtered, sorted and paged in memory, and left as it was', async () => {
    const options = { rows: Object.freeze([...ROWS]), sortable: ['id'], pageSize: 3 };
    const searched = await pagedList('/?q=oak&sort=-id&page=2', options);
    assert.deepEqual([ids(searched), searched.total], [[88, 86, 84], 47]);
    const filtered = await pagedList('/?kind=elm&page=99', { ...options, filterFields: ['kind'] });
    assert.deepEqual([ids(filtered), filtered.page], [[91, 93, 95], 16]);
  });

  test('rows that gives no array is refused by name', () =>
    assert.rejects(pagedList('/', { rows: () => undefined }), /rows must give an array/));

  test("the database's own error reaches the caller", () =>
    assert.rejects(pagedList('/', { rows: () => Promise.reject(new Error('locked')) }), /locked/));
});
