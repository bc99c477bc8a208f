import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { ariaSort, pagedList, renderPager, renderSortLink, tag } from 'x-pager/server';

const listAt = (url, total = 390, options = {}) =>
  pagedList(url, {
    sortable: ['name', 'city'],
    count: () => total,
    rows: ({ offset, limit }) => Array(Math.min(limit, total - offset)).fill({}),
    ...options,
  });

const texts = (html) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .trim()
    .split(/ +/)
    .join(' ');
const hrefs = (html) =>
  [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href.replaceAll('&amp;', '&'));
const classes = (html, name) =>
  [...html.matchAll(new RegExp(`<${name}\\b(?: class="([^"]*)")?`, 'g'))].map(([, value = '']) => value);

describe('renderPager', () => {
  for (const [url, options, expected] of [
    ['/?page=18', {}, '‹ 1 … 14 15 16 17 18 19 20 21 22 … 39 ›'],
    ['/?page=5', { mode: 'fixed' }, '‹ 1 … 4 5 6 … 39 ›'],
    ['/?page=3', { mode: 'compact', firstLast: true }, '« ‹ 3 / 39 › »'],
    ['/?page=3', { mode: 'simple', labels: { prev: 'Newer', next: 'Older' } }, 'Newer Older'],
    ['/?page=3', { around: 0, noPrevNext: true, summary: true }, '21–30 of 390 1 2 3 … 39'],
    ['/?page=3', { mode: 'simple', summary: 'pages' }, 'Page 3 of 39 Previous Next'],
  ]) {
    test(`${url} with ${JSON.stringify(options)} reads ${expected}`, async () => {
      assert.equal(texts(renderPager(await listAt(url), options)), expected);
    });
  }

  test('the plain view is a named nav of real links, with the current and disabled ones marked', async () => {
    assert.equal(
      renderPager(await listAt('/list', 20)),
      '<nav class="x-pager" aria-label="Pagination"><ul>' +
        '<li class="disabled"><a title="Previous" aria-label="Previous" role="link" aria-disabled="true">‹</a></li>' +
        '<li class="active"><a href="/list" title="Page 1" aria-label="Page 1" aria-current="page">1</a></li>' +
        '<li><a href="/list?page=2" title="Page 2" aria-label="Page 2">2</a></li>' +
        '<li><a href="/list?page=2" rel="next" title="Next" aria-label="Next">›</a></li></ul></nav>',
    );
  });

  const modern = ['page-item disabled', 'page-item active', 'page-item', 'page-item'];
  for (const [view, items, link] of [
    ['bootstrap3', ['disabled', 'active', '', ''], ''],
    ['bootstrap4', modern, 'page-link'],
    ['bootstrap5', modern, 'page-link'],
  ]) {
    test(`${view} has that framework's classes on the same links`, async () => {
      const list = await listAt('/list', 20);
      const html = renderPager(list, { view });
      assert.deepEqual(classes(html, 'ul'), ['pagination']);
      assert.deepEqual(classes(html, 'li'), items);
      assert.deepEqual(classes(html, 'a'), Array(4).fill(link));
      assert.deepEqual(hrefs(html), hrefs(renderPager(list)));
    });
  }

  test('a view function draws the items', async () => {
    const view = (items) => tag('p').append(items.map((item) => item.current && tag('b').text(item.text)));
    assert.match(renderPager(await listAt('/?page=7'), { view }), /<nav[^>]*><p><b>7<\/b><\/p><\/nav>/);
  });

  test('one page has no links, but may have a summary', async () => {
    assert.equal(renderPager(await listAt('/', 7)), '');
    assert.equal(texts(renderPager(await listAt('/', 7), { summary: true })), '1–7 of 7');
    assert.equal(texts(renderPager(await listAt('/', 0), { summary: true })), '0 results');
  });

  const paths = { pathTemplate: '/a/page/{page}/', firstPath: '/a/' };
  const cursors = { count: undefined, rows: () => ({ rows: [1], prevCursor: 'a=', nextCursor: 'c&' }) };
  for (const [url, options, expected] of [
    ['/a?x=%7e+1&page=2&x=2', {}, ['/a?x=%7e+1&x=2', '/a?x=%7e+1&page=3&x=2']],
    ['https://proxy.example/a?page=2', {}, ['/a', '/a?page=3']],
    ['/a/page/2/?q=oak', paths, ['/a/?q=oak', '/a/page/3/?q=oak']],
    ['/a?page=999', {}, ['/a?page=38']],
    ['/a?page=2', { count: undefined }, ['/a', '/a?page=3']],
    ['/a?cursor=b', cursors, ['/a?cursor=a%3D', '/a?cursor=c%26']],
  ]) {
    test(`Previous and Next from ${url} (${Object.keys(options)}) lead to ${expected.join(' and ')}`, async () => {
      assert.deepEqual(hrefs(renderPager(await listAt(url, 390, options), { mode: 'simple' })), expected);
    });
  }

  test('numbers follow lang', async () => {
    assert.match(renderPager(await listAt('/', 12345), { summary: true, lang: 'de' }), /12\.345/);
  });

  test('labels and indicators are text, unless they are tags', async () => {
    const options = { label: '"><b>', indicators: { prev: '<b>', next: tag('i').addClass('icon') } };
    const html = renderPager(await listAt('/?page=2'), options);
    assert.doesNotMatch(html, /<b>/);
    assert.match(html, /<i class="icon"><\/i>/);
  });
});

