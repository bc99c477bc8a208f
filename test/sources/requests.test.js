import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { RowsSource } from '../../dist/sources/rows/rows-source.js';
import { getText, inTime } from '../../dist/sources/shared/http/http.js';
import { pagedServer } from '../../dist/sources/api/paging/page-finder.js';

const url = new URL('http://localhost/api');
const never = new Promise(() => {});
const timerCount = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

const request = (change) => ({
  state: { page: 1, pageSize: 10, sort: [], search: '', filters: {}, ...change },
  signal: new AbortController().signal,
  options: {},
});

/** A response whose body never ends. */
function endless(init) {
  const response = new Response(new ReadableStream({ cancel: () => (response.isCancelled = true) }), init);
  return response;
}

for (const moment of ['before', 'during']) {
  test(`an abort ${moment} the wait for a promise that never settles leaves no timer`, async () => {
    const timers = timerCount();
    const controller = new AbortController();
    if (moment === 'before') controller.abort();
    const waiting = inTime(never, { timeout: 30_000 }, controller.signal);
    controller.abort();
    await assert.rejects(waiting, { name: 'AbortError' });
    assert.equal(timerCount(), timers);
  });
}

const replies = {
  'that is being read': (response) => response,
  'that comes after the abort': (response) =>
    nextTask()
      .then(nextTask)
      .then(() => response),
};
for (const [name, send] of Object.entries(replies)) {
  test(`an abort cancels a body ${name}, though the fetcher ignores the signal`, async () => {
    const timers = timerCount();
    const controller = new AbortController();
    const response = endless();
    const reading = getText(url, { signal: controller.signal }, { fetcher: async () => send(response) });
    await nextTask();
    controller.abort();
    await assert.rejects(reading, { name: 'AbortError' });
    await nextTask().then(nextTask).then(nextTask);
    assert.deepEqual([response.isCancelled, timerCount()], [true, timers]);
  });
}

test('the body of an HTTP error is cancelled', async () => {
  const response = endless({ status: 500 });
  await assert.rejects(getText(url, request(), { fetcher: async () => response }), { status: 500 });
  await nextTask();
  assert.equal(response.isCancelled, true);
});

test('rows that were reset on their way are not shown', async () => {
  const answers = [['old'], ['new']];
  const columns = { all: [], authorFields: [], renderers: new Map() };
  const source = new RowsSource({ host: {}, columns, localize: { lang: 'en' } }, async () => answers.shift());
  const loading = source.load(request());
  source.reset();
  assert.deepEqual((await loading).rows, ['new']);
});

for (const [lastPage, mostRequests] of [
  [1, 2],
  [5, 15],
  [4321, 20],
  [1_000_000, 35],
]) {
  test(`the last of ${lastPage} pages is found from the largest page number in ${mostRequests} requests`, async (t) => {
    const load = t.mock.fn(({ page }) => ({
      rows: page <= lastPage ? Array(10).fill(page) : [],
      hasNext: page < lastPage,
    }));
    const { page } = await pagedServer(load).load(request({ page: Number.MAX_SAFE_INTEGER }));
    assert.equal(page, lastPage);
    assert.ok(load.mock.callCount() <= mostRequests, `${load.mock.callCount()} requests`);
  });
}

test("a server's size is remembered for recent searches, and forgotten for old ones", async () => {
  const asked = [];
  const source = pagedServer(({ pageSize }) => {
    asked.push(pageSize);
    return { rows: Array(8).fill(0), total: 45 };
  });
  for (let count = 0; count < 500; count++) await source.load(request({ search: String(count) }));
  await source.load(request({ search: '499' }));
  await source.load(request({ search: '0' }));
  assert.deepEqual(asked.slice(-2), [8, 10]);
});
