import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pagedList } from 'x-pager/server';

async function queryFor(url, options) {
  let asked;
  const rows = (query) => {
    asked = query;
    return [];
  };
  await pagedList(url, { rows, ...options });
  return asked;
}

test("a database is told each filter's kind", async () => {
  const query = await queryFor('/?name=%20oak&kind=a&kind=b&pop_min=5&price_max=3&other=1', {
    filterFields: ['name', 'kind', 'pop_min', 'price_max'],
    contains: ['name'],
    sortable: ['price_max'],
    types: { pop: 'number' },
  });
  assert.deepEqual(query.conditions, [
    { name: 'name', field: 'name', kind: 'contains', values: ['oak'] },
    { name: 'kind', field: 'kind', kind: 'oneOf', values: ['a', 'b'] },
    { name: 'pop_min', field: 'pop', kind: 'atLeast', values: ['5'], type: 'number' },
    { name: 'price_max', field: 'price_max', kind: 'equals', values: ['3'] },
  ]);
  assert.deepEqual(query.filters.name, [' oak']);
});

test('with no filters there are no conditions', async () => {
  assert.deepEqual((await queryFor('/', { filterFields: ['kind'] })).conditions, []);
});
