import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { getText } from '../../dist/sources/shared/http/http.js';
import { withRelated } from '../../dist/sources/api/reply/included.js';
import { linkCursor, splitCursor } from '../../dist/sources/api/reply/link-cursor.js';
import { parseLinks } from '../../dist/sources/shared/json/reply.js';
import { secondsToWait } from '../../dist/sources/shared/http/failures.js';
import { pagedServer } from '../../dist/sources/api/paging/page-finder.js';

const url = new URL('http://localhost/api');
const get = (fetcher, signal = new AbortController().signal) => getText(url, { signal }, { fetcher });
const busy = (wait, status = 429) => new Response(null, { status, headers: { 'Retry-After': wait } });

for (const [header, links] of [
  ['</a>; rel="next", </b>; rel=last', { next: '/a', last: '/b' }],
  ['</a?x=1,2;3>; REL = "Next Last"', { next: '/a?x=1,2;3', last: '/a?x=1,2;3' }],
  ['</a>; rel="preview", </b>; rel=previous', { preview: '/a', prev: '/b' }],
  ['</a>; title="\\", </b>; rel=next"; rel=help', { help: '/a' }],
  ['</a>; rel=next-archive, </b>; rel=next, </c>; rel=next', { 'next-archive': '/a', next: '/b' }],
  [`${'<'.repeat(2e5)}</a>;${' '.repeat(2e5)}rel=next${', <>; a="b"'.repeat(2e4)}`, { next: '/a' }],
]) {
  test(`the Link header ${header.slice(0, 60)}`, () => {
    assert.deepEqual(Object.fromEntries([...parseLinks(header)].filter(([rel]) => rel)), links);
  });
}

test('a link gives a cursor only where one new parameter plainly is one', () => {
  const cursorOf = (query) => linkCursor(new URL(query, url), new URL('?since=2020&size=10', url));
  assert.deepEqual(splitCursor(cursorOf('?since=2020&page[cursor]=a*b&v=2')), ['page[cursor]', 'a*b']);
  for (const query of ['?since=2020', '?token=a', '?after_id=1&after_name=b', '?created_after=1']) {
    assert.equal(cursorOf(query), undefined, query);
  }
  for (const cursor of ['admin*1', 'after', 'a&after*1']) assert.equal(splitCursor(cursor), undefined);
});

for (const [body, words] of [
  [{ message: 'No  such\nsort' }, 'No such sort'],
  [{ title: 'Bad Request', detail: 'Too many' }, 'Too many'],
  [{ message: '', error: 'Denied' }, 'Denied'],
  [{ error: { message: 'Nested' } }, 'Nested'],
  [{ errors: [{ title: 'Invalid', detail: 'No such filter' }] }, 'No such filter'],
  [{ detail: [{ msg: 'At most 100' }] }, 'At most 100'],
  [{ pop: ['Enter a number.'] }, 'pop: Enter a number.'],
  [{ message: 'x'.repeat(9000) }, `${'x'.repeat(300)}…`],
  [{ code: 7 }],
  [null],
]) {
  test(`an error says ${words?.slice(0, 30) ?? `only its status for ${JSON.stringify(body)}`}`, async () => {
    const message = `/api answered HTTP 400${words ? `: ${words}` : ''}`;
    await assert.rejects(
      get(async () => Response.json(body, { status: 400 })),
      { status: 400, message },
    );
  });
}

test('an error whose body stalls still names its status', async () => {
  const init = { status: 500, headers: { 'content-type': 'application/json' } };
  await assert.rejects(
    get(async () => new Response(new ReadableStream(), init)),
    { status: 500 },
  );
});

test('a busy server is asked once more, and only for a short stated wait', async (t) => {
  const answers = [busy('0', 503), new Response('ok')];
  assert.equal((await get(async () => answers.shift())).text, 'ok');
  for (const [wait, status, requests, message] of [
    ['0', 429, 2, /429/],
    ['120', 429, 1, /try again in 120 s/],
    ['-1', 503, 1, /503/],
    ['0', 500, 1, /500/],
  ]) {
    const fetcher = t.mock.fn(async () => busy(wait, status));
    await assert.rejects(get(fetcher), { message });
    assert.equal(fetcher.mock.callCount(), requests);
  }
});

