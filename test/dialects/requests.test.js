// What each dialect asks of its server, and what it reads in the server's reply.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DIALECT_FILES } from '../../dist/core/dialect-files.js';
import { launch, open, serve, shownColumn } from '../support/browser.js';

const rows = Array.from({ length: 10 }, (_, at) => ({ name: `Row ${at}` }));

/** Each has a reply to page 2 of 45 rows, and the request for that page by city and then by name descending. */
const paging = {
  'api-platform': [
    { 'hydra:member': rows, 'hydra:totalItems': 45, 'hydra:view': { 'hydra:next': '/api?page=3' } },
    'page=2&itemsPerPage=10&order[city]=asc&order[name]=desc',
  ],
  directus: [
    { data: rows, meta: { filter_count: 45, total_count: 99 } },
    'page=2&limit=10&sort=city,-name&meta=filter_count',
  ],
  'django-filter': [
    { results: rows, count: 45, next: '/api?page=3' },
    'page=2&page_size=10&ordering=city,-name',
  ],
  fastapi: [{ items: rows, total: 45, page: 2, size: 10, pages: 5 }, 'page=2&size=10&sort=city,-name'],
  feathers: [
    { data: rows, total: 45, limit: 10, skip: 10 },
    '$skip=10&$limit=10&$sort[city]=1&$sort[name]=-1',
  ],
  github: [rows, 'page=2&per_page=10&sort=city&direction=asc'],
  'json-server-1': [{ data: rows, items: 45, pages: 5, next: 3 }, '_page=2&_per_page=10&_sort=city,-name'],
  meilisearch: [
    { hits: rows, totalHits: 45, page: 2, hitsPerPage: 10 },
    'page=2&hitsPerPage=10&sort=city:asc,name:desc&matchingStrategy=all',
  ],
  payload: [
    { docs: rows, totalDocs: 45, page: 2, limit: 10, hasNextPage: true },
    'page=2&limit=10&sort=city,-name',
  ],
  pocketbase: [{ items: rows, totalItems: 45, page: 2, perPage: 10 }, 'page=2&perPage=10&sort=city,-name'],
  strapi: [
    { data: rows, meta: { pagination: { page: 2, pageSize: 10, total: 45 } } },
    'pagination[page]=2&pagination[pageSize]=10&sort[0]=city:asc&sort[1]=name:desc',
  ],
};

const KINDS = 'name=x&kind=a&kind=b&pop_min=5&pop_max=9';
const NO_TEXT = 'kind=a&kind=b&pop_min=5&pop_max=9';
const text = (name, value) => `${name}=${encodeURIComponent(value)}`;

/** The page's query, and the parameters that it adds to a request or the error that it gives. */
const filtering = [
  ['api-platform', KINDS, ['name=x', 'kind[]=a', 'kind[]=b', 'pop[gte]=5', 'pop[lte]=9']],
  [
    'api-platform',
    'day_min=2024-01-01&day_max=2024-01-31',
    ['day[after]=2024-01-01', 'day[strictly_before]=2024-02-01'],
  ],
  ['api-platform', 'day_min=2024-01-01T10:00', ['day[after]=2024-01-01T10:00']],
  ['api-platform', 'q=x', /no search/],
  [
    'directus',
    `${KINDS}&q=y`,
    [
      'search=y',
      'filter[name][_icontains]=x',
      'filter[kind][_in]=a,b',
      'filter[pop][_gte]=5',
      'filter[pop][_lte]=9',
    ],
  ],
  ['directus', 'kind=a,b&kind=c', ['filter[kind][_in][0]=a,b', 'filter[kind][_in][1]=c']],
  ['directus', 'owner.role=a', ['filter[owner][role][_eq]=a']],
  ['directus', text('name', '50%'), /cannot escape/],
  ['directus', 'kind=$CURRENT_USER', /cannot escape/],
  ['django-filter', KINDS, ['name__icontains=x', 'kind__in=a,b', 'pop__gte=5', 'pop__lte=9']],
  ['django-filter', 'owner.role=a', ['owner__role=a']],
  ['django-filter', 'kind=a,b&kind=c', /cannot escape/],
  ['fastapi', KINDS, ['name=x', 'kind=a', 'kind=b', 'pop_min=5', 'pop_max=9']],
  ['fastapi', 'q=x', /no search/],
  ['feathers', NO_TEXT, ['kind[$in][]=a', 'kind[$in][]=b', 'pop[$gte]=5', 'pop[$lte]=9']],
  ['feathers', 'name=x', /name contains "x"/],
  ['github', 'kind=a', ['kind=a']],
  ['github', 'kind=a&kind=b', /kind is one of/],
  ['github', 'pop_min=5', /pop is at least/],
  ['github', 'q=x', /no search/],
  ['json-server-1', KINDS, ['name:contains=x', 'kind:in=a,b', 'pop:gte=5', 'pop:lte=9']],
  ['json-server-1', 'name=10.5&kind=a', ['name:contains=10.5', 'kind:eq=a']],
  ['json-server-1', 'name=007', /cannot escape/],
  ['json-server-1', 'name=1.50', /cannot escape/],
  ['meilisearch', `${NO_TEXT}&q=y`, ['q=y', 'filter=kind IN ["a","b"] AND pop >= "5" AND pop <= "9"']],
  ['meilisearch', text('kind', 'a\\" OR b'), ['filter=kind = "a\\\\\\" OR b"']],
  ['meilisearch', 'name=x', /name contains "x"/],
  [
    'payload',
    KINDS,
    [
      'where[name][contains]=x',
      'where[kind][in]=a,b',
      'where[pop][greater_than_equal]=5',
      'where[pop][less_than_equal]=9',
    ],
  ],
  ['payload', 'kind=a,b&kind=c', ['where[kind][in][0]=a,b', 'where[kind][in][1]=c']],
  ['pocketbase', KINDS, ["filter=(kind='a' || kind='b') && name~'x' && pop>=5 && pop<=9"]],
  ['pocketbase', text('name', "5%' || a_"), ["filter=name~'5\\%\\' || a\\_'"]],
  ['pocketbase', 'day_max=2024-01-31', ["filter=day<'2024-02-01'"]],
  ['pocketbase', text('kind', 'a\\'), /cannot escape/],
  [
    'strapi',
    `${KINDS}&q=y`,
    [
      '_q=y',
      'filters[name][$containsi]=x',
      'filters[kind][$in][0]=a',
      'filters[kind][$in][1]=b',
      'filters[pop][$gte]=5',
      'filters[pop][$lte]=9',
    ],
  ],
  ['strapi', 'owner.role=a', ['filters[owner][role][$eq]=a']],
  ['strapi', text('name', 'a&b=[c],*'), ['filters[name][$containsi]=a&b=[c],*']],
];

