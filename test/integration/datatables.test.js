// The real DataTables and an <x-table> ask one endpoint for the same things. Their requests must be the same.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { launch, open, serve, shownColumn } from '../support/browser.js';

const DATATABLES = readFileSync(
  new URL('node_modules/datatables.net/js/dataTables.js', import.meta.url),
  'utf8',
);
const AWKWARD = `O'Hara & "Sons", [50%] *+`;
const KEYS = ['name', 'kind', 'age'];
const trees = Array.from({ length: 45 }, (_, at) => ({
  name: at === 7 ? AWKWARD : `Tree ${String((at * 7) % 45).padStart(2, '0')}`,
  kind: ['elm', 'oak', 'ash'][at % 3],
  age: String(100 + at),
}));

/** Answers as the usual servers do: it finds a column by its `data`, and heeds `searchable` and `orderable`. */
function answer(params, shape) {
  const columns = [];
  for (let at = 0; params.has(`columns[${at}][data]`); at++) {
    const get = (key) => params.get(`columns[${at}]${key}`);
    columns.push({
      data: get('[data]'),
      isSearched: get('[searchable]') === 'true',
      isSorted: get('[orderable]') === 'true',
      text: get('[search][value]'),
    });
  }
  const all = shape === 'arrays' ? trees.map((tree) => KEYS.map((key) => tree[key])) : trees;
  const searched = columns.filter(({ isSearched }) => isSearched);
  const has = (row, { data }, part) => String(row[data] ?? '').includes(part);
  const rows = all
    .filter((row) => searched.some((column) => has(row, column, params.get('search[value]'))))
    .filter((row) => searched.every((column) => has(row, column, column.text)));
  for (const at of [2, 1, 0]) {
    const { data, isSorted } = columns[params.get(`order[${at}][column]`)] ?? {};
    const sign = params.get(`order[${at}][dir]`) === 'desc' ? -1 : 1;
    if (isSorted) rows.sort((a, b) => sign * String(a[data]).localeCompare(b[data]));
  }
  const start = Number(params.get('start'));
  return {
    draw: Number(params.get('draw')),
    recordsTotal: all.length,
    recordsFiltered: rows.length,
    data: rows.slice(start, start + Number(params.get('length'))),
  };
}

let html = '';
let requests = [];
async function handle(url, response, request) {
  if (url.pathname === '/') return `<!doctype html><meta charset="utf-8">${html}`;
  if (url.pathname === '/datatables.js')
    return void response.setHeader('content-type', 'text/javascript').end(DATATABLES);
  const params = request.method === 'POST' ? new URLSearchParams(await text(request)) : url.searchParams;
  requests.push({ params, method: request.method, with: request.headers['x-requested-with'] });
  const shape = url.pathname.slice(1);
  const reply =
    shape === 'broken'
      ? { draw: 1, data: [], recordsFiltered: 0, error: 'No table <b>trees</b>' }
      : answer(params, shape);
  response.setHeader('access-control-allow-origin', '*').end(JSON.stringify(reply));
}
const origin = await serve(handle);
const otherOrigin = await serve(handle);
const page = await open(await launch());

/** The last request, but for the counter and the parameter with which DataTables avoids a cache. */
function lastRequest() {
  const { params, ...rest } = requests.at(-1);
  assert.match(params.get('draw'), /^[1-9]\d*$/);
  return { ...rest, params: [...params].filter(([name]) => name !== 'draw' && name !== '_').sort() };
}

async function show(markup, query = '') {
  html = markup;
  requests = [];
  await page.goto(`${origin}/${query}`);
}

async function byDataTables(head, options) {
  await show(`<script src="/datatables.js"></script><table><thead><tr>${head}</tr></thead></table>`);
  await page.evaluate(
    (options) =>
      new Promise((resolve) => {
        new window.DataTable('table', {
          serverSide: true,
          order: [],
          ...options,
          initComplete: () => resolve(),
        });
      }),
    options,
  );
  return lastRequest();
}

/** Gives the message of the table's error, or else `rows`. */
async function openTable(head, { src, query, attributes = '', script = '' }) {
  await show(
    `<script src="/dist/x-pager.min.js"></script><script src="/dist/dialects/datatables.min.js"></script>
    <script>
      addEventListener('rows-load', () => (window.outcome = 'rows'), true);
      addEventListener('load-error', ({ detail }) => (window.outcome = detail.error.message), true);
    </script>
    <x-table server src="${src}" src-dialect="datatables" sortable multi-sort ${attributes}>
      <x-filter><form><input name="q"><input name="kind"><input name="age_min"><input name="height"></form></x-filter>
      <table><thead><tr>${head}</tr></thead></table>
      <x-pager summary page-sizes="10 25"></x-pager>
    </x-table>
    <script>${script}</script>`,
    query,
  );
  return outcome();
}

const outcome = async () => (await page.waitForFunction(() => window.outcome)).jsonValue();
const summary = () => page.$eval('x-pager >>> [part~=summary]', (it) => it.textContent.trim());

const PLAIN = '<th>Name</th><th>Kind</th><th>Age</th>';
const NAMED = KEYS.map((key) => `<th data-field="${key}">${key}</th>`).join('');
const BUTTONS = { data: null, defaultContent: '', orderable: false, searchable: false };
const keyed = KEYS.map((data) => ({ data }));

