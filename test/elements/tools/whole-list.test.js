// The tools over a list that stays on its server: <x-selection all-name>, <x-export href>, <x-total path> and
// data-options-path.
import { expect } from '@open-wc/testing';
import 'x-pager/dialects/datatables';
import { $, $$, click, listen, messages, part, settle, until } from '../../support/harness.js';
import { loaded, mockServer, mount, navigate } from '../table/support.js';
import { exported, exportError, exportPart } from './export-support.js';
import { boxes, go, ids, people, rest, selection, sources, text, ticks, use } from './selection-support.js';

const ALL = 'name="id" all-name="matching"';
const TEN_MILLION = 10_000_000;

const screen = ({ table = '', tools = '', select = '', amount = 'data-format="currency:USD"' }) => `
  <form>
    <x-table page-size="3" sortable ${table}>
      <x-filter>
        <input name="q" aria-label="Search">
        <select name="status" aria-label="Status" ${select}>${select ? '' : '<option></option><option>open</option>'}</select>
      </x-filter>
      ${tools}
      <table><thead><tr>
        <th data-field="id"><x-selection ${ALL}></x-selection></th>
        <th data-field="status">Status</th>
        <th data-field="amount" ${amount}>Amount</th>
        <th data-field="day" data-format="date">Day</th>
      </tr></thead></table>
      <x-pager></x-pager>
    </x-table>
  </form>`;

const orders = (first = 1, amount = 1200.5) =>
  [0, 1, 2].map((at) => ({ id: first + at, status: 'open', amount, day: '2024-03-01' }));

/** Opens the screen over an API, whose replies also hold `more`. */
async function openApi(url, options = {}, more = {}) {
  const fetcher = mockServer(({ page = 1 }) => ({ rows: orders(page * 3 - 2), total: TEN_MILLION, ...more }));
  await mount(url, screen({ table: 'server src="/api/orders"', ...options }), {
    fetcher,
    ...options.properties,
  });
  return fetcher;
}

const sent = () => [...new FormData($('form'))].filter(([name]) => /^(id|matching)/.test(name));
const matching = () => new FormData($('form')).get('matching');
const link = () => exportPart('button').getAttribute('href')?.replace(location.origin, '');

async function selectAll() {
  await use('checkbox');
  await use('all');
}