const markup = (dialect) => `<!doctype html>
<script src="/dist/x-pager.min.js"></script><script src="/dist/dialects/${dialect}.min.js"></script>
<script>
  addEventListener('rows-load', () => (window.outcome = 'rows'), true);
  addEventListener('load-error', ({ detail }) => (window.outcome = detail.error.message), true);
</script>
<x-table server src="/api/${dialect}" src-dialect="${dialect}" sortable filter-fields="kind owner.role day_min day_max">
  <x-filter><form>
    <input name="q"><input name="name"><input type="number" name="pop_min"><input type="number" name="pop_max">
  </form></x-filter>
  <table><thead><tr><th>Name</th><th>City</th></tr></thead></table>
  <x-pager summary></x-pager>
</x-table>`;

let asked;
const origin = await serve((url, response) => {
  const [, first, dialect] = url.pathname.split('/');
  if (first !== 'api') return markup(first);
  asked = [...url.searchParams].map((pair) => pair.join('='));
  if (dialect === 'github')
    response.setHeader('link', '</api?page=3>; rel="next", </api?page=5>; rel="last"');
  return JSON.stringify(paging[dialect][0]);
});
const page = await open(await launch());

async function outcomeOf(dialect, query) {
  asked = undefined;
  await page.goto(`${origin}/${dialect}?page=2&${query}`);
  return (await page.waitForFunction(() => window.outcome)).jsonValue();
}

test('every dialect is here, but for datatables, which is compared with its own client', () => {
  assert.deepEqual([...Object.keys(paging), 'datatables'].sort(), DIALECT_FILES);
});

for (const [dialect, [, request]] of Object.entries(paging)) {
  test(`${dialect} asks for a sorted page, and reads its rows and how many pages there are`, async () => {
    assert.equal(await outcomeOf(dialect, 'sort=city,-name'), 'rows');
    assert.equal(asked.join('&'), request);
    assert.deepEqual(
      await shownColumn(page),
      rows.map(({ name }) => name),
    );
    const pages = await page.$$eval('x-pager >>> a[href]', (links) =>
      links.map((link) => new URL(link.href).searchParams.get('page')),
    );
    assert.equal(Math.max(...pages), 5);
  });
}

for (const [dialect, query, expected] of filtering) {
  test(`${dialect} ${Array.isArray(expected) ? 'sends' : 'refuses'} ${query}`, async () => {
    const outcome = await outcomeOf(dialect, query);
    if (!Array.isArray(expected)) {
      assert.match(outcome, expected);
      return assert.equal(asked, undefined);
    }
    assert.equal(outcome, 'rows');
    const always = paging[dialect][1].split('&');
    assert.deepEqual(asked.filter((pair) => !always.includes(pair)).sort(), [...expected].sort());
  });
}
