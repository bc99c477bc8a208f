// Markup, timing and servers as they are met in real pages.
import { expect } from '@open-wc/testing';
import { $, $$, column, isShown, settle, visit } from '../../support/harness.js';
import {
  errorText,
  goTo,
  grid,
  list,
  loaded,
  mockServer,
  mount,
  navigate,
  pageOf,
  records,
} from './support.js';
import { sortBy, span, summary, thead, type } from './support.js';

describe('a table in a real page', () => {
  it('keeps a deep link while a placeholder row waits for the data', async () => {
    await visit('?page=3', list(grid('Id', 'Loading…')));
    $('x-table').rows = records(0, 45);
    await loaded();
    expect([location.search, column()]).to.eql(['?page=3', span(21, 30)]);
  });

  it('sorts and pages cards that each have a wrapper', async () => {
    const cards = [3, 1, 2].map(
      (price) => `<div class="col"><p class="card" data-price="${price}">${price}</p></div>`,
    );
    await visit('?sort=price', list(`<div>${cards.join('')}</div>`, 'items=".card" page-size="2"'));
    expect(
      $$('.col')
        .filter(isShown)
        .map((col) => col.textContent),
    ).to.eql(['1', '2']);
  });

  it("passes over a table that lays out the filter's form", async () => {
    const filter = '<x-filter><form><table><tr><td><input name="q"></td></tr></table></form></x-filter>';
    await visit('?sort=n', list(filter + grid('N', 2, 1)));
    expect(column(0, $$('table')[1])).to.eql(['1', '2']);
  });

  it('tells a class that hides from a numbered one that does not', async () => {
    const rows = ['<tr class="level2"><td>b</td></tr>', '<tr class="level1"><td>a</td></tr>'];
    await visit('', '<style>.level2 { display: none }</style>' + list(grid('N', ...rows)));
    expect([column(), summary()]).to.eql([['a'], '1–1 of 1']);
  });

  it('joins a detail row that a script adds to the last row on screen', async () => {
    await visit('?sort=fruit', list(grid('Fruit', 'Pear', 'Apple', 'Fig')));
    $('tbody').insertAdjacentHTML('beforeend', '<tr data-detail><td>ripe</td></tr>');
    await settle();
    expect(column()).to.eql(['Apple', 'Fig', 'Pear', 'ripe']);
  });

  it('filters by any of the rows that a rowspan joins', async () => {
    const norway = ['<tr><td rowspan="2">Norway</td><td>Oslo</td></tr>', '<tr><td>Bergen</td></tr>'];
    await visit('?city=Bergen', list(grid('Land|City', ...norway, 'Peru|Lima'), 'filter-fields="city"'));
    expect(column()).to.eql(['Norway', 'Bergen']);
  });

  it("sorts by a cell's text, not by its button", async () => {
    const edit = '<input type="button" value="Edit">';
    await visit('?sort=fruit', list(grid('Fruit', 'Pear' + edit, 'Fig' + edit)));
    expect(column()).to.eql(['Fig', 'Pear']);
  });

  it('leaves an untouched slider out of the URL', async () => {
    const form = '<form><input name="q"><input type="range" name="n_max" max="1000" value="1000"></form>';
    await visit('', list(`<x-filter>${form}</x-filter>` + grid('N', 900, 19, 5)));
    type($('[name=q]'), '9');
    $('form').requestSubmit();
    await settle();
    expect([location.search, column()]).to.eql(['?q=9', ['900', '19']]);
  });

  it('takes its page size from its pager', async () => {
    await visit('', `<x-table>${grid('N', 1, 2, 3)}<x-pager page-size="2"></x-pager></x-table>`);
    await goTo(2);
    expect([location.search, column()]).to.eql(['?page=2', ['3']]);
  });

  it('keeps a tick in a node that a render function made', async () => {
    const cells = { pick: () => Object.assign(document.createElement('input'), { type: 'checkbox' }) };
    await mount('?sort=id', list(grid('Id|Pick')), { rows: records(0, 2), cells });
    $('input').click();
    await sortBy('id');
    expect($$('input').map((box) => box.checked)).to.eql([false, true]);
  });

  it('formats each date by the order of its whole column', async () => {
    const head = thead('Day').replace('<th>', '<th data-format="date">');
    await mount('', list(`<table>${head}</table>`), { rows: [{ day: '03/04/2020' }, { day: '13/04/2020' }] });
    expect(column()).to.eql(['Apr 3, 2020', 'Apr 13, 2020']);
  });
});

describe('a server with a fixed page size of 25', () => {
  const open = (url, all) => {
    const fetcher = mockServer(({ page, search }) => {
      const count = search ? 15 : all;
      return { count, results: pageOf(page, 25, count), next: page * 25 < count ? '/api?page=x' : null };
    });
    return mount(url, list(grid('Id'), 'server src="/api" src-dialect="drf"'), { fetcher });
  };

  it('is not taken to have pages as long as one short result', async () => {
    await open('?q=few', 100);
    await navigate({ search: '' });
    await goTo(2);
    await loaded();
    expect(summary()).to.equal('26–50 of 100');
  });

  it('has a last page that happens to be as long as the size asked for', async () => {
    await open('?page=3', 60);
    expect([summary(), errorText()]).to.eql(['51–60 of 60', undefined]);
  });
});
