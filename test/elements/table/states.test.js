import { expect } from '@open-wc/testing';
import { $, $$, click, column, part, settle, until, visit } from '../../support/harness.js';
import { focused, press, realClick } from '../../support/input.js';

const ROWS = Array.from({ length: 100 }, (_, at) => ({ id: at + 1 }));
const HEAD = '<thead><tr><th data-field="id">Id</th></tr></thead>';
const TALL = '<style>td { height: 60px }</style>';

const LAYOUTS = {
  plain: `<table>${HEAD}</table><x-pager summary></x-pager>`,
  'with wrappers': `<x-pager></x-pager><div><table>${HEAD}</table></div><footer><x-pager summary></x-pager></footer>`,
};

const table = () => $('x-table');
const pager = () => $$('x-pager').at(-1);
const box = (element) => element.getBoundingClientRect();
const isInView = (element) => box(element).top >= -1 && box(element).bottom <= innerHeight + 1;

function expectInPlaceOfRows(name, text) {
  const notice = part(table(), name);
  expect(notice.textContent).to.contain(text);
  expect(box(notice).top).to.be.at.least(box($('table')).bottom);
  expect(box(notice).bottom).to.be.at.most(box(pager()).top);
}

/** Opens a list whose loads the test answers by hand. */
async function open(url, content = LAYOUTS.plain, options = '') {
  await visit(url, `${TALL}<x-table sortable page-size="25" ${options}>${content}</x-table>`);
  let latest;
  table().load = (state) => new Promise((resolve, reject) => (latest = { state, resolve, reject }));
  await settle();
  return {
    async answer(rows = ROWS) {
      latest.resolve({ rows: rows.slice((latest.state.page - 1) * 25).slice(0, 25), total: rows.length });
      await settle();
    },
    async fail() {
      latest.reject(new Error('Status 500.'));
      await settle();
    },
  };
}

afterEach(() => scrollTo(0, 0));

for (const [name, content] of Object.entries(LAYOUTS)) {
  describe(`the states of a table, ${name}`, () => {
    it('says "Loading…" and then "No results" where the rows would be, and leaves the markup as it was', async () => {
      const server = await open('', content);
      expectInPlaceOfRows('loading', 'Loading…');
      await server.answer([]);
      expect(part(table(), 'loading')).to.equal(null);
      expectInPlaceOfRows('empty', 'No results');
      table().reload();
      await settle();
      await server.answer();
      expect([column().length, part(table(), 'empty'), $('[slot]')]).to.eql([25, null, null]);
    });

    it('puts the error of a first load there too, and no header claims the sort', async () => {
      await (await open('?sort=id', content)).fail();
      expectInPlaceOfRows('error', 'Status 500.');
      expect($('th').ariaSort).to.equal(null);
    });

    it('shows the error of Next beside the pager, which keeps its page and the focus', async () => {
      const server = await open('', content);
      await server.answer();
      part(pager(), 'next').focus();
      await press('Enter');
      await server.fail();
      expectInPlaceOfRows('error', 'Status 500.');
      expect(isInView(part(table(), 'error'))).to.equal(true);
      expect([part(pager(), 'summary').textContent, focused()]).to.eql([
        '1–25 of 100',
        part(pager(), 'next'),
      ]);
    });
  });
}

describe('a load that fails', () => {
  it('leaves the headers with the order of the rows, and the same click tries again', async () => {
    const server = await open('?sort=id');
    await server.answer();
    await realClick(part($('x-sortable-th'), 'link'));
    await server.fail();
    expect([location.search, $('th').ariaSort]).to.eql(['?sort=-id', 'ascending']);
    expect(isInView(part(table(), 'error'))).to.equal(true);
    await click(part($('x-sortable-th'), 'link'));
    await server.answer(ROWS.toReversed());
    expect([location.search, $('th').ariaSort, column()[0]]).to.eql(['?sort=-id', 'descending', '100']);
  });

  it('shows its error to a reader in the middle of the rows, and does not scroll', async () => {
    const server = await open('');
    await server.answer();
    scrollTo(0, 400);
    table().reload();
    await settle();
    await server.fail();
    expect([isInView(part(table(), 'error')), scrollY]).to.eql([true, 400]);
  });
});

describe('the loading state', () => {
  it('takes the loading slot, and gives way to a row that the author has put there', async () => {
    await open('', `${LAYOUTS.plain}<p slot="loading">One moment</p>`);
    expect($('p').checkVisibility()).to.equal(true);
    await open('', `<table>${HEAD}<tr><td>One moment</table>`);
    expect(part(table(), 'loading')).to.equal(null);
  });

  for (const [name, rows] of Object.entries({ 'no rows': undefined, 'an empty array': [] })) {
    it(`shows under pending with ${name}, and keeps a deep link`, async () => {
      await visit('?page=3', `<x-table pending>${LAYOUTS.plain}</x-table>`);
      table().rows = rows;
      await settle();
      expectInPlaceOfRows('loading', 'Loading…');
      expect([part(table(), 'empty'), part(pager(), 'summary'), table().ariaBusy]).to.eql([
        null,
        null,
        'true',
      ]);
      Object.assign(table(), { rows: ROWS, pending: false });
      await settle();
      expect([column()[0], part(table(), 'loading'), table().ariaBusy]).to.eql(['21', null, null]);
    });
  }

  it('keeps the rows that there are under pending, and says "No results" once it ends with none', async () => {
    await visit('?page=3', `<x-table pending>${LAYOUTS.plain}</x-table>`);
    table().rows = ROWS.slice(0, 5);
    await settle();
    expect([column().length, part(table(), 'loading'), location.search]).to.eql([5, null, '?page=3']);
    table().rows = [];
    await settle();
    table().pending = false;
    await until(() => part(table(), 'empty'));
    expect(part(pager(), 'summary').textContent).to.equal('0 results');
  });
});
