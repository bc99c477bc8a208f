import { expect } from '@open-wc/testing';
import { $, messages, part, parts, visit } from '../../support/harness.js';
import { address, drawn, numberTable, set, text, visitPager } from '../../support/links.js';

describe('<x-pager> items', () => {
  const cases = [
    ['?page=18', 'total="390"', '‹ 1 … 14 15 16 17 [18] 19 20 21 22 … 39 ›'],
    ['?page=4', 'pages="12" around="1"', '‹ 1 2 3 [4] 5 … 12 ›'],
    ['?page=10', 'pages="20" around="1" ends="2"', '‹ 1 2 … 9 [10] 11 … 19 20 ›'],
    ['', 'total="21"', '(‹) [1] 2 3 ›'],
    ['?page=3', 'total="30"', '‹ 1 2 [3] (›)'],
    ['', 'total="50" page-size="25"', '(‹) [1] 2 ›'],
    ['?page=5', 'pages="20" mode="fixed"', '‹ 1 … 4 [5] 6 … 20 ›'],
    ['?page=9', 'pages="20" mode="fixed" slots="5" ends="0"', '‹ 7 8 [9] 10 11 ›'],
    ['', 'pages="40" mode="adaptive"', '(‹) [1] 2 3 4 5 6 7 8 9 10 11 20 30 40 ›'],
    ['?page=3', 'total="390" mode="compact"', '‹ [3 / 39] ›'],
    ['?page=3', 'total="390" mode="simple"', 'Previous Next'],
    ['?page=2', 'pages="3" first-last', '« ‹ 1 [2] 3 › »'],
    ['', 'pages="2" first-last', '(«) (‹) [1] 2 › »'],
    ['?page=2', 'pages="2" first-last', '« ‹ 1 [2] (›) (»)'],
    ['?page=2', 'pages="3" no-prev-next', '1 [2] 3'],
    ['', 'total="10"', ''],
    ['', 'pages="1" first-last', ''],
    ['', 'has-next', '(Previous) Next'],
    ['?page=3', 'has-next first-last', 'First Previous Next'],
    ['?page=3', 'first-last', 'First Previous (Next)'],
    ['', 'pages="9007199254740991" around="1"', '(‹) [1] 2 … 9007199254740991 ›'],
  ];
  for (const [url, attributes, expected] of cases) {
    it(`draws "${expected}" for ${attributes} at /list${url}`, async () => {
      expect(drawn(await visitPager(url, attributes))).to.equal(expected);
      expect(messages).to.eql([]);
    });
  }

  it('is a labelled nav of real links, with rel and aria-current', async () => {
    const pager = await visitPager('?page=2', 'pages="3" first-last');
    expect(part(pager, 'nav').localName).to.equal('nav');
    expect(part(pager, 'nav').getAttribute('aria-label')).to.equal('Pagination');
    const links = parts(pager, 'link').map((link) => [address(link), link.rel, link.ariaCurrent]);
    expect(links).to.eql([
      ['/list', '', null],
      ['/list', 'prev', null],
      ['/list', '', null],
      ['/list?page=2', '', 'page'],
      ['/list?page=3', '', null],
      ['/list?page=3', 'next', null],
      ['/list?page=3', '', null],
    ]);
  });

  it('exposes every part, with those of links on the <a> itself', async () => {
    const pager = await visitPager('', 'total="390" first-last summary page-sizes="10 25" jump');
    const missing = 'nav list gap summary size jump'.split(' ').filter((name) => !part(pager, name));
    expect(missing).to.eql([]);
    for (const name of 'link page current first prev next last disabled'.split(' ')) {
      expect(part(pager, name)?.localName, name).to.equal('a');
    }
  });

  it('gives a disabled link nowhere to lead', async () => {
    const pager = await visitPager('', 'pages="3" first-last');
    expect(parts(pager, 'disabled').map((link) => link.hasAttribute('href'))).to.eql([false, false]);
  });

  it('redraws when an attribute or a property changes', async () => {
    const pager = await visitPager('', 'total="20"');
    pager.setAttribute('total', '30');
    await set(pager, { firstLast: true });
    expect(drawn(pager)).to.equal('(«) (‹) [1] 2 3 › »');
    pager.removeAttribute('total');
    await set(pager, { pages: 2, firstLast: false });
    expect(drawn(pager)).to.equal('(‹) [1] 2 ›');
  });

  it('takes its total from the enclosing table', async () => {
    await visit('?page=2', `<x-table>${numberTable(25)}<x-pager></x-pager></x-table>`);
    expect(drawn($('x-pager'))).to.equal('‹ 1 [2] 3 ›');
    expect($('x-pager').total).to.equal(25);
  });

  for (const url of ['', '?page=4']) {
    for (const navigation of ['link', 'push']) {
      it(`has no active link, page 0 or "1–0" for no rows at /list${url} by ${navigation}`, async () => {
        const pager = await visitPager(url, `total="0" summary="rows pages" navigation="${navigation}"`);
        expect(pager.shadowRoot.querySelectorAll('a[href]').length).to.equal(0);
        expect(text(part(pager, 'summary'))).to.equal('0 results');
        expect(pager.page).to.be.above(0);
      });
    }
  }
});

describe('<x-pager> summary', () => {
  const cases = [
    ['?page=3', 'total="390" summary', '21–30 of 390'],
    ['?page=3', 'total="25" summary', '21–25 of 25'],
    ['', 'total="4" summary', '1–4 of 4'],
    ['?page=3', 'total="390" summary="pages"', 'Page 3 of 39'],
    ['?page=3', 'total="390" summary="rows pages"', '21–30 of 390 · Page 3 of 39'],
    ['?page=101', 'total="135233" summary', '1,001–1,010 of 135,233'],
    ['?page=3', 'pages="39" summary', 'Page 3 of 39'],
    ['?page=3', 'summary', 'Page 3'],
  ];
  for (const [url, attributes, expected] of cases) {
    it(`reads "${expected}" for ${attributes}`, async () => {
      expect(text(part(await visitPager(url, attributes), 'summary'))).to.equal(expected);
    });
  }

  it('shows no summary, size picker or jump box unless asked', async () => {
    const pager = await visitPager('', 'total="390"');
    expect(['summary', 'size', 'jump'].filter((name) => part(pager, name))).to.eql([]);
  });
});