describe('renderSortLink and ariaSort', () => {
  for (const [url, field, options, href, text, aria] of [
    ['/?page=4&q=a', 'name', {}, '/?q=a&sort=name', 'N ⇅', undefined],
    ['/?sort=name', 'name', {}, '/?sort=-name', 'N ▲', 'ascending'],
    ['/?sort=-name', 'name', {}, '/?sort=name', 'N ▼', 'descending'],
    ['/?sort=-name', 'name', { clearable: true }, '/', 'N ▼', 'descending'],
    ['/', 'name', { initialDirection: 'desc' }, '/?sort=-name', 'N ⇅', undefined],
    ['/?sort=city,name', 'name', {}, '/?sort=-name', 'N ▲', undefined],
    ['/?sort=city,name', 'city, name', {}, '/?sort=-city,-name', 'N ▲', 'ascending'],
  ]) {
    test(`"${field}" at ${url} with ${JSON.stringify(options)} leads to ${href}`, async () => {
      const list = await listAt(url);
      const html = renderSortLink(list, field, 'N', options);
      assert.deepEqual([hrefs(html), texts(html), ariaSort(list, field)], [[href], text, aria]);
    });
  }

  test('the default sort is marked, and the unique field is in no link', async () => {
    const list = await listAt('/', 390, { defaultSort: '-name', uniqueField: 'id' });
    assert.deepEqual([ariaSort(list, 'name'), ariaSort(list, 'id')], ['descending', undefined]);
    assert.deepEqual(hrefs(renderSortLink(list, 'name')), ['/?sort=name']);
  });

  test('the text is escaped unless it is a tag', async () => {
    const list = await listAt('/');
    assert.match(renderSortLink(list, 'name', '<b>'), />&lt;b&gt;</);
    assert.match(renderSortLink(list, 'name', tag('b').text('N')), /<b>N<\/b>/);
  });
});

describe('a hostile URL', () => {
  const attack = `"'><img src=x onerror=alert(1)>`;
  for (const url of [
    ...['q', 'sort', 'page', 'size', 'cursor'].map((name) => `/?${name}=${attack}`),
    `/?${attack}`,
    `/${attack}`,
    `/#${attack}`,
    '//other.example/list',
    '/\\other.example/list',
    '/.//other.example/list',
    'http://shop.example//other.example/list',
  ]) {
    test(`${url} adds no markup, and every link stays on the site`, async () => {
      const list = await listAt(url);
      const html = renderPager(list) + renderSortLink(list, 'name');
      assert.doesNotMatch(html.replace(/<\/?(nav|ul|li|a|span)( [\w-]+="[^"<>]*")*>/g, ''), /[<>"]/);
      const hosts = hrefs(html).map((href) => new URL(href, 'https://shop.example/').host);
      assert.deepEqual([...new Set(hosts)], ['shop.example']);
    });
  }
});
