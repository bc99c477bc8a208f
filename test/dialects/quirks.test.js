// Where a server differs from the rest: what the dialects do about it, and the remedies of docs/back-ends.md, run from its code.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { blocks } from '../docs/pages.js';
import { click, eventually, NEXT } from '../e2e/support.js';
import { launch, open, root, serve, shownColumn } from '../support/browser.js';

const GUID = '0f8fad5b-d9cb-469f-a165-70867728950e';

/** The manual's examples, on a page whose `table` is the list. */
async function remedies() {
  const examples = blocks('js').filter(
    ({ file, code }) => file === 'docs/back-ends.md' && !code.includes('shop'),
  );
  const lines = examples.flatMap(({ code }) => code.split('\n'));
  const imports = new Set(lines.filter((line) => line.startsWith('import ')));
  const contents = [...imports, ...lines.filter((line) => !imports.has(line))].join('\n');
  const { outputFiles } = await build({
    // The page has the library already, and the dialects are shared with it.
    stdin: { contents: contents.replace("'x-pager'", "'x-pager/core'"), resolveDir: fileURLToPath(root) },
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

const REMEDIES = await remedies();
let markup;
let answer;
let asked;
const origin = await serve((url, response, request) => {
  if (url.pathname === '/remedies.js') return REMEDIES;
  if (url.pathname !== '/api') return markup;
  asked = [...url.searchParams].map((pair) => pair.join('='));
  return JSON.stringify(answer(Object.fromEntries(url.searchParams), response, request));
});
const page = await open(await launch());
await page.emulateTimezone('Asia/Tokyo');

const NO_ROWS = {
  rows: [],
  total: 0,
  value: [],
  '@odata.count': 0,
  data: [],
  docs: [],
  items: [],
  member: [],
};
const COUNTS = { totalDocs: 0, totalItems: 0, meta: { filter_count: 0, pagination: { total: 0 } } };

/** Opens a list, and gives `rows` or the table's message. */
async function show(
  dialect,
  query,
  { attributes = '', controls = '', headers = '', script = '', reply } = {},
) {
  const files = ['directus', 'github', 'payload', 'pocketbase', 'strapi'];
  markup = `<!doctype html><meta charset="utf-8">
    <script src="/dist/x-pager.min.js"></script>
    ${files.map((name) => `<script src="/dist/dialects/${name}.min.js"></script>`).join('')}
    <script>
      window.table = {};
      addEventListener('rows-load', () => (window.outcome = 'rows'), true);
      addEventListener('load-error', ({ detail }) => (window.outcome = detail.error.message), true);
    </script>
    <script src="/remedies.js"></script>
    <x-table server src="/api" src-dialect="${dialect}" filter-fields="kind owner" ${attributes}>
      <x-filter>
        <input name="q"><input name="name"><input type="datetime-local" name="at_min"><input type="date" name="day_max">
        ${controls}
      </x-filter>
      <table><thead><tr><th data-field="name">Name</th>${headers}</tr></thead></table>
      <x-pager summary></x-pager>
    </x-table>
    <script>${script}</script>`;
  answer = reply ?? (() => ({ ...NO_ROWS, ...COUNTS }));
  asked = undefined;
  await page.goto(`${origin}/?${query}`);
  return (await page.waitForFunction(() => window.outcome)).jsonValue();
}

const POSITION = /^(page|size|limit|perPage|itemsPerPage|\$skip|\$top|\$count|meta|pagination\[\w+\])=/;
const TITLE = { attributes: 'search-param="q[title_cont]"' };
const CHOICES = {
  controls: '<select name="kind"><option></option><option>true</option><option>null</option></select>',
};
const GUIDS = {
  controls: `<select name="owner" data-type="guid"><option></option><option>${GUID}</option></select>`,
};
const FETCHER = { script: "document.querySelector('x-table').fetcher = table.fetcher" };

/** The page's query, and the parameters that it adds to a request or the error that it gives. */
const REQUESTS = [
  ['ransack', 'q[title_cont]=a', ['q[title_cont]=a'], TITLE],
  ['ransack', 'q=a', ['q[title_cont]=a'], TITLE],
  ['ransack', 'find=a', ['q[name_cont]=a'], { attributes: 'search-param="find"' }],
  ['ransack', '', ['per_page=10'], { attributes: 'size-param="per_page"' }],
  ['ransack', 'q=a&name=b', ['q[name_cont]=b', 'q[name_cont_all][]=a']],
  ['ransack-sqlite', 'name=a_b', /cannot escape/],
  ['ransack-sqlite', 'name=ab', ['q[name_cont]=ab']],
  ['drf', 'q=a&search=b', /search and filter by search/, { controls: '<input name="search">' }],
  ['odata', `owner=${GUID}`, [`$filter=owner eq ${GUID}`], GUIDS],
  ['odata', `owner=${GUID}`, [`$filter=owner eq '${GUID}'`]],
  [
    'odata',
    `owner=${GUID}&owner=${GUID.toUpperCase()}`,
    [`$filter=owner in (${GUID},${GUID.toUpperCase()})`],
    { attributes: 'sortable', headers: '<th data-field="owner" data-type="guid">Owner</th>' },
  ],
  ['odata', `owner=${GUID} or true`, [`$filter=owner eq '${GUID} or true'`], GUIDS],
  [
    'odata',
    'q=O\'Neil "a b"&kind=x',
    [
      "$filter=(kind eq 'x') and (contains(tolower(name),'o''neil') or contains(tolower(kind),'o''neil'))" +
        " and (contains(tolower(name),'a b') or contains(tolower(kind),'a b'))",
    ],
    FETCHER,
  ],
  [
    'api-platform-ranges',
    'day_max=2024-01-31&at_min=2024-01-01T10:00',
    ['at[gte]=2024-01-01T10:00', 'day[lt]=2024-02-01'],
  ],
  ['payload', 'at_min=2024-01-01T05:00', ['where[at][greater_than_equal]=2023-12-31T20:00:00.000Z']],
  ['payload', 'name=2024-01-01T05:00', ['where[name][contains]=2024-01-01T05:00']],
  ['pocketbase', 'at_min=2024-01-01T10:00', ["filter=at>='2024-01-01 01:00:00.000Z'"]],
  ['pocketbase', 'at_min=2024-01-01T10:00:30%2B02:00', ["filter=at>='2024-01-01 08:00:30.000Z'"]],
  ['strapi', 'at_min=2024-01-01T10:00', ['filters[at][$gte]=2024-01-01T01:00:00.000Z']],
  ['strapi', 'name=50%25', /cannot escape/],
  ['directus', 'name=null', ['filter[name][_icontains]=Null']],
  ['directus', 'name=true', ['filter[name][_icontains]=True']],
  ['directus', 'kind=true', ['filter[kind][_eq]=true']],
  ['directus', 'kind=true', /cannot escape.*filter\[kind\]\[_eq\]/, CHOICES],
  ['directus', 'kind=a&kind=NULL', /cannot escape/],
];

for (const [dialect, query, expected, options] of REQUESTS) {
  test(`${dialect} answers ${query} with ${expected}`, async () => {
    const outcome = await show(dialect, query, options);
    if (!Array.isArray(expected)) {
      assert.match(outcome, expected);
      return assert.equal(asked, undefined);
    }
    assert.equal(outcome, 'rows');
    assert.deepEqual(asked.filter((pair) => !POSITION.test(pair)).sort(), expected.toSorted());
  });
}

const rowsFrom = (skipped, count) =>
  Array.from({ length: count }, (_, at) => ({ name: `Row ${skipped + at}` }));
const showsRows = (skipped, count = 10) =>
  eventually(
    () => shownColumn(page),
    rowsFrom(skipped, count).map(({ name }) => name),
  );
const allRows = () =>
  page.$eval('x-table', (table) =>
    table.allRows().then(
      ({ length }) => length,
      ({ message }) => message,
    ),
  );

function refuse(response, status, message) {
  response.statusCode = status;
  return { message };
}

describe("GitHub's search", () => {
  const search = (total) => ({
    reply(query, response) {
      const [number, size] = [Number(query.page), Number(query.per_page)];
      const skipped = (number - 1) * size;
      if (skipped >= 1000) return refuse(response, 422, 'Only the first 1000 search results are available');
      const hasNext = skipped + size < Math.min(total, 1000);
      response.setHeader(
        'link',
        hasNext ? `</api?page=${number + 1}>; rel="next"` : '</api?page=1>; rel="first"',
      );
      return { total_count: total, items: rowsFrom(skipped, Math.min(size, total - skipped)) };
    },
  });

  for (const number of [100, 300]) {
    test(`ends at its 1,000th row, for a link to page ${number}`, async () => {
      assert.equal(await show('github-search', `page=${number}`, search(5432)), 'rows');
      await showsRows(990);
      assert.equal(await page.$(`${NEXT}[href]`), null);
    });
  }

  test('never passes off its first 1,000 rows as all', async () => {
    await show('github-search', '', search(5432));
    assert.match(await allRows(), /stops at 1000 rows/);
  });

  test('gives all of 1,000 rows', async () => {
    await show('github-search', '', search(1000));
    assert.equal(await allRows(), 1000);
  });
});

const BY_CURSOR = {
  'github-issues'({ page, after = 0, per_page: size }, response) {
    if (page) return refuse(response, 422, 'Use a cursor');
    const end = Math.min(Number(after) + Number(size), 25);
    const link = end < 25 ? `</api?page=2&after=${end}>; rel="next"` : `</api?before=${after}>; rel="prev"`;
    response.setHeader('link', link);
    return rowsFrom(Number(after), end - after);
  },
  graph: ({ $skip, $skiptoken, $top }, response) =>
    $skip ? refuse(response, 400, 'No $skip') : odataPage($skiptoken, $top, 25),
  dataverse: ({ $skip, $skiptoken, $top }, response, { headers }) =>
    ($skip ?? $top)
      ? refuse(response, 400, 'No $skip')
      : odataPage($skiptoken, headers.prefer.split('=')[1], 5000),
};

function odataPage(token = 0, size, count) {
  const end = Math.min(Number(token) + Number(size), 25);
  const next = end < 25 ? `/api?$skiptoken=${end}` : undefined;
  return { value: rowsFrom(Number(token), end - token), '@odata.count': count, '@odata.nextLink': next };
}

for (const [dialect, reply] of Object.entries(BY_CURSOR)) {
  test(`${dialect} reaches every row with no page number`, async () => {
    assert.equal(await show(dialect, '', { reply }), 'rows');
    assert.equal(await allRows(), 25);
    await click(page, NEXT);
    await showsRows(10);
    await click(page, NEXT);
    await showsRows(20, 5);
    assert.equal(await page.$(`${NEXT}[href]`), null);
  });
}