test("a date to retry at is read by the server's clock", () => {
  const response = busy('Wed, 21 Oct 2015 07:28:03 GMT');
  assert.equal(secondsToWait(response), 0);
  response.headers.set('Date', 'Wed, 21 Oct 2015 07:28:00 GMT');
  assert.equal(secondsToWait(response), 3);
});

test('an abort ends the wait for a busy server', async (t) => {
  const controller = new AbortController();
  const fetcher = t.mock.fn(async () => busy('9'));
  const waiting = get(fetcher, controller.signal);
  await nextTask();
  controller.abort();
  await assert.rejects(waiting, { name: 'AbortError' });
  assert.equal(fetcher.mock.callCount(), 1);
});

test('related records may form a circle', () => {
  const person = (id, friend) => ({
    type: 'people',
    id,
    attributes: { name: `P${id}` },
    relationships: { friends: { data: [{ type: 'people', id: friend }] } },
  });
  const [row] = withRelated([person('1', '2')], [person('2', '1')], 'attributes');
  assert.deepEqual([...row.friends.friends.name], ['P1']);
  assert.deepEqual(JSON.parse(JSON.stringify(row)), { ...person('1', '2'), name: 'P1' });
});

/** Opens the pages in turn, and gives the last. */
async function visit(load, ...changes) {
  const source = pagedServer(load);
  let shown;
  for (const change of changes) {
    const state = { page: 1, pageSize: 10, sort: [], search: '', filters: {}, ...change };
    shown = await source.load({ state, signal: new AbortController().signal });
  }
  return shown;
}
const numbered = (length) => Array.from({ length }, (_, at) => ({ id: at + 1 }));
const slice = (rows, page) => rows.slice((page - 1) * 10, page * 10);

for (const extent of [{ total: 45 }, { hasNext: true }, {}, { total: 45, page: 1 }]) {
  test(`a load that ignores the page and gives ${JSON.stringify(extent)} is reported`, async () => {
    await assert.rejects(
      visit(() => ({ rows: numbered(10), ...extent }), {}, { page: 2 }),
      /same page again.*load/,
    );
  });
}

test('a load that ignores the cursor is reported', async () => {
  await assert.rejects(
    visit(() => ({ rows: numbered(10), nextCursor: 'n' }), {}, { cursor: 'n' }),
    /same page again/,
  );
});

for (const [name, rowAt] of [
  ['are all alike', () => ({ status: 'OK' })],
  ['repeat with each page', (at) => ({ digit: at % 10 })],
]) {
  test(`rows that ${name} are no fault`, async () => {
    const rows = Array.from({ length: 45 }, (_, at) => rowAt(at));
    const { page } = await visit(({ page }) => ({ rows: slice(rows, page), total: 45 }), {}, { page: 2 });
    assert.equal(page, 2);
  });
}

test('rows that new ones pushed to the next page are no fault', async () => {
  const rows = numbered(45);
  function load({ page }) {
    if (page === 2) rows.unshift(...numbered(55).slice(45));
    return { rows: slice(rows, page), total: rows.length };
  }
  const shown = await visit(load, {}, { page: 2 });
  assert.deepEqual([shown.page, shown.rows], [2, numbered(10)]);
});

for (const [length, pages, last] of [
  [45, [99], 5],
  [45, [5], 5],
  [7, [3], 1],
  [50, [5, 6], 5],
]) {
  test(`with no total, the last page of ${length} rows keeps its number at page ${pages.at(-1)}`, async () => {
    const load = ({ page }) => ({ rows: slice(numbered(length), Math.min(page, last)) });
    const { page, hasNext } = await visit(load, ...pages.map((page) => ({ page })));
    assert.deepEqual([page, hasNext], [last, false]);
  });
}

test('a load that takes both pages and cursors keeps its page', async () => {
  const shown = await visit(({ page }) => ({ rows: slice(numbered(45), page), nextCursor: 'n' }), {
    page: 3,
  });
  assert.deepEqual([shown.page, shown.rows[0].id], [3, 21]);
});
