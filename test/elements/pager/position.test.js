import { expect } from '@open-wc/testing';
import { $, click, listen, messages, pageLink, part, travel, visit } from '../../support/harness.js';
import { address, drawn, numberTable, set, target, text, visitPager } from '../../support/links.js';

describe('<x-pager> page', () => {
  it('reads the page and the state from the URL', async () => {
    const pager = await visitPager('?page=3&sort=-name&q=oak', 'total="390"');
    expect(pager.page).to.equal(3);
    expect(pager.state).to.deep.include({
      page: 3,
      pageSize: 10,
      sort: [{ field: 'name', direction: 'desc' }],
      search: 'oak',
      filters: {},
    });
  });

  it('has a state that is read only', async () => {
    const pager = await visitPager('', 'total="390"');
    expect(() => (pager.state = { page: 2 })).to.throw(TypeError);
  });

  it('lets a page that was set override the URL until the URL next changes', async () => {
    const pager = await visitPager('?page=3', 'pages="5" page="4" navigation="push"');
    expect(pager.page).to.equal(4);
    await click(pageLink(pager, 2));
    expect(drawn(pager)).to.equal('‹ 1 [2] 3 4 5 ›');
    await set(pager, { page: 4 });
    expect([pager.page, address()]).to.eql([4, '/list?page=2']);
  });

  it('keeps a page that was set when the URL is past the end', async () => {
    const pager = await visitPager('?page=9', 'pages="5" page="1" navigation="push"');
    expect(drawn(pager)).to.equal('(‹) [1] 2 3 4 5 ›');
  });

  it('shows the page that a server clamped to', async () => {
    const pager = await visitPager('?page=99', 'total="30" page="3" summary');
    expect(drawn(pager)).to.equal('‹ 1 2 [3] (›)');
    expect(text(part(pager, 'summary'))).to.equal('21–30 of 30');
  });

  for (const junk of ['abc', '-1', '0', '1.5', '', '%E0%A4%A', '9007199254740993']) {
    it(`shows page 1, with no message, for page=${junk}`, async () => {
      const pager = await visitPager(`?page=${junk}`, 'pages="2"');
      expect([drawn(pager), target(pager, 'next')]).to.eql(['(‹) [1] 2 ›', '/list?page=2']);
      expect(messages).to.eql([]);
    });
  }
});

describe('<x-pager> past the end', () => {
  it('with push, shows the last page and corrects the URL with no new entry and no event', async () => {
    const stage = await visit('?before', '');
    const changes = listen(stage, 'page-change');
    history.pushState(null, '', '?page=99&tab=a');
    await set(stage, { innerHTML: '<x-pager total="30" navigation="push"></x-pager>' });
    expect([drawn($('x-pager')), address()]).to.eql(['‹ 1 2 [3] (›)', '/list?page=3&tab=a']);
    expect(changes.length).to.equal(0);
    await travel(-1);
    expect(address()).to.equal('/list?before');
  });

  it('with push, tells a script when a smaller total moves the page', async () => {
    const pager = await visitPager('?page=9', 'total="100" navigation="push"');
    const changes = listen(pager, 'page-change');
    await set(pager, { total: 20 });
    expect([address(), changes.map((change) => change.page)]).to.eql(['/list?page=2', [2]]);
  });

  it('with link, keeps the URL, marks no page and leads back to the last one', async () => {
    const pager = await visitPager('?page=99', 'total="30" summary');
    expect([drawn(pager), address()]).to.eql(['‹ 1 2 3 (›)', '/list?page=99']);
    expect(target(pager, 'prev')).to.equal('/list?page=3');
    expect(text(part(pager, 'summary'))).to.equal('0 of 30');
  });

  it('with link, shows page links even for one page', async () => {
    expect(drawn(await visitPager('?page=4', 'total="5"'))).to.equal('‹ 1 (›)');
  });

  it('keeps a deep link while the total is not known yet', async () => {
    const pager = await visitPager('?page=3', 'navigation="push"');
    expect(address()).to.equal('/list?page=3');
    await set(pager, { total: 40 });
    expect([drawn(pager), address()]).to.eql(['‹ 1 2 [3] 4 ›', '/list?page=3']);
  });
});

describe('<x-pager> size in the URL', () => {
  const cases = [
    ['?size=50', '', '1–10'],
    ['?size=50', 'page-sizes="10 50"', '1–50'],
    ['?per=50', 'size-param="per"', '1–50'],
    ['?size=5000', 'page-sizes="10"', '1–1,000'],
    ['?size=500', 'page-sizes="10" max-page-size="100"', '1–100'],
    ['?size=abc', 'page-sizes="10 50"', '1–10'],
    ['?size=0', 'page-sizes="20 50" page-size="20"', '1–20'],
  ];
  for (const [url, attributes, rows] of cases) {
    it(`claims rows ${rows} at ${url} with ${attributes || 'no setting'}`, async () => {
      const pager = await visitPager(url, `total="9000" summary ${attributes}`);
      expect(text(part(pager, 'summary'))).to.equal(`${rows} of 9,000`);
    });
  }

  it('counts where a table gets the rows itself', async () => {
    await visit('?size=3', `<x-table>${numberTable(6)}<x-pager></x-pager></x-table>`);
    expect(drawn($('x-pager'))).to.equal('(‹) [1] 2 ›');
  });
});

describe('<x-pager> with cursors', () => {
  it('carries a cursor through the URL unchanged, and drops it on a new sort', async () => {
    const pager = await visitPager('', 'next-cursor="k+9/==" navigation="push"');
    expect(drawn(pager)).to.equal('(Previous) Next');
    await click(part(pager, 'next'));
    expect(new URLSearchParams(location.search).get('cursor')).to.equal('k+9/==');
    expect(pager.state.cursor).to.equal('k+9/==');
    pager.navigate({ sort: [{ field: 'name', direction: 'asc' }] });
    expect(address()).to.equal('/list?sort=name');
  });

  it('leads back by prev-cursor, and to the start with no cursor', async () => {
    const pager = await visitPager('?cursor=b', 'prev-cursor="a" first-last');
    expect(drawn(pager)).to.equal('First Previous (Next)');
    expect([target(pager, 'first'), target(pager, 'prev')]).to.eql(['/list', '/list?cursor=a']);
  });
});
