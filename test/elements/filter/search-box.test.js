import { expect } from '@open-wc/testing';
import { configure } from 'x-pager';
import { $, column, listen, part, settle, travel, until, visit } from '../../support/harness.js';
import { focused, press, realClick, type } from '../../support/input.js';
import { grid, list } from '../table/support.js';

const TABLE = grid('Name', 'Oak', 'Pine');
const EMPTY = '<x-filter></x-filter>';
const box = () => part($('x-filter'), 'search');
const label = () => box().labels[0].textContent.trim();

describe('an empty <x-filter>', () => {
  for (const content of ['', '\n  ', ' <!-- a search box --> ']) {
    it(`draws a labelled box that passes axe, with ${JSON.stringify(content)} inside`, async () => {
      const stage = await visit('?q=pi', list(`<x-filter>${content}</x-filter>${TABLE}`));
      expect([label(), box().value, column()]).to.eql(['Search', 'pi', ['Pine']]);
      await expect(stage).to.be.accessible();
    });
  }

  it('filters one column when it has the name of a field, and takes the focus', async () => {
    await visit(
      '?kind=oa',
      list(`<x-filter name="kind"></x-filter>${grid('Name|Kind', 'Oak|tree', 'Bob|boat')}`),
    );
    expect([box().value, column()]).to.eql(['oa', ['Bob']]);
    $('x-filter').focus();
    box().select();
    await type('tr');
    await until(() => location.search === '?kind=tr');
  });

  it('searches as the reader types, keeps the focus, and follows Back', async () => {
    await visit('', list(EMPTY + TABLE));
    await realClick(box());
    await type('oak');
    await until(() => location.search === '?q=oak');
    await settle();
    expect([column(), focused() === box()]).to.eql([['Oak'], true]);
    await travel(-1);
    expect(box().value).to.equal('');
  });

  for (const [attributes, query] of [
    ['search-param="find"', '?find=oak'],
    ['param-prefix="a-"', '?a-q=oak'],
    ['dialect="drf"', '?search=oak'],
  ]) {
    it(`follows ${attributes}, and keeps out of a form around it`, async () => {
      await visit('', `<form method="post">${list(EMPTY + TABLE, attributes)}<button>Delete</button></form>`);
      const submits = listen($('form'), 'submit');
      $('form').addEventListener('submit', (event) => event.preventDefault());
      box().focus();
      await type('oak');
      await press('Enter');
      expect([location.search, column(), submits, [...new FormData($('form'))]]).to.eql([
        query,
        ['Oak'],
        [],
        [],
      ]);
    });
  }

  it('gives way to children, and comes back when they go', async () => {
    await visit('?q=oak', list(EMPTY + TABLE));
    $('x-filter').innerHTML = '<input name="q">';
    await settle();
    expect([box(), $('input').value]).to.eql([null, 'oak']);
    $('input').remove();
    await settle();
    expect(box().value).to.equal('oak');
  });

  it('takes its label from labels, the locale, or else English', async () => {
    await import('../../../dist/locales/de.js');
    configure({ locales: { sv: { next: 'Nästa' } } });
    for (const [attributes, text] of [
      ['lang="de"', 'Suchen'],
      [`lang="de" labels='{"next":"Vor"}'`, 'Suchen'],
      [`labels='{"search":"<b>Find</b>"}'`, '<b>Find</b>'],
      ['lang="sv"', 'Search'],
    ]) {
      await visit('', list(EMPTY + TABLE, attributes));
      expect(label()).to.equal(text);
    }
  });
});
