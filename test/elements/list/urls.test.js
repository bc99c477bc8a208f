import { expect } from '@open-wc/testing';
import { $, $$, click, column, listen, messages, pageLink, part, visit } from '../../support/harness.js';
import { address, headerTable, numberTable, set, target, visitPager } from '../../support/links.js';

describe('links', () => {
  const path = 'path-template="/widgets/page/{page}/"';
  const cases = [
    ['?tag=a&tag=b&id[]=7&id[]=8', '', '/list?tag=a&tag=b&id[]=7&id[]=8&page=2'],
    [
      '?a=x%20y&page=2&b=x+y&c=%7e&flag&bad=%E0%A4%A',
      '',
      '/list?a=x%20y&page=3&b=x+y&c=%7e&flag&bad=%E0%A4%A',
    ],
    ['/list#results', '', '/list?page=2#results'],
    ['/#/orders', '', '/?page=2#/orders'],
    ['//example.test/list', '', '//example.test/list?page=2'],
    ['/a:b/c%2Fd;e', '', '/a:b/c%2Fd;e?page=2'],
    ['?p=4&page=8', 'page-param="p"', '/list?p=5&page=8'],
    ['?a-page=4', 'param-prefix="a-"', '/list?a-page=5'],
    ['?a-p=4', 'param-prefix="a-" page-param="p"', '/list?a-p=5'],
    ['', 'dialect="spring"', '/list?page=1'],
    ['?p=3', 'dialect="spring" page-param="p"', '/list?p=4'],
    ['?tab=users', 'params="tab=orders"', '/list?tab=orders&page=2'],
    ['?q=oak&sort=name', 'action="/search"', '/search?q=oak&sort=name&page=2'],
    ['/widgets/page/3/?q=oak#top', path, '/widgets/page/4/?q=oak#top'],
    ['/widgets/', `${path} first-path="/widgets/"`, '/widgets/page/2/'],
    ['/widgets/page/junk/', path, '/widgets/page/2/'],
  ];
  for (const [url, attributes, expected] of cases) {
    it(`lead from ${url || '/list'} to ${expected} with ${attributes || 'no setting'}`, async () => {
      const pager = await visitPager(url, `pages="9" navigation="push" ${attributes}`);
      expect(target(pager, 'next')).to.equal(expected);
      await click(part(pager, 'next'));
      expect([address(), messages]).to.eql([expected, []]);
    });
  }

  it('lead to first-path for page 1, and to the template without one', async () => {
    const pager = await visitPager('/widgets/page/2/', `pages="9" ${path}`);
    expect([pager.page, target(pager, 'prev')]).to.eql([2, '/widgets/page/1/']);
    await set(pager, { firstPath: '/widgets/' });
    expect(target(pager, 'prev')).to.equal('/widgets/');
  });

  it('lead a new sort to page 1 of a path template', async () => {
    await visit('/widgets/page/3/', headerTable(`field="a" ${path} first-path="/widgets/"`));
    expect(target($('x-sortable-th'))).to.equal('/widgets/?sort=a');
  });

  it('take a dialect object', async () => {
    const pager = await visitPager('?start=20', 'pages="9"');
    await set(pager, { dialect: { pageParam: 'start', offset: true } });
    expect([pager.page, target(pager, 'next')]).to.eql([3, '/list?start=30']);
  });

  it('use the names of sort-param, search-param and size-param', async () => {
    const names = 'sort-param="by" search-param="find" size-param="per"';
    const pager = await visitPager('', `pages="9" navigation="push" ${names}`);
    pager.navigate({ pageSize: 5, sort: [{ field: 'a', direction: 'desc' }], search: 'oak' });
    expect(address()).to.equal('/list?per=5&by=-a&find=oak');
  });

  for (const base of ['/elsewhere/', 'https://example.test/']) {
    it(`stay on the current path under <base href="${base}">`, async () => {
      const pagerMarkup = '<x-pager pages="9" navigation="push"></x-pager>';
      await visit('', `<base href="${base}">${pagerMarkup}${headerTable('field="a"')}`);
      expect(document.baseURI).to.include(base);
      expect(target($('x-sortable-th'))).to.equal('/list?sort=a');
      await click(part($('x-pager'), 'next'));
      expect([address(), target($('x-pager'), 'next')]).to.eql(['/list?page=2', '/list?page=3']);
    });
  }

  for (const action of ['https://example.test/list', '//example.test/list', 'javascript:void(0)']) {
    it(`stay on this origin, with one message, for action="${action}"`, async () => {
      const pager = await visitPager('', `pages="9" action="${action}"`);
      expect([target(pager, 'next'), messages.length]).to.eql(['/list?page=2', 1]);
      expect(messages[0]).to.include('action').and.include(action);
    });
  }
});

describe('several lists on one page', () => {
  const list = (prefix) =>
    `<x-table param-prefix="${prefix}" page-size="1" sortable>${numberTable(5)}<x-pager></x-pager></x-table>`;

  it("move apart, and carry each other's state in their links", async () => {
    const pager = (prefix) => `<x-pager pages="9" param-prefix="${prefix}" navigation="push"></x-pager>`;
    await visit('?b-page=3', pager('a-') + pager('b-'));
    const [a, b] = $$('x-pager');
    const changes = listen(b, 'page-change');
    await click(pageLink(a, 2));
    expect([a.page, b.page, changes.length]).to.eql([2, 3, 0]);
    expect(target(b, 'next')).to.equal('/list?b-page=4&a-page=2');
  });

  it("keep the other's page on a new sort", async () => {
    await visit('?a-page=2&b-page=3&a-sort=n', list('a-') + list('b-'));
    await click(part($('x-sortable-th'), 'link'));
    expect(address()).to.equal('/list?b-page=3&a-sort=-n');
    expect($$('table').map((table) => column(0, table))).to.eql([['5'], ['3']]);
  });

  it('put the prefix on filters too', async () => {
    const pager = await visitPager('', 'pages="9" param-prefix="a-" navigation="push"');
    pager.navigate({ filters: { tag: ['x', 'y'] } });
    expect([address(), pager.state.filters]).to.eql(['/list?a-tag=x&a-tag=y', { tag: ['x', 'y'] }]);
  });
});
