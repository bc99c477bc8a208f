import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, isShown, listen, messages, settle, visit } from '../../support/harness.js';
import { address, configureSite, drawn, set, text, visitPager, wouldFollow } from '../../support/links.js';

const small = (items) =>
  html`${items.map((item) => html`<a class=${item.type} href=${item.href ?? '#'}>${item.text}</a>`)}`;

describe('<x-pager> Bootstrap views', () => {
  const cases = [
    ['bootstrap3', '', ''],
    ['bootstrap4', '.page-item', '.page-link'],
    ['bootstrap5', '.page-item', '.page-link'],
  ];
  for (const [view, item, link] of cases) {
    it(`draws the markup of ${view} where the page's stylesheet reaches it`, async () => {
      await visit(
        '',
        `<style>.pagination .active > a { color: rgb(1, 2, 3) }</style>
        <x-pager pages="9" around="1" view="${view}" navigation="push"></x-pager>`,
      );
      const texts = (state) => $$(`nav > ul.pagination > li${item}${state} > *${link}`).map(text);
      expect(texts('')).to.eql(['‹', '1', '2', '…', '9', '›']);
      expect(texts('.disabled')).to.eql(['‹', '…']);
      expect(getComputedStyle($('.active > a')).color).to.equal('rgb(1, 2, 3)');
      expect(isShown($('nav'))).to.equal(true);
      await click($('[rel=next]'));
      expect([texts('.active'), address()]).to.eql([['2'], '/list?page=2']);
    });
  }

  it('leaves no markup behind when the view changes back', async () => {
    const pager = await visitPager('', 'pages="2" view="bootstrap5"');
    await set(pager, { view: undefined });
    expect([pager.children.length, drawn(pager)]).to.eql([0, '(‹) [1] 2 ›']);
  });

  it('draws one live list in a deep clone', async () => {
    const pager = await visitPager('', 'pages="2" view="bootstrap5" navigation="push"');
    pager.replaceWith(pager.cloneNode(true));
    await settle();
    await click($('[rel=next]'));
    expect([$$('nav').length, drawn($('x-pager'))]).to.eql([1, '‹ 1 [2] (›)']);
  });
});

describe("<x-pager> views of the user's own", () => {
  it('gives a function the item list', async () => {
    const pager = await visitPager('', 'pages="9" around="1"');
    let given;
    await set(pager, { view: (items) => small((given = items)) });
    expect(given.map((item) => item.type)).to.eql(['prev', 'page', 'page', 'gap', 'page', 'next']);
    expect(given[0]).to.include({ disabled: true });
    expect(given[1]).to.include({ page: 1, current: true, label: 'Page 1' });
    expect(address(given[5])).to.equal('/list?page=2');
  });

  it('handles clicks on the links of a named view', async () => {
    await configureSite({ views: { small } });
    const changes = listen(await visitPager('', 'pages="3" view="small" navigation="push"'), 'page-change');
    await click($('.next'));
    expect([address(), changes.length, messages]).to.eql(['/list?page=2', 1, []]);
  });

  it('can be named and chosen for the whole site in one call', async () => {
    await visitPager('', 'pages="3"');
    await configureSite({ view: 'small', views: { small } });
    expect([$$('.page').map(text), messages]).to.eql([['1', '2', '3'], []]);
  });

  it('leaves a link that is no item to the browser', async () => {
    const pager = await visitPager('', 'pages="3" navigation="push"');
    await set(pager, { view: () => html`<a href="/help">Help</a>` });
    expect(await wouldFollow($('a'))).to.equal(true);
  });
});
