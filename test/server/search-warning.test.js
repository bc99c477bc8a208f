import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pagedList } from 'x-pager/server';

const users = () => [{ name: 'Ada', hash: 'f00d' }];

test('the first search of an array with no searchFields warns, and nothing else does', async (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  await pagedList('/users', { rows: users() });
  await pagedList('/users?q=+,', { rows: users() });
  await pagedList('/users?q=ada', { rows: users(), searchFields: ['name'] });
  await pagedList('/users?q=ada', { rows: users });
  assert.equal(mock.callCount(), 0);

  const list = await pagedList('/users?q=f00d', { rows: users() });
  await pagedList('/users?q=ada', { rows: users() });
  assert.equal(list.total, 1);
  assert.equal(mock.callCount(), 1);
  assert.match(mock.calls[0].arguments[0], /every field.*secrets.*searchFields/);
});
