import { expect } from '@open-wc/testing';
import { column, messages } from '../../support/harness.js';
import {
  canStep,
  grid,
  json,
  list,
  mockServer,
  mount,
  records,
  span,
  step,
  summary,
  loaded,
} from './support.js';
import { navigate } from './support.js';

const FILTER = '<x-filter><form><input name="q"><input name="city"></form></x-filter>';
const rows = records(10, 10);

async function open(url, dialect, answer, attributes = '') {
  const fetcher = mockServer(answer);
  const markup = list(FILTER + grid('Id|City|Name'), `server src="/api" ${attributes}`);
  await mount(url, markup, { fetcher, srcDialect: dialect });
  return fetcher.requests;
}

const pairs = (query) => [...new URLSearchParams(query)].toSorted(([a], [b]) => a.localeCompare(b));
const headed = (headers) => () => json(rows, { headers });

/** For page 2 of 45 rows, by city and then name descending: the query, the reply, and the search parameter. */
const dialects = [
  ['default', 'page=2&size=10&sort=city,-name', () => ({ rows, total: 45 }), 'q=san jo'],
  [
    'spring',
    'page=1&size=10&sort=city,asc&sort=name,desc',
    () => ({ content: rows, page: { size: 10, number: 1, totalElements: 45 } }),
  ],
  ['drf', 'page=2&page_size=10&ordering=city,-name', () => ({ results: rows, count: 45 }), 'search=san jo'],
  [
    'drf-offset',
    'offset=10&limit=10&ordering=city,-name',
    () => ({ results: rows, count: 45 }),
    'search=san jo',
  ],
  ['laravel', 'page=2&per_page=10&sort=city,-name', () => ({ data: rows, total: 45 })],
  [
    'jsonapi',
    'page[number]=2&page[size]=10&sort=city,-name',
    () => ({ data: rows.map((attributes) => ({ type: 'city', attributes })), meta: { total: 45 } }),
  ],
  [
    'odata',
    '$skip=10&$top=10&$orderby=city asc,name desc&$count=true',
    () => ({ value: rows, '@odata.count': 45 }),
    '$search="san" "jo"',
  ],
  ['postgrest', 'offset=10&limit=10&order=city.asc,name.desc', headed({ 'Content-Range': '10-19/45' })],
  [
    'json-server',
    '_page=2&_limit=10&_sort=city,name&_order=asc,desc',
    headed({ 'X-Total-Count': '45' }),
    'q=san jo',
  ],
  ['wordpress', 'page=2&per_page=10&orderby=city&order=asc', headed({ 'X-WP-Total': '45' }), 'search=san jo'],
];

