// What a script can read of a table: columns, pageRows, allRows and readCell.
import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, column, messages, settle, visit } from '../../support/harness.js';
import { grid, list, loaded, mockServer, mount, navigate, pageOf, records, SEARCH, span } from './support.js';

const ids = (rows) => rows.map((row) => String(row.cells?.[0].textContent ?? row.id));
const failure = (promise) =>
  promise.then(
    () => expect.fail('It did not reject.'),
    (error) => error,
  );

describe('reading a table of markup', () => {
  const ORDERS = grid(
    'Id|Unit price|Day',
    '1|$1,200.50|2024-03-01',
    '2|$3|2023-01-02',
    '3||2020-05-05',
    '4|pending|2021-01-01',
    '5|$40|2022-01-01',
  );

  it('gives the columns, the rows on screen, and all the matches in order', async () => {
    await visit('?sort=-id&q=$', list(SEARCH + ORDERS, 'page-size="2"'));
    const table = $('x-table');
    expect(table.columns).to.eql([
      { field: 'id', label: 'Id' },
      { field: 'unit-price', label: 'Unit price' },
      { field: 'day', label: 'Day' },
    ]);
    expect([ids(table.pageRows), ids(await table.allRows()), table.matchCount]).to.eql([
      ['5', '2'],
      ['5', '2', '1'],
      3,
    ]);
    expect(ids(await table.allRows({ search: '', sort: [] }))).to.eql(span(1, 5));
    expect(column()).to.eql(['5', '2']);
  });

  it('reads a cell as what it sorts by and what it shows', async () => {
    await visit('', list(ORDERS, 'page-size="2"'));
    const table = $('x-table');
    const rows = await table.allRows();
    expect(rows.map((row) => table.readCell(row, 'unit-price'))).to.eql([
      { value: 1200.5, text: '$1,200.50' },
      { value: 3, text: '$3' },
      { value: undefined, text: '' },
      { value: 'pending', text: 'pending' },
      { value: 40, text: '$40' },
    ]);
    expect(table.readCell(rows[0], 'day').value).to.equal(Date.UTC(2024, 2, 1));
    expect([table.readColumn('day').type, table.readColumn(1).header]).to.eql(['date', $$('th')[1]]);
  });

  it('follows an edit, which changes rowsVersion as a page turn does not', async () => {
    await visit('', list(ORDERS, 'page-size="2"'));
    const table = $('x-table');
    const { rowsVersion } = table;
    await navigate({ page: 2 });
    expect(table.rowsVersion).to.equal(rowsVersion);
    table.pageRows[0].cells[1].textContent = '$7';
    await settle();
    expect(table.rowsVersion).not.to.equal(rowsVersion);
    expect(table.readCell(table.pageRows[0], 'unit-price').value).to.equal(7);
  });

  it('gives the separate values of a cell', async () => {
    await visit('', list(grid('Tags', '<ul><li>hot</li><li>vegan</li></ul>', '')));
    const table = $('x-table');
    expect(table.readValues(table.pageRows[0], 'tags')).to.eql(['hot', 'vegan']);
  });

  it('refuses what is not one of its rows', async () => {
    await visit('', list(ORDERS));
    expect(() => $('x-table').readCell(document.body, 'id')).to.throw('not a row of this table');
  });
});

