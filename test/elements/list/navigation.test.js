import { expect } from '@open-wc/testing';
import { $, $$, click, column, listen, part, settle, travel, visit } from '../../support/harness.js';
import { address, drawn, numberTable, set, target, visitPager, wouldFollow } from '../../support/links.js';

const table = (attributes = '') =>
  `<x-table page-size="2" sortable ${attributes}>${numberTable(9)}<x-pager></x-pager></x-table>`;
const next = (pager = $('x-pager')) => click(part(pager, 'next'));

describe('navigation', () => {
  const defaults = [
    ['a pager on its own', '<x-pager pages="9"></x-pager>', true],
    ['server-rendered rows', table('server total="90"'), true],
    ['a table that gets the rows itself', table(), false],
  ];
  for (const [name, markup, follows] of defaults) {
    it(`is ${follows ? 'link' : 'push'} for ${name}`, async () => {
      await visit('', markup);
      expect(await wouldFollow(part($('x-pager'), 'next'))).to.equal(follows);
      expect(address()).to.equal(follows ? '/list' : '/list?page=2');
    });
  }

  it('by push makes an entry for each page, which Back and Forward show', async () => {
    await visit('', table());
    await next();
    await next();
    await travel(-1);
    await travel(-1);
    expect([address(), column(), $('x-pager').page]).to.eql(['/list', ['1', '2'], 1]);
    await travel(1);
    expect([address(), column(), $('x-pager').page]).to.eql(['/list?page=2', ['3', '4'], 2]);
  });

  it('by push makes no entry for a click on the current page', async () => {
    const pager = await visitPager('', 'pages="9" navigation="push"');
    await next();
    expect(await wouldFollow(part(pager, 'current'))).to.equal(false);
    await travel(-1);
    expect(address()).to.equal('/list');
  });

  it('by replace makes no entry', async () => {
    await visit('?before', table('navigation="replace"'));
    history.pushState(null, '', '/list');
    await next();
    expect([address(), column()]).to.eql(['/list?page=2', ['3', '4']]);
    await travel(-1);
    expect(address()).to.equal('/list?before');
  });

  it('by none keeps the state in memory, and neither reads nor writes the URL', async () => {
    const changes = listen(await visit('?page=4', table('navigation="none"')), 'page-change');
    await next();
    expect([address(), column(), changes.length]).to.eql(['/list?page=4', ['3', '4'], 1]);
    $('x-table').navigate({ sort: [{ field: 'n', direction: 'desc' }] });
    await settle();
    expect([address(), column()]).to.eql(['/list?page=4', ['9', '8']]);
  });

  it('by none keeps each table apart from the others', async () => {
    await visit('', table('navigation="none"').repeat(2) + table());
    await next();
    expect($$('x-pager').map((pager) => pager.page)).to.eql([2, 1, 1]);
  });

  it('by none keeps two lone pagers in step', async () => {
    await visit('', '<x-pager pages="9" navigation="none"></x-pager>'.repeat(2));
    await next();
    expect($$('x-pager').map((pager) => pager.page)).to.eql([2, 2]);
  });

  for (const navigation of ['push', 'replace']) {
    it(`by ${navigation} keeps a router's history.state`, async () => {
      const pager = await visitPager('', `pages="9" navigation="${navigation}"`);
      history.replaceState({ router: 7 }, '');
      pager.navigate({ search: 'oak' });
      await next();
      expect([address(), history.state]).to.eql(['/list?q=oak&page=2', { router: 7 }]);
    });
  }

  for (const name of ['x-pager', 'x-sortable-th', 'x-table', 'x-filter']) {
    it(`works through navigate() and state on <${name}>`, async () => {
      await visit(
        '',
        `<x-table page-size="2" sortable><x-filter><form></form></x-filter>${numberTable(9)}</x-table><x-pager navigation="push" pages="5"></x-pager>`,
      );
      $(name).navigate({ page: 3 });
      await settle();
      expect([address(), $(name).state.page, column()]).to.eql(['/list?page=3', 3, ['5', '6']]);
    });
  }

  if (window.navigation) {
    it("follows another script's history write, through the Navigation API", async () => {
      await visit('', table());
      history.pushState(null, '', '?page=3');
      await settle();
      expect(column()).to.eql(['5', '6']);
    });
  }

  it('catches up with the URL when an element is put back in the page', async () => {
    const stage = await visit('', '<x-pager pages="3"></x-pager>');
    const pager = stage.removeChild($('x-pager'));
    history.replaceState(null, '', '?page=3');
    stage.append(pager);
    await settle();
    expect(drawn(pager)).to.equal('‹ 1 2 [3] (›)');
  });
});

describe('url', () => {
  it('is read in place of location, and followed', async () => {
    const pager = await visitPager('?page=7', 'pages="9" url="/orders?page=3&tab=a"');
    expect([pager.page, target(pager, 'next')]).to.eql([3, '/orders?page=4&tab=a']);
    await set(pager, { url: new URL('/orders?page=5', location) });
    expect(pager.page).to.equal(5);
  });

  it('leads no link to another origin', async () => {
    const pager = await visitPager('', 'pages="9" url="https://example.test/orders?page=3"');
    expect(target(pager, 'next')).to.equal('/orders?page=4');
  });

  it('lets a router own the URL, with before-navigate', async () => {
    const stage = await visit('', table('url="/orders"'));
    const changes = listen(stage, 'page-change');
    stage.addEventListener('before-navigate', (event) => {
      event.preventDefault();
      $('x-table').url = event.detail.url;
    });
    await next();
    expect([address(), column()]).to.eql(['/list', ['3', '4']]);
    expect(changes.map((change) => address(change.url))).to.eql(['/orders?page=2']);
  });
});
