// What a list with numbered pages must do, whichever server pages it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { namesOf, visit } from './list-page.js';
import { byKindThenName, byName, OAKS, TREES } from './trees.js';

/** `request` is the query that the server must get for `?q=oak&sort=-name&page=2`. */
export function testNumberedApi(url, request) {
  test('a deep link makes one request, in the dialect', async (context) => {
    const list = await visit(context, `${url}?q=oak&sort=-name&page=2`);
    await list.expect(OAKS.toSorted(byName).reverse().slice(10, 20), '11–20 of 32');
    assert.deepEqual(
      list.requests.map((href) => Object.fromEntries(new URL(href).searchParams)),
      [request],
    );
  });

  test('Next passes every row once, and Back returns', async (context) => {
    const list = await visit(context, url);
    assert.deepEqual((await list.walk('next')).flat(), namesOf(TREES));
    await list.back();
    await list.expect(TREES.slice(80, 90), '81–90 of 95');
  });

  test('a header sorts by two fields, then reverses both', async (context) => {
    const list = await visit(context, `${url}?page=3`);
    await list.sortBy('kind, name');
    await list.expect(TREES.toSorted(byKindThenName).slice(0, 10), '1–10 of 95');
    await list.sortBy('kind, name');
    await list.expect(TREES.toSorted(byKindThenName).reverse().slice(0, 10));
  });

  test('a search with a space finds its rows, and one that matches nothing finds none', async (context) => {
    const list = await visit(context, `${url}?page=3`);
    await list.search('red oak');
    await list.expect(OAKS.slice(0, 10), '1–10 of 32');
    await list.search('&x');
    await list.expect([], '0 results');
  });

  test('a new size keeps the first row in view', async (context) => {
    const list = await visit(context, `${url}?page=4`);
    await list.choose('x-pager >>> select', '25');
    await list.expect(TREES.slice(25, 50), '26–50 of 95');
  });

  test('a stale bookmark reaches the last page, and the URL follows', async (context) => {
    const list = await visit(context, `${url}?page=99`);
    await list.expect(TREES.slice(90), '91–95 of 95');
    assert.equal(list.query(), '?page=10');
  });
}

/** The table asks for 10 rows, and the server sends `size`. */
export function testOwnSize(url, size) {
  const last = Math.ceil(TREES.length / size);

  test('Next skips no row', async (context) => {
    const list = await visit(context, url);
    assert.equal(await list.summary(), `1–${size} of 95`);
    assert.deepEqual((await list.walk('next')).flat(), namesOf(TREES));
  });

  for (const asked of [2, last - 1, last, 99]) {
    test(`a deep link to page ${asked} has a true summary`, async (context) => {
      const list = await visit(context, `${url}?page=${asked}`);
      const skipped = (Math.min(asked, last) - 1) * size;
      const shown = TREES.slice(skipped, skipped + size);
      await list.expect(shown, `${skipped + 1}–${skipped + shown.length} of 95`);
    });
  }
}