describe('a JSON API', () => {
  for (const [dialect, query, answer, search] of dialects) {
    it(`is asked once and read in the ${dialect} dialect`, async () => {
      const url = `?page=2&sort=city,-name${search ? '&q=san%20jo' : ''}`;
      const requests = await open(url, dialect, answer);
      expect(requests.map((it) => pairs(it.url.search))).to.eql([pairs(`${query}&${search ?? ''}`)]);
      expect(requests[0].url.search).not.to.include('+');
      expect([column(), summary(), location.search, messages]).to.eql([span(11, 20), '11–20 of 45', url, []]);
    });
  }

  const requests = [
    ['default', '', 'page=1&size=10'],
    ['spring', '', 'page=0&size=10'],
    ['drf-offset', '', 'offset=0&limit=10'],
    ['drf-cursor', '?sort=-name&q=a', 'page_size=10&ordering=-name&search=a'],
    ['default', '?city=Oslo&other=1', 'page=1&size=10&city=Oslo'],
    ['laravel', '?city=Oslo', 'page=1&per_page=10&filter[city]=Oslo'],
    ['jsonapi', '?city=Oslo', 'page[number]=1&page[size]=10&filter[city]=Oslo'],
    ['postgrest', '?city=Oslo', 'offset=0&limit=10&city=ilike.*Oslo*'],
    ['wordpress', '?size=500', 'page=1&per_page=100'],
    ['default', '?sort=password&page=x&size=-1', 'page=1&size=10'],
    ['default', '?size=99999&q=a%26size%3D1', 'page=1&size=1000&q=a%26size%3D1'],
    ['drf', '', 'page=1&page_size=10&ordering=a__b', 'default-sort="a.b"'],
    ['odata', '', '$skip=0&$top=10&$orderby=a/b asc&$count=true', 'default-sort="a.b"'],
    ['spring', '?find=oak', 'page=0&size=10&find=oak', 'search-param="find"'],
    ['default', '?a-size=5', 'page=1&size=5', 'param-prefix="a-"'],
    ['django-tables2', '?sort=city,-name', 'page=1&per_page=10&sort=city&sort=-name'],
    ['ransack', '?sort=city', 'page=1&size=10&q[s]=city asc'],
    ['reflectionit', '?sort=-name&q=a', 'pageIndex=1&sortExpression=-name&filter=a'],
    ['lazziya', '?q=a', 'p=1&s=10&q=a'],
  ];
  for (const [dialect, url, query, attributes] of requests) {
    it(`is sent ${query} in the ${dialect} dialect`, async () => {
      const [request] = await open(url, dialect, () => [], attributes);
      expect(pairs(request.url.search)).to.eql(pairs(query));
    });
  }

  it('asks PostgREST for an exact count', async () => {
    const [request] = await open('?page=2', 'postgrest', headed({ 'Content-Range': '10-19/45' }));
    expect(request.headers.get('Prefer')).to.equal('count=exact');
  });

  it('keeps the parameters of src', async () => {
    const fetcher = mockServer(() => ({ rows: [], total: 0 }));
    await mount('', list('', 'server src="/api?key=a%2Fb&page=7"'), { fetcher });
    expect(pairs(fetcher.requests[0].url.search)).to.eql(pairs('key=a/b&page=1&size=10'));
  });

  const replies = [
    ['spring', { content: rows, totalElements: 45 }, '11–20 of 45', true],
    ['laravel', { data: rows, meta: { total: 45 } }, '11–20 of 45', true],
    ['default', { rows, total: '45' }, '11–20 of 45', true],
    ['default', { a: { b: rows }, c: { d: 45 } }, '11–20 of 45', true, 'rows-path="a.b" total-path="c.d"'],
    ['laravel', { data: rows, next_page_url: '/api?page=3' }, '11–20', true],
    ['laravel', { data: rows, next_page_url: null }, /^11–20( of 20)?$/, false],
    ['spring', { content: rows, last: true }, /^11–20( of 20)?$/, false],
  ];
  for (const [dialect, reply, expected, hasNext, attributes] of replies) {
    it(`reads a ${dialect} reply such as ${JSON.stringify(reply).replace(/\[.*]/, '[…]')}`, async () => {
      await open('?page=2', dialect, () => reply, attributes);
      expect(summary()).to.match(new RegExp(expected.source ?? `^${expected}$`));
      expect([column(), canStep('next'), messages]).to.eql([span(11, 20), hasNext, []]);
    });
  }

  for (const [rel, hasNext] of [
    ['next', true],
    ['prev', false],
  ]) {
    it(`${hasNext ? 'has' : 'has no'} more with a Link header of rel="${rel}"`, async () => {
      await open('?page=2', 'default', () =>
        json({ rows }, { headers: { Link: `</api?page=9>; rel="${rel}"` } }),
      );
      expect([column(), canStep('next')]).to.eql([span(11, 20), hasNext]);
    });
  }

  it("speaks a dialect of the user's own", async () => {
    const dialect = { pageParam: 'skip', offset: true, sizeParam: 'take', rows: 'hits', total: 'found' };
    const [request] = await open('?page=2', dialect, () => ({ hits: rows, found: 45 }));
    expect([request.url.search, summary()]).to.eql(['?skip=10&take=10', '11–20 of 45']);
  });
});

describe('an API with cursors', () => {
  const CURSORS = [undefined, 'k+9/==', 'z z'];
  const link = (cursor) =>
    cursor ? `https://elsewhere.invalid/api?cursor=${encodeURIComponent(cursor)}` : null;
  const replies = {
    default: (page, next, prev) => ({ rows: page, nextCursor: next ?? null, prevCursor: prev }),
    laravel: (data, next, prev) => ({ data, next_cursor: next ?? null, prev_cursor: prev ?? null }),
    'drf-cursor': (results, next, prev) => ({ results, next: link(next), previous: link(prev) }),
  };
  for (const [dialect, reply] of Object.entries(replies)) {
    const answer = ({ cursor }) => {
      const at = CURSORS.indexOf(cursor);
      return reply(records(at * 10, 10, 25), CURSORS[at + 1], CURSORS[at - 1]);
    };

    it(`is walked to its end and back in the ${dialect} dialect, always at src`, async () => {
      const requests = await open('', dialect, answer);
      const seen = [];
      for (const name of ['next', 'next', 'prev']) {
        await step(name);
        await loaded();
        seen.push([column()[0], canStep('next')]);
      }
      expect(seen).to.eql([
        ['11', true],
        ['21', false],
        ['11', true],
      ]);
      expect(new URLSearchParams(location.search).get('cursor')).to.equal('k+9/==');
      expect(requests.map(({ url }) => url.origin)).to.eql(Array(4).fill(location.origin));
    });

    it(`opens at a cursor and drops it for a new sort in the ${dialect} dialect`, async () => {
      await open('?cursor=k%2B9%2F%3D%3D', dialect, answer);
      expect(column()).to.eql(span(11, 20));
      await navigate({ sort: [{ field: 'name', direction: 'asc' }] });
      expect([location.search, column()]).to.eql(['?sort=name', span(1, 10)]);
    });
  }
});
