import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, part, parts, settle, visit } from '../../support/harness.js';
import { address, configureSite, drawn, set, target, text, visitPager } from '../../support/links.js';

const names = (pager) => parts(pager, 'link').map((link) => link.getAttribute('aria-label'));
const navName = (pager) => part(pager, 'nav').getAttribute('aria-label');

describe('<x-pager> labels', () => {
  it('names every link in words', async () => {
    const pager = await visitPager('', 'pages="2" first-last');
    expect(names(pager)).to.eql(['First', 'Previous', 'Page 1', 'Page 2', 'Next', 'Last']);
  });

  it('names the nav by label, and gives unnamed pagers names that differ', async () => {
    await visit(
      '',
      '<x-pager pages="2" label="Orders"></x-pager>' + '<x-pager pages="2"></x-pager>'.repeat(2),
    );
    expect($$('x-pager').map(navName)).to.eql(['Orders', 'Pagination', 'Pagination 2']);
  });

  it('takes text and functions of the numbers, for titles too', async () => {
    const pager = await visitPager('', 'total="20" summary');
    const labels = {
      next: 'On to {page}',
      page: ({ page, pages }) => `Sheet ${page}/${pages}`,
      rowsOf: ({ from, to, total }) => `${to - from + 1} in ${total}`,
    };
    await set(pager, { labels });
    const expected = ['Previous', 'Sheet 1/2', 'Sheet 2/2', 'On to 2'];
    expect(names(pager)).to.eql(expected);
    expect(parts(pager, 'link').map((link) => link.title)).to.eql(expected);
    expect(text(part(pager, 'summary'))).to.equal('10 in 20');
  });

  it("adds an element's labels to the site's", async () => {
    await configureSite({ labels: { prev: 'Newer', next: 'More' } });
    const pager = await visitPager('?page=2', `has-next labels='{"next": "Older"}'`);
    expect(drawn(pager)).to.equal('Newer Older');
  });
});

describe('<x-pager> indicators', () => {
  it('takes text from attributes', async () => {
    const signs = ['first', 'prev', 'next', 'last', 'gap'].map((name) => `${name}-indicator="${name}"`);
    const pager = await visitPager('?page=2', `pages="9" around="1" first-last ${signs.join(' ')}`);
    expect(drawn(pager)).to.equal('first prev 1 [2] 3 gap 9 next last');
  });

  for (const name of ['first', 'prev', 'next', 'last']) {
    it(`puts the ${name} slot inside its link, where a click on it counts`, async () => {
      const pager = await visitPager(
        '?page=3',
        'pages="5" first-last navigation="push"',
        `<b slot="${name}">*</b>`,
      );
      expect(part(pager, name).contains($('b').assignedSlot)).to.equal(true);
      const expected = target(pager, name);
      await click($('b'));
      expect(address()).to.equal(expected);
    });
  }

  it('takes a site-wide string as text and a template as markup', async () => {
    const pager = await visitPager('?page=2', 'pages="3"');
    await configureSite({ indicators: { prev: '<b>', next: html`<svg class="icon"></svg>` } });
    expect(text(part(pager, 'prev'))).to.equal('<b>');
    expect(part(pager, 'next').querySelectorAll('svg.icon').length).to.equal(1);
    expect(part(pager, 'next').getAttribute('aria-label')).to.equal('Next');
  });

  it('prefers its own indicator to the site-wide one', async () => {
    await configureSite({ indicators: { prev: '←', next: '→' } });
    expect(drawn(await visitPager('?page=2', 'pages="3" next-indicator="+"'))).to.equal('← 1 [2] 3 +');
  });
});

describe('<x-pager> languages', () => {
  const inLanguage = async (attributes, total = 135233) => {
    await visit(
      '?page=2',
      `<div ${attributes}><x-pager total="${total}" around="1" summary></x-pager></div>`,
    );
    return $('x-pager');
  };

  const cases = [
    ['de', '135.233'],
    ['en-IN', '1,35,233'],
    ['ar-EG', '١٣٥٬٢٣٣'],
    ['en_US', '135,233'],
    ['not a language', '135,233'],
  ];
  for (const [lang, total] of cases) {
    it(`writes ${total} under lang="${lang}"`, async () => {
      expect(text(part(await inLanguage(`lang="${lang}"`), 'summary'))).to.include(total);
    });
  }

  it("shows a language's own digits, and keeps ASCII ones in the URL", async () => {
    const pager = await inLanguage('lang="ar-EG"', 30);
    expect([drawn(pager), target(pager, 'next')]).to.eql(['‹ ١ [٢] ٣ ›', '/list?page=3']);
  });

  it('follows a locale that loads later, and a change of lang', async () => {
    const pager = await inLanguage('lang="de-AT"');
    await import('../../../dist/locales/de.js');
    await settle();
    expect(part(pager, 'next').title).to.equal('Weiter');
    await set($('div'), { lang: 'en' });
    expect(part(pager, 'next').title).to.equal('Next');
  });

  it('finds the lang outside a shadow root', async () => {
    await visit('', '<div lang="de"></div>');
    const root = $('div').attachShadow({ mode: 'open' });
    await set(root, { innerHTML: '<x-pager total="5000" summary></x-pager>' });
    expect(text(part(root.firstChild, 'summary'))).to.include('5.000');
  });

  it('chooses the plural form of the language', async () => {
    const pager = await inLanguage('lang="pl"');
    const labels = { rowsOf: { few: 'few', many: 'many', other: 'other' } };
    for (const [total, form] of Object.entries({ 22: 'few', 25: 'many' })) {
      await set(pager, { total, labels });
      expect(text(part(pager, 'summary'))).to.equal(form);
    }
  });

  it('runs from right to left under dir="rtl", with arrows that the browser mirrors', async () => {
    const pager = await inLanguage('dir="rtl"', 30);
    const lefts = parts(pager, 'link').map((link) => link.getBoundingClientRect().left);
    expect(new Set(lefts).size).to.equal(5);
    expect(lefts).to.eql(lefts.toSorted((a, b) => b - a));
    for (const arrow of [part(pager, 'prev'), part(pager, 'next')]) {
      expect(getComputedStyle(arrow).direction).to.equal('rtl');
      expect(text(arrow)).to.match(/^\p{Bidi_Mirrored}$/u);
    }
  });
});