describe('<x-selection all-name>', () => {
  it('selects ten million rows with no request, and submits the query, the exceptions and the count', async () => {
    const { requests } = await openApi('?status=open&sort=-amount');
    await use('checkbox');
    expect([text('all'), sent()]).to.eql(['Select all 10,000,000', ids(1, 3).map((id) => ['id', id])]);
    await use('all');
    expect([text('count'), text('all'), requests.length]).to.eql(['10,000,000 selected', undefined, 1]);

    await go({ page: 2 });
    expect(ticks()).to.equal('xxx');
    await click(boxes()[0]);
    await go({ sort: [] });
    expect([text('count'), ticks(), requests.length]).to.eql(['9,999,999 selected', 'xxx', 3]);
    expect(sent()).to.eql([
      ['matching', 'status=open'],
      ['matching_except', '4'],
      ['matching_count', '9999999'],
    ]);
    await use('all');
    expect(selection().matching).to.eql({ query: 'status=open', except: [], count: TEN_MILLION });
    expect(messages).to.eql([]);
  });

  const ENDS = {
    'a new search': () => go({ search: 'x' }),
    'a new filter': () => go({ filters: { status: ['open'] } }),
    'another src': () => ($('x-table').src = '/api/others'),
    'another dialect': () => ($('x-table').srcDialect = { params: 'status=closed' }),
    Clear: () => use('clear'),
    'a reset of the form': () => $('form').reset(),
    'empty values': () => (selection().values = []),
  };
  for (const [name, act] of Object.entries(ENDS)) {
    it(`is cleared by ${name}`, async () => {
      await openApi('');
      await use('checkbox');
      const changes = listen(selection(), 'selection-change');
      await use('all');
      await act();
      await rest();
      expect([sent(), ticks(), text('count')]).to.eql([[], '---', undefined]);
      expect(changes).to.eql([
        { values: [], matching: { query: '', except: [], count: TEN_MILLION } },
        { values: [] },
      ]);
    });
  }

  it('sends no old query with a form that is submitted as the filter changes', async () => {
    await openApi('');
    await selectAll();
    $('x-table').navigate({ search: 'x' });
    expect(sent()).to.eql([]);
  });

  it("follows the server's total, and ends when no row is left", async () => {
    const more = { total: 9 };
    await openApi('', {}, more);
    await selectAll();
    more.total = 12;
    $('x-table').reload();
    await rest();
    expect([text('count'), sent()[1]]).to.eql(['12 selected', ['matching_count', '12']]);
    Object.assign(more, { total: 0, rows: [] });
    $('x-table').reload();
    await rest();
    expect(sent()).to.eql([]);
  });

  it('stays through a quiet refresh, which also brings new options', async () => {
    const more = { total: 9, facets: { open: 9 } };
    await openApi('', { select: 'data-options data-options-path="facets"' }, more);
    await selectAll();
    await click(boxes()[0]);
    Object.assign(more, { total: 10, facets: { open: 10 }, rows: orders(0) });
    $('x-table').reload({ quiet: true });
    await until(() => $('option[value=open]').text === 'open (10)');
    await settle();
    expect([text('count'), ticks()]).to.eql(['9 selected', 'x-x']);
  });

  it('sends no count where the server gives no total', async () => {
    await openApi('', {}, { total: undefined, hasNext: true });
    await selectAll();
    expect(text('count')).to.equal('All matching rows selected');
    await click(boxes()[1]);
    expect(text('count')).to.equal('All matching rows selected, except 1');
    expect(sent().flat()).to.eql(['matching', '', 'matching_except', '2']);
  });

  it('asks for no pages to count what a filter hides', async () => {
    const { requests } = await openApi('', {}, { total: 30 });
    await click(boxes()[0]);
    await go({ search: 'x', page: 2 });
    expect([text('count'), requests.length]).to.eql(['1 selected, some may be hidden by the filter', 2]);
  });

  for (const name of ['a server', "a server's HTML"]) {
    it(`works over ${name}`, async () => {
      await sources[name](people(30), { tool: ALL });
      await go({ search: 'ann' });
      await selectAll();
      await go({ page: 2 });
      await click(boxes()[0]);
      await go({ page: 3 });
      expect(ticks()).to.equal('xxxxx');
      await go({ page: 2 });
      expect([ticks(), text('count')]).to.eql(['-xxxx', '14 selected']);
      expect(sent().flat()).to.eql(['matching', 'q=ann', 'matching_except', '11', 'matching_count', '14']);
      expect(await selection().selectedRows()).to.have.length(14);
      await go({ search: 'bob' });
      expect([sent(), ticks(), messages]).to.eql([[], '-----', []]);
    });
  }

  it('submits each value of rows that are in the browser, and says so', async () => {
    await sources['an array'](people(7), { tool: ALL });
    await selectAll();
    expect(sent()).to.eql(ids(1, 7).map((id) => ['id', id]));
    expect(messages.join()).to.contain('all-name is for a list that a server pages');
  });
});

describe("the server's spelling", () => {
  const LINK = '<x-export href="/orders.csv"></x-export>';
  const DIALECTS = {
    default: ['q=a&status=open', 'sort=-amount'],
    drf: ['search=a&status=open', 'ordering=-amount'],
    'json-server': ['q=a&status=open', '_sort=amount&_order=desc'],
    ransack: ['q[name_cont]=a&q[status_eq]=open', 'q[s]=amount desc'],
    odata: [`$search="a"&$filter=status eq 'open'`, '$orderby=amount desc'],
  };
  for (const [dialect, [query, sort]] of Object.entries(DIALECTS)) {
    it(`is that of ${dialect}, with no page or size`, async () => {
      const table = `server src="/api/orders" src-dialect="${dialect}" rows-path="rows" total-path="total"`;
      await openApi('?q=a&status=open&sort=-amount&page=2', { table, tools: LINK });
      await selectAll();
      expect(decodeURIComponent(matching())).to.equal(query);
      expect(decodeURIComponent(link())).to.equal(`/orders.csv?${sort}&${query}`);
    });
  }

  it("is that of a dialect's own function", async () => {
    const table = 'server src="/api/orders" src-dialect="datatables" rows-path="rows" total-path="total"';
    await openApi('?q=a', { table, tools: LINK });
    await selectAll();
    const query = new URLSearchParams(matching());
    expect([query.get('search[value]'), query.has('start'), query.has('length')]).to.eql(['a', false, false]);
  });

  it("keeps a reader's text a value", async () => {
    const typed = 'a&status=x#y+z=%26 "<b>';
    await openApi('', { tools: LINK });
    await go({ search: typed });
    await selectAll();
    expect([...new URLSearchParams(matching())]).to.eql([['q', typed]]);
    expect([...new URL(exportPart('button').href).searchParams]).to.eql([['q', typed]]);
  });

  it('keeps what src narrows the list by, and what href has of its own', async () => {
    const table = 'server src="/api/orders?shop=7&format=json&size=5&sort=id"';
    await openApi('?status=open', { table, tools: '<x-export href="/orders?format=csv"></x-export>' });
    await selectAll();
    expect(matching()).to.equal('shop=7&format=json&status=open');
    expect(link()).to.equal('/orders?format=csv&shop=7&sort=id&status=open');
  });

  it("is the page's own query over a server's HTML, with its defaults spelled out", async () => {
    const table = 'id="list" server total="30" default-filters="status=open" default-sort="-amount"';
    await mount('?shop=7&page=2&size=5', screen({ table, tools: LINK }));
    expect(link()).to.equal('/orders.csv?shop=7&status=open&sort=-amount');
  });
});

