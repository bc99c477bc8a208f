import { virtual } from '@guidepup/virtual-screen-reader/browser.js';
import { expect } from '@open-wc/testing';
import { $, $$, click, column, messages, part, travel, visit } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import { announced, liveRegion, set, text, visitPager } from '../../support/links.js';

const list = `<x-table sortable page-size="2"><x-pager></x-pager><x-pager></x-pager>
  <table>
    <thead><tr><th>Name</th><th>Price</th></tr></thead>
    <tbody>
      <tr><td>Oak</td><td>30</td></tr><tr><td>Ash</td><td>10</td></tr><tr><td>Red oak</td><td>20</td></tr>
    </tbody>
  </table><x-pager></x-pager></x-table>`;

describe('the live region', () => {
  it('is one polite status, there before any change and out of sight', async () => {
    await visit('', list);
    expect(document.querySelectorAll('[aria-live]').length).to.equal(1);
    const region = liveRegion();
    expect([region.role, region.ariaLive, text(region)]).to.eql(['status', 'polite', '']);
    expect([region.offsetWidth, region.offsetHeight]).to.eql([1, 1]);
  });

  const cases = [
    ['', { page: 2 }, 'Page 2 of 2'],
    ['', { search: 'oak' }, '2 results'],
    ['', { search: 'ash' }, '1 result'],
    ['', { search: 'elm' }, '0 results'],
    ['?page=2', { sort: [{ field: 'name', direction: 'desc' }] }, 'Sorted by Name, descending. Page 1 of 2'],
    ['?sort=name', { sort: [] }, 'Sort cleared'],
  ];
  for (const [url, change, expected] of cases) {
    it(`says "${expected}" once, with three pagers`, async () => {
      await visit(url, list);
      expect(await announced(() => $('x-pager').navigate(change))).to.eql([expected]);
    });
  }

  it('speaks of Back', async () => {
    await visit('', list);
    await announced(() => click(part($('x-pager'), 'next')));
    expect(await announced(() => travel(-1))).to.eql(['Page 1 of 2']);
  });

  it('speaks for a lone pager, in its own labels', async () => {
    const pager = await visitPager('', `pages="9" navigation="push" labels='{"pageOf": "{page}/{pages}"}'`);
    expect(await announced(() => click(part(pager, 'next')))).to.eql(['2/9']);
  });

  it('speaks column and direction as Price is sorted twice by keyboard, and focus stays', async () => {
    await visit('', list);
    const region = liveRegion();
    const link = part($$('x-sortable-th')[1], 'link');
    link.focus();
    for (const direction of ['ascending', 'descending']) {
      expect(await announced(() => press('Enter'))).to.eql([`Sorted by Price, ${direction}`]);
      expect($$('th').map((cell) => cell.getAttribute('aria-sort'))).to.eql([null, direction]);
      expect([focused() === link, liveRegion() === region]).to.eql([true, true]);
    }
  });

  it("leaves the text of a header's icons out of the column's name", async () => {
    await visit(
      '',
      '<x-sortable-th field="a" navigation="push">Price<i slot="asc">arrow_upward</i></x-sortable-th>',
    );
    const texts = await announced(() => click(part($('x-sortable-th'), 'link')));
    expect(texts).to.eql(['Sorted by Price, ascending']);
  });

  it('follows a list into a modal dialog, and comes back out', async () => {
    await visit('', `<dialog><x-pager pages="9" navigation="none"></x-pager></dialog>${list}`);
    $('dialog').showModal();
    await announced(() => click(part($('dialog x-pager'), 'next')));
    expect($('dialog').contains(liveRegion())).to.equal(true);
    $('dialog').close();
    await announced(() => click(part($('x-table x-pager'), 'next')));
    expect($('dialog').contains(liveRegion())).to.equal(false);
  });
});

describe('a virtual screen reader', () => {
  afterEach(() => virtual.stop());

  // It does not enter shadow roots, so it reads the view that is drawn in the page.
  it('reads a pager as a named landmark of links', async () => {
    await visitPager('', 'pages="9" around="1" view="bootstrap5"');
    await virtual.start({ container: $('nav') });
    for (let step = 0; step < 40 && !/^end of navigation/.test(await virtual.lastSpokenPhrase()); step++) {
      await virtual.next();
    }
    const phrases = (await virtual.spokenPhraseLog()).filter((phrase) => /^(navigation|link)|…/.test(phrase));
    expect(phrases).to.eql([
      'navigation, Pagination',
      'link, Previous, disabled',
      'link, Page 1, current page',
      'link, Page 2',
      'link, Page 9',
      'link, Next',
    ]);
  });

  it('hears a page change and a sort once each', async () => {
    await visit('', list);
    await virtual.start({ container: document.body });
    await announced(() => click(part($('x-pager'), 'next')));
    await announced(() => click(part($('x-sortable-th'), 'link')));
    expect((await virtual.spokenPhraseLog()).filter((phrase) => phrase.startsWith('polite'))).to.eql([
      'polite: Page 2 of 2',
      'polite: Sorted by Name, ascending. Page 1 of 2',
    ]);
  });
});

describe('axe', () => {
  const all = 'total="390" first-last summary page-sizes="10 25" jump';
  const cases = [
    ['a sorted table with three pagers', '?sort=-price,name', list],
    ['a pager with every option', '', `<x-pager ${all}></x-pager>`],
    ['a Bootstrap view', '?page=39', `<x-pager ${all} view="bootstrap5"></x-pager>`],
    ['a compact pager', '?page=3', `<x-pager ${all} mode="compact"></x-pager>`],
    ['a pager with no total', '', '<x-pager has-next></x-pager>'],
  ];
  for (const [name, url, markup] of cases) {
    it(`finds nothing in ${name}`, async () => {
      await expect(await visit(url, markup)).to.be.accessible();
    });
  }
});

describe('markup in a value or in the URL', () => {
  const markup = '<img src=x onerror=console.error(1)>';

  it('is shown as text', async () => {
    const query = encodeURIComponent(markup);
    await visit(
      `?q=${query}&sort=${query}`,
      '<x-table sortable><x-filter><form><input name="q"></form></x-filter><x-pager summary></x-pager></x-table>',
    );
    await set($('x-table'), { rows: [{ name: markup }, { name: 'Ash' }] });
    expect([column(), $('input').value]).to.eql([[markup], markup]);
    expect([document.images.length, messages]).to.eql([0, []]);
  });
});