// `places` are those of name and kind among the columns.
const tables = {
  objects: { src: '/objects', head: NAMED, columns: keyed },
  arrays: { src: '/arrays', head: PLAIN },
  'objects between columns of buttons': {
    src: '/objects',
    head: `<th data-sortable="false"></th>${NAMED}<th data-sortable="false">Actions</th>`,
    columns: [BUTTONS, ...keyed, BUTTONS],
    places: [1, 2],
  },
  'arrays before a column of buttons': {
    src: '/arrays',
    head: `${PLAIN}<th data-sortable="false">Actions</th>`,
    columns: [null, null, null, BUTTONS],
  },
  'columns with a name, no search and no sort': {
    src: '/objects',
    head: `<th data-field="name" data-name="trees.name">Name</th><th data-field="kind">Kind</th>
      <th data-field="age" data-searchable="false" data-orderable="false">Age</th>`,
    columns: keyed,
  },
};

const byName = (a, b) => a.name.localeCompare(b.name);
const elms = trees.filter(({ kind }) => kind === 'elm');

for (const [what, { src, head, columns, places = [0, 1] }] of Object.entries(tables)) {
  const [name, kind] = places;
  const searchCols = [...Array(kind).fill(null), { search: 'elm' }];
  for (const [query, options, rows, shown] of [
    ['?page=3', { displayStart: 20 }, trees.slice(20, 30), '21–30 of 45'],
    ['?page=2&size=25', { displayStart: 25, pageLength: 25 }, trees.slice(25), '26–45 of 45'],
    [
      '?sort=-kind,name',
      {
        order: [
          [kind, 'desc'],
          [name, 'asc'],
        ],
      },
      trees
        .filter((tree) => tree.kind === 'oak')
        .sort(byName)
        .slice(0, 10),
      '1–10 of 45',
    ],
    [`?q=${encodeURIComponent(AWKWARD)}`, { search: { search: AWKWARD } }, [trees[7]]],
    ['?kind=elm', { searchCols }, elms.slice(0, 10), '1–10 of 15'],
  ]) {
    test(`${what}: ${query} asks what DataTables asks`, async () => {
      const theirs = await byDataTables(head, { ajax: src, columns, ...options });
      assert.equal(await openTable(head, { src, query }), 'rows');
      // Only a reply can tell that rows are arrays.
      if (src !== '/arrays') assert.equal(requests.length, 1);
      else if (query.startsWith('?page')) await reload();
      assert.deepEqual(lastRequest(), theirs);
      assert.deepEqual(
        await shownColumn(page, name),
        rows.map((tree) => tree.name),
      );
      if (shown) assert.equal(await summary(), shown);
    });
  }
}

async function reload() {
  await page.$eval('x-table', (table) => {
    delete window.outcome;
    table.reload();
  });
  assert.equal(await outcome(), 'rows');
}

test('headers that give their places in an array ask as DataTables does from the first request', async () => {
  const head = '<th data-field="2">Age</th><th data-field="0">Name</th>';
  const theirs = await byDataTables(head, {
    ajax: '/arrays',
    columns: [{ data: 2 }, { data: 0 }],
    order: [[0, 'desc']],
  });
  await openTable(head, { src: '/arrays', query: '?sort=-2' });
  assert.deepEqual(lastRequest(), theirs);
  assert.equal(requests.length, 1);
  assert.equal((await shownColumn(page))[0], '144');
  await reload();
  assert.deepEqual(lastRequest(), theirs);
});

test('the first rows that are shown of arrays are sorted, and draw counts up', async () => {
  await openTable(PLAIN, { src: '/arrays', query: '?sort=-age' });
  assert.equal((await shownColumn(page, 2))[0], '144');
  const [first, second] = requests.map(({ params }) => Number(params.get('draw')));
  assert.ok(second > first);
});

test('another origin gets no header that would need a preflight', async () => {
  const src = `${otherOrigin}/objects`;
  const theirs = await byDataTables(NAMED, { ajax: src, columns: keyed });
  assert.equal(await openTable(NAMED, { src }), 'rows');
  assert.deepEqual(lastRequest(), theirs);
});

test("the manual's fetcher posts what DataTables posts", async () => {
  const manual = readFileSync(new URL('../../docs/from-datatables.md', import.meta.url), 'utf8');
  const [example] = /^function postQuery[^`]+/m.exec(manual);
  const script = `${example} document.querySelector('x-table').fetcher = postQuery;`;
  const theirs = await byDataTables(NAMED, {
    ajax: { url: '/objects', type: 'POST' },
    columns: keyed,
    order: [[1, 'asc']],
  });
  assert.equal(await openTable(NAMED, { src: '/objects', query: '?sort=kind', script }), 'rows');
  assert.deepEqual(lastRequest(), theirs);
});

test('search-fields says which columns a search reads', async () => {
  const columns = keyed.map((column) => ({ ...column, searchable: column.data === 'name' }));
  const theirs = await byDataTables(NAMED, { ajax: '/objects', columns });
  await openTable(NAMED, { src: '/objects', attributes: 'search-fields="name"' });
  assert.deepEqual(lastRequest(), theirs);
});

test("a reply's error fails the load with the server's words", async () => {
  assert.match(await openTable(NAMED, { src: '/broken' }), /No table/);
});

for (const [query, message] of [
  ['?age_min=120', /cannot send a range for age_min.*use load/],
  ['?kind=elm&kind=oak', /cannot send several values for kind/],
  ['?height=3', /Add a header with data-field="height"/],
]) {
  test(`${query} is refused with a message, and nothing is asked`, async () => {
    assert.match(await openTable(NAMED, { src: '/objects', query }), message);
    assert.deepEqual(requests, []);
  });
}