describe('<x-export href>', () => {
  it('is a link that follows the list, and asks for nothing', async () => {
    const tools = '<x-export href="/orders.csv" filename="mine.csv"></x-export>';
    const { requests } = await openApi('', { tools });
    expect([link(), exportPart('button').download]).to.eql(['/orders.csv', 'mine.csv']);
    expect(exportPart('button').textContent.trim()).to.equal('Export CSV');
    await navigate({ search: 'lamp' });
    expect([link(), requests.length, messages]).to.eql(['/orders.csv?q=lamp', 2, []]);
    await expect($('x-export')).to.be.accessible();
  });

  it('leads nowhere while the dialect cannot say the search', async () => {
    const table = 'server src="/api/orders" src-dialect="spring"';
    await openApi('?q=a', { table, tools: '<x-export href="/orders.csv"></x-export>' });
    expect(link()).to.equal(undefined);
    expect(exportError()).to.contain('Set search-param');
  });

  it('makes the file itself of rows that are in the browser, and says so', async () => {
    await mount('', screen({ tools: '<x-export href="/orders.csv"></x-export>' }), { rows: orders() });
    expect(await exported()).to.have.length(4);
    expect(messages.join()).to.contain('remove href');
  });

  it('makes the file itself of selected rows, and says so', async () => {
    const all = [1, 4].flatMap((first) => orders(first));
    const load = async ({ page, pageSize }) => ({
      rows: all.slice((page - 1) * pageSize, page * pageSize),
      total: 6,
    });
    await mount('', screen({ tools: '<x-export href="/orders.csv" selected></x-export>' }), { load });
    await selectAll();
    await click(boxes()[0]);
    expect(await exported()).to.have.length(6);
    expect(messages.join()).to.contain('formaction');
  });
});

describe('<x-total path>', () => {
  const shown = () => $('x-total').shadowRoot.textContent.trim();
  const total = (attributes = 'field="amount"') => `<x-total path="meta.sum" ${attributes}></x-total>`;

  for (const [sum, attributes, expected, value = sum] of [
    [1234567.5, 'field="amount"', '$1,234,567.50'],
    ['1234.50', 'field="amount"', '$1,234.50', 1234.5],
    ['12345678901234567890', 'field="amount"', '$12,345,678,901,234,567,890.00', 12345678901234567890n],
    [-0.1 - 0.2, 'field="amount"', '-$0.30', -0.3],
    [null, 'field="amount"', '$0.00', 0],
    [null, 'field="amount" of="mean"', '–', null],
    [12345, 'field="amount" of="count"', '12,345'],
    [12345, '', '12,345'],
    ['2024-05-02', 'field="day" of="max"', 'May 2, 2024', Date.UTC(2024, 4, 2)],
  ]) {
    it(`writes ${sum} with ${attributes || 'no field'} as ${expected}`, async () => {
      const { requests } = await openApi('', { tools: total(attributes) }, { meta: { sum } });
      expect([shown(), $('x-total').value ?? null, requests.length, messages]).to.eql([
        expected,
        value,
        1,
        [],
      ]);
    });
  }

  it('follows a quiet refresh, stays when one fails, and goes when another filter fails', async () => {
    const meta = { sum: 1 };
    const fetcher = await openApi('', { tools: total() }, { meta });
    meta.sum = 2;
    $('x-table').reload({ quiet: true });
    await until(() => shown() === '$2.00');
    fetcher.answer = () => new Response('', { status: 500 });
    $('x-table').reload({ quiet: true });
    await until(() => $('x-table').error);
    await settle();
    expect(shown()).to.equal('$2.00');
    await navigate({ search: 'x' });
    expect(shown()).to.equal('');
  });

  it('is written like the cells, follows each reply, and reads what load returns', async () => {
    const load = async ({ search }) => ({
      rows: orders(1, '1.200,50 €'),
      total: 9,
      meta: { sum: search ? 5 : 12345.6 },
    });
    await mount('', screen({ tools: total(), amount: '' }), { load });
    expect(shown()).to.equal('12.345,60 €');
    await navigate({ search: 'x' });
    expect(shown()).to.equal('5,00 €');
  });

  for (const [name, open, wayOut] of [
    ['the reply lacks it', () => openApi('', { tools: total() }), 'nothing at "meta.sum"'],
    ['it is a word', () => openApi('', { tools: total() }, { meta: { sum: 'lots' } }), 'one number'],
    ['it is an object', () => openApi('', { tools: total() }, { meta: { sum: { a: 1 } } }), 'one number'],
    [
      'the rows are in the browser',
      () => mount('', screen({ tools: total() }), { rows: orders() }),
      'Remove it',
    ],
    [
      'the server sends HTML',
      () => mount('', screen({ tools: total(), table: 'id="t" server' })),
      'sends HTML',
    ],
  ]) {
    it(`shows no figure where ${name}`, async () => {
      await open();
      expect([Boolean(part($('x-total'), 'error')), $('x-total').value]).to.eql([true, undefined]);
      expect(messages.join()).to.contain(wayOut);
    });
  }
});