describe('reading a table of data', () => {
  const HEAD =
    '<table><thead><tr><th data-field="id">No.</th><th data-field="price" data-format="number">Price</th></tr></thead></table>';

  it("gives the user's own objects, in a stable order, and never the array itself", async () => {
    const rows = records(0, 5000, 5000).map(({ id }) => ({ id, price: (id * 7919) % 101 }));
    const table = await mount('?sort=-price', list(HEAD), { rows });
    const all = await table.allRows();
    const expected = rows.toSorted((a, b) => b.price - a.price);
    expect([all.length, all.every((row, at) => row === expected[at])]).to.eql([5000, true]);
    expect(table.pageRows).to.have.ordered.members(expected.slice(0, 10));
    expect(await table.allRows({ sort: [] })).not.to.equal(rows);
  });

  it('reads the text that a format or a function draws', async () => {
    const rows = [{ id: 1, price: 1234.5 }];
    const table = await mount('', list(HEAD), { rows, cells: { id: (id) => html`<b>No. ${id}</b>` } });
    expect(['id', 'price'].map((field) => table.readCell(rows[0], field))).to.eql([
      { value: 1, text: 'No. 1' },
      { value: 1234.5, text: '1,234.5' },
    ]);
    expect(table.readColumn('price').format(5000)).to.equal('5,000');
  });

  it("draws one column with a tool's function, and reads the field as before", async () => {
    const table = await mount('', list(HEAD), { rows: [{ id: 1, price: 2 }] });
    table.drawColumn($('th'), (id) => `[${id}]`);
    await settle();
    expect([column(), table.readCell(table.pageRows[0], 'id').text]).to.eql([['[1]'], '1']);
    table.drawColumn($('th'));
    await settle();
    expect(column()).to.eql(['1']);
  });
});

describe('allRows from a server', () => {
  const open = (answer, url = '?page=2') =>
    mount(url, list(grid('Id'), 'server src="/api"'), { fetcher: mockServer(answer) });

  const servers = {
    'with a total': ({ page, size }) => ({ rows: pageOf(page, size, 230), total: 230 }),
    'that caps its pages': ({ page, size }) => ({ rows: pageOf(page, Math.min(size, 60), 230), total: 230 }),
    'with cursors': ({ cursor = 0 }) => ({
      rows: records(cursor, 100, 230),
      nextCursor: cursor < 200 ? String(Number(cursor) + 100) : null,
    }),
  };
  for (const [name, answer] of Object.entries(servers)) {
    it(`walks one ${name}, and leaves the page as it is`, async () => {
      const table = await open(answer, '');
      const before = column();
      const all = await table.allRows();
      expect([ids(all), column(), location.search]).to.eql([span(1, 230), before, '']);
      expect(table.readCell(all[229], 'id')).to.eql({ value: 230, text: '230' });
    });
  }

  it('walks one with no total, whose last page is full', async () => {
    const table = await mount('', list(grid('Id')), { load: ({ page }) => ({ rows: pageOf(page, 10, 30) }) });
    expect(ids(await table.allRows())).to.eql(span(1, 30));
  });

  it('refuses over 100,000 rows before it asks', async () => {
    const table = await open(({ page }) => ({ rows: pageOf(page, 10, 100_001), total: 100_001 }));
    expect((await failure(table.allRows())).message).to.include('100000');
    expect(table.fetcher.requests).to.have.length(1);
  });

  it('rejects where the list changes on the way', async () => {
    const table = await open(({ page, size }) => {
      const total = size > 10 && page > 1 ? 229 : 230;
      return { rows: pageOf(page, size, total), total };
    });
    expect((await failure(table.allRows())).message).to.include('changed');
  });

  it('stops at a signal', async () => {
    const table = await open(servers['with a total']);
    const stop = new AbortController();
    const error = await failure(table.allRows({ signal: stop.signal, onProgress: () => stop.abort() }));
    expect([error.name, table.fetcher.requests.length, table.error]).to.eql(['AbortError', 2, undefined]);
  });

  it("walks the pages of a server's HTML", async () => {
    const pageHtml = (page) =>
      list(grid('Id', ...pageOf(page, 10, 25).map(({ id }) => id)), 'server id="list" total="25"');
    const fetcher = mockServer(({ page = 1 }) => new Response(pageHtml(page)));
    const table = await mount('?page=2', pageHtml(2), { fetcher });
    await loaded();
    expect(ids(table.pageRows)).to.eql(span(11, 20));
    const all = await table.allRows();
    expect([all.map((row) => table.readCell(row, 'id').text), messages]).to.eql([span(1, 25), []]);
  });
});
