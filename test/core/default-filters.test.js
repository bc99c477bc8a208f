import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configure, dialects, readState, stateUrl } from 'x-pager/core';
import { pagedList, renderPager } from 'x-pager/server';

const OPEN = { defaultFilters: 'status=open' };
const filtersAt = (query, settings = OPEN) => readState(`/list${query}`, settings).filters;
const queryFor = (query, change, settings = OPEN) =>
  decodeURIComponent(stateUrl(`/list${query}`, change, settings).search);

for (const [query, filters] of [
  ['', { status: ['open'] }],
  ['?status=', {}],
  ['?status', {}],
  ['?status=closed', { status: ['closed'] }],
  ['?status=&status=closed', { status: ['closed'] }],
]) {
  test(`"${query}" reads as ${JSON.stringify(filters)}`, () => assert.deepEqual(filtersAt(query), filters));
}

for (const [from, change, to] of [
  ['?page=3', { filters: {} }, '?status='],
  ['?status=&page=3', { filters: { status: ['open'] } }, ''],
  ['', { filters: { status: ['open', 'closed'] } }, '?status=open&status=closed'],
  ['?page=3', { filters: { status: ['open'] } }, '?page=3'],
  ['?status=', { page: 2 }, '?status=&page=2'],
  ['', { search: 'oak' }, '?q=oak'],
]) {
  test(`${JSON.stringify(change)} leads from "${from}" to "${to}"`, () =>
    assert.equal(queryFor(from, change), to));
}

test('each field has its own default, with values in any order', () => {
  for (const defaultFilters of ['tag=a&tag=b&year_min=2020', { tag: ['a', 'b'], year_min: 2020 }]) {
    const settings = { defaultFilters };
    assert.deepEqual(filtersAt('', settings), { tag: ['a', 'b'], year_min: ['2020'] });
    assert.equal(queryFor('', { filters: { tag: ['b', 'a'] } }, settings), '?year_min=');
  }
});

for (const dialect of Object.keys(dialects)) {
  test(`${dialect} keeps every choice, with a prefix`, () => {
    const settings = { dialect, paramPrefix: 'a-', defaultFilters: 'owner.name=Ann&owner.name=Bo' };
    assert.deepEqual(filtersAt('', settings), { 'owner.name': ['Ann', 'Bo'] });
    for (const filters of [{}, { 'owner.name': ['Ann'] }, { 'owner.name': ['Cy', 'Di'] }]) {
      const { search } = stateUrl('/list', { filters }, settings);
      assert.match(search, /^\?a-/);
      assert.deepEqual(filtersAt(search, settings), filters);
      assert.equal(queryFor(search, { filters: { 'owner.name': ['Ann', 'Bo'] } }, settings), '');
    }
  });
}

test("a default may be written in the dialect's spelling", () => {
  for (const [dialect, defaultFilters, cleared] of [
    ['laravel', 'filter[status]=open,new', '?filter[status]='],
    ['postgrest', 'status=in.(open,new)', '?status='],
  ]) {
    assert.deepEqual(filtersAt('', { dialect, defaultFilters }), { status: ['open', 'new'] });
    assert.equal(queryFor('', { filters: {} }, { dialect, defaultFilters }), cleared);
  }
});

test('with no default, a cleared filter leaves the URL', () => {
  assert.equal(queryFor('?status=open', { filters: {} }, { filterFields: 'status' }), '');
});

test("the site's default serves until a list has its own, or an empty one", (t) => {
  configure(OPEN);
  t.after(() => configure({ defaultFilters: undefined }));
  assert.deepEqual(filtersAt('', {}), { status: ['open'] });
  assert.deepEqual(filtersAt('', { defaultFilters: 'tag=a' }), { tag: ['a'] });
  assert.deepEqual(filtersAt('', { defaultFilters: '' }), {});
});

for (const defaultFilters of ['open', 'status:open', ['open'], { status: [{}] }, 7, 'q=oak', 'page=2']) {
  test(`${JSON.stringify(defaultFilters)} gets a message, and filters nothing`, (t) => {
    const { mock } = t.mock.method(console, 'error', () => {});
    assert.deepEqual(filtersAt('', { defaultFilters }), {});
    assert.match(mock.calls[0].arguments[0], /default-filters/);
  });
}

test('pagedList applies the default, and its links keep a cleared one', async () => {
  const rows = ['open', 'closed', 'open'].map((status) => ({ status }));
  const options = { ...OPEN, rows, pageSize: 1 };
  assert.equal((await pagedList('/list', options)).total, 2);
  const cleared = await pagedList('/list?status=', options);
  assert.equal(cleared.total, 3);
  assert.match(renderPager(cleared), /href="\/list\?status=&amp;page=2"/);
  const asked = await pagedList('/list', { ...OPEN, rows: ({ filters }) => [filters] });
  assert.deepEqual(asked.rows, [{ status: ['open'] }]);
});