describe('<select data-options-path>', () => {
  const select = 'data-options data-options-path="facets.status"';
  const options = () => $$('option').map((option) => option.text);

  for (const [status, expected] of [
    [{ open: 12000, Open: 1, closed: 0 }, ['open (12,000)', 'Open (1)', 'closed (0)']],
    [
      ['open', 3, null, '', 'open', '<b>'],
      ['open', '3', '<b>'],
    ],
    [
      [
        { value: 'open', count: '2' },
        { value: 7, label: 'Lost' },
      ],
      ['open (2)', 'Lost'],
    ],
  ]) {
    it(`lists ${JSON.stringify(status)}`, async () => {
      const { requests } = await openApi('?status=open', { select }, { facets: { status } });
      expect([options(), $('select').value]).to.eql([['All', ...expected], 'open']);
      expect([requests.length, messages]).to.eql([1, []]);
    });
  }

  it('follows each reply, keeps the chosen value, and keeps its options when a load fails', async () => {
    const facets = { status: { open: 2, closed: 1 } };
    const fetcher = await openApi('', { select }, { facets });
    facets.status = { open: 5 };
    $('select').value = 'closed';
    $('select').dispatchEvent(new Event('change', { bubbles: true }));
    await loaded();
    expect([options(), $('select').value]).to.eql([['All', 'open (5)', 'closed'], 'closed']);
    fetcher.answer = () => new Response('', { status: 500 });
    await navigate({ search: 'x' });
    await settle();
    expect(options()).to.eql(['All', 'open (5)', 'closed']);
  });

  for (const [name, open, wayOut] of [
    ['the reply lacks them', () => openApi('', { select }), 'at "facets.status"'],
    [
      'they have another shape',
      () => openApi('', { select }, { facets: { status: [{ key: 'a' }] } }),
      '{ value, count }',
    ],
    ['the rows are in the browser', () => mount('', screen({ select }), { rows: orders() }), 'Remove it'],
    ['the server sends HTML', () => mount('', screen({ select, table: 'id="t" server' })), 'sends HTML'],
  ]) {
    it(`says so where ${name}`, async () => {
      await open();
      expect(options()).to.eql(['All', 'The values cannot be listed.']);
      expect(messages.join()).to.contain(wayOut);
    });
  }
});

describe("a server's rows that are all replaced, while the total stays", () => {
  for (const pages of [[1], [1, 2], [1, 2, 3]]) {
    it(`are offered and selected as they are now, after ${pages.length} pages were seen`, async () => {
      const rows = people(15);
      await sources['a server'](rows);
      for (const page of pages) await go({ page });
      for (let round = 0; round < 3; round++) {
        for (const [at, row] of rows.entries()) rows[at] = { ...row, id: row.id + 100 };
        $('x-table').reload();
        await rest();
      }
      await use('checkbox');
      expect(text('all')).to.equal('Select all 15');
      await use('all');
      expect(selection().values).to.have.members(ids(301, 315));
    });
  }
});
