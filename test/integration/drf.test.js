import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { apiPage, namesOf, visit } from './list-page.js';
import { testNumberedApi, testOwnSize } from './numbered.js';
import { startDjango } from './python.js';
import { byName, OAKS, TREES } from './trees.js';

const origin = await startDjango();
const pageFor = (dialect, route) => apiPage(dialect, `${origin}/api/${route}`);
const query = { ordering: '-name', search: 'oak' };

describe('PageNumberPagination', () => {
  testNumberedApi(pageFor('drf', 'page'), { ...query, page: '2', page_size: '10' });
  describe('with max_page_size 8', () => testOwnSize(pageFor('drf', 'page-capped'), 8));
  describe('with a fixed size of 20', () => testOwnSize(pageFor('drf', 'page-fixed'), 20));
});

describe('LimitOffsetPagination', () => {
  testNumberedApi(pageFor('drf-offset', 'offset'), { ...query, offset: '10', limit: '10' });
  describe('with max_limit 8', () => testOwnSize(pageFor('drf-offset', 'offset-capped'), 8));
});

describe('CursorPagination', () => {
  const url = pageFor('drf-cursor', 'cursor');

  for (const route of ['cursor', 'cursor-capped']) {
    test(`Next passes every row once, and Previous the same pages (${route})`, async (context) => {
      const list = await visit(context, pageFor('drf-cursor', route));
      const forward = await list.walk('next');
      assert.deepEqual(forward.flat(), namesOf(TREES));
      assert.deepEqual((await list.walk('prev')).reverse(), forward);
    });
  }

  test('the URL of a later page opens it with one request', async (context) => {
    const first = await visit(context, `${url}?q=oak&sort=name`);
    await first.turn('next');
    const second = await visit(context, first.page.url());
    await second.expect(OAKS.toSorted(byName).slice(10, 20));
    assert.equal(second.requests.length, 1);
  });

  test('a new sort drops the cursor', async (context) => {
    const list = await visit(context, url);
    await list.turn('next');
    await list.sortBy('name');
    await list.expect(TREES.toSorted(byName).slice(0, 10));
    assert.equal(list.query(), '?sort=name');
  });

  // DRF answers 404 to an offset that is not a number.
  for (const stale of [`cursor=${btoa('o=junk')}`, 'page=5']) {
    test(`a bookmark with ${stale} reaches the first page, and the URL follows`, async (context) => {
      const list = await visit(context, `${url}?${stale}`);
      await list.expect(TREES.slice(0, 10));
      assert.equal(list.query(), '');
    });
  }
});
