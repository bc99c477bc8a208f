import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pagedList, renderPager } from 'x-pager/server';

const rows = Array.from({ length: 45 }, (_, at) => ({ id: at + 1 }));
const drawn = async (url) => renderPager(await pagedList(url, { rows }), { mode: 'more' });

test('mode more draws one link to the next page, and none on the last', async () => {
  const links = (await drawn('/list?page=2')).match(/<a .*?<\/a>/g);
  assert.equal(links.length, 1);
  assert.match(links[0], /href="\/list\?page=3" rel="next".*>Show more</);
  assert.equal(await drawn('/list?page=5'), '');
});

test('size=all gives a page of the default size', async () => {
  const list = await pagedList('/list?size=all', { rows, pageSizes: '10 all', offersAll: true });
  assert.equal(list.rows.length, 10);
});
