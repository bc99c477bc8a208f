// <select data-options>: the column's values, each with the number of rows that it leaves.
import { expect } from '@open-wc/testing';
import { $, column, messages, settle, travel, visit } from '../../support/harness.js';
import '../../support/tools.js';
import { goTo, grid, list, loaded, mount, navigate, span, type } from '../table/support.js';

const select = (attributes = 'name="status"', inside = '') =>
  `<select ${attributes} aria-label="Choice" data-options>${inside}</select>`;
const filter = (inside = select()) => `<x-filter><input name="q" aria-label="Search">${inside}</x-filter>`;
const options = (element = $('select')) => [...element.options].map(({ text }) => text);
const selected = () => [...$('select').selectedOptions].map(({ text }) => text);
const TICKETS = grid('Name|Status|City', 'Ann|open|Oslo', 'Bob|closed|Oslo', 'Cy|Open|Rome', 'Di||Rome');

async function choose(element, ...places) {
  for (const option of element.options) option.selected = places.includes(option.index);
  element.dispatchEvent(new Event('change', { bubbles: true }));
  await loaded();
}

const showMarkup = (cells) =>
  visit(
    '',
    list(
      filter() +
        grid(
          'Name|Status',
          ...cells.map((cell) => (cell.startsWith('<td') ? `<tr><td>Row</td>${cell}</tr>` : `Row|${cell}`)),
        ),
    ),
  );

function showData(values, { header = '', url = '', ...properties } = {}) {
  const table = `<table><thead><tr><th>Id</th><th ${header}>Status</th></tr></thead></table>`;
  return mount(url, list(filter() + table), {
    rows: values?.map((status, id) => ({ id, status })),
    ...properties,
  });
}

describe('each option leaves as many rows as it says', () => {
  const noon = (day, hour = 12) => new Date(2024, 2, day, hour, 7);
  for (const [name, show, values, expected, extra] of [
    ['commas', showMarkup, ['Paris, TX', 'Paris', 'TX', 'Paris, TX'], 'Paris (1)|Paris, TX (2)|TX (1)'],
    ['case and accents', showMarkup, ['Café', 'cafe\u0301', 'cafe'], 'cafe (1)|Café (2)'],
    ['numbers', showMarkup, ['10', '9', '1.5', '1.50', '$9'], '1.5 (2)|9 (2)|$9 (1)|10 (1)'],
    ['sizes', showMarkup, ['2 MB', '900 kB', '2 MB'], '900 kB (1)|2 MB (2)'],
    [
      'days and times',
      showMarkup,
      ['2024-03-01', '2024-03-01 10:00', '2023-12-24'],
      '2023-12-24 (1)|2024-03-01 (2)|2024-03-01 10:00 (1)',
    ],
    [
      'data-sort',
      showMarkup,
      ['<td data-sort="2">High</td>', '<td data-sort="1">Low</td>', '<td data-sort="2">1</td>'],
      'Low (1)|High (1)|1 (2)',
    ],
    [
      '<data>',
      showMarkup,
      ['<data value="2">Big</data>', '<data value="1">Small</data>'],
      'Small (1)|Big (1)',
    ],
    ['lists in cells', showMarkup, ['<ul><li>hot<li>vegan<li>hot</ul>', 'hot'], 'hot (2)|vegan (1)'],
    ['arrays', showData, [['b', 'a'], ['a'], [], new Set(['b', 'c'])], 'a (2)|b (2)|c (1)'],
    ['booleans', showData, [true, false, true, null], 'false (1)|true (2)'],
    ['text that looks like markup', showData, ['<b>a</b>', '__proto__'], '__proto__ (1)|<b>a</b> (1)'],
    [
      'formatted numbers',
      showData,
      [1200, 0, -5, 0],
      '-€5.00 (1)|€0.00 (2)|€1,200.00 (1)',
      { header: 'data-format="currency:EUR"' },
    ],
    [
      'times shown as days',
      showData,
      [noon(2), noon(1), noon(1, 13)],
      'Mar 1, 2024 (2)|Mar 2, 2024 (1)',
      { header: 'data-format="date"' },
    ],
    [
      'drawn cells',
      showData,
      [true, false],
      'No (1)|Yes (1)',
      { cells: { status: (value) => (value ? 'Yes' : 'No') } },
    ],
    [
      'cells drawn with other fields',
      showData,
      ['a', 'a'],
      'a (2)',
      { cells: { status: (value, { id }) => value + id } },
    ],
  ]) {
    it(`with ${name}`, async () => {
      await show(values, extra);
      expect(options()).to.eql(['All', ...expected.split('|')]);
      for (const { index, text } of [...$('select').options].slice(1)) {
        await choose($('select'), index);
        expect([column().length, selected()], text).to.eql([Number(/(\d+)\)$/.exec(text)[1]), [text]]);
      }
    });
  }
});

describe('<select data-options>', () => {
  it('counts under the search and the other filters, and not under its own', async () => {
    const stage = await visit(
      '?status=open',
      list(filter(select() + select('name="city" id="city"')) + TICKETS),
    );
    expect([options(), options($('#city'))]).to.eql([
      ['All', 'closed (1)', 'open (2)'],
      ['All', 'Oslo (1)', 'Rome (1)'],
    ]);
    await navigate({ search: 'rome' });
    expect([options(), options($('#city'))]).to.eql([
      ['All', 'closed (0)', 'open (1)'],
      ['All', 'Oslo (0)', 'Rome (1)'],
    ]);
    await expect(stage).to.be.accessible();
  });

  it("keeps the author's options", async () => {
    await visit(
      '',
      list(
        filter(select('name="status"', '<option value="">Any</option><option value="OPEN">To do</option>')) +
          TICKETS,
      ),
    );
    expect([options(), selected()]).to.eql([['Any', 'To do', 'closed (1)'], ['Any']]);
  });

  it("selects the URL's value in any spelling, also one that no row has, and after Back", async () => {
    await visit('?status=CLOSED', list(filter() + TICKETS));
    expect([selected(), options().length]).to.eql([['closed (1)'], 3]);
    await navigate({ filters: { status: ['lost'] } });
    expect(selected()).to.eql(['lost (0)']);
    await choose($('select'), 0);
    expect([selected(), options().length, location.search]).to.eql([['All'], 3, '']);
    await travel(-1);
    expect(selected()).to.eql(['lost (0)']);
  });

  it('takes several values, under a prefix', async () => {
    await visit(
      '?t_status=open',
      list(filter(select('name="t_status" multiple')) + TICKETS, 'param-prefix="t_"'),
    );
    expect([options(), selected()]).to.eql([['closed (1)', 'open (2)'], ['open (2)']]);
    await choose($('select'), 0, 1);
    expect(column()).to.eql(['Ann', 'Bob', 'Cy']);
  });

  it('keeps its focus and its option elements as rows come and go', async () => {
    const table = await showData(['b', 'd']);
    const before = [...$('select').options];
    $('select').focus();
    table.rows = ['a', 'b', 'b', 'c', 'd'].map((status) => ({ status }));
    await loaded();
    expect(options()).to.eql(['All', 'a (1)', 'b (2)', 'c (1)', 'd (1)']);
    expect([before.map(({ index }) => index), document.activeElement === $('select')]).to.eql([
      [0, 2, 4],
      true,
    ]);
  });

  it("follows a header's own order", async () => {
    await showData(['low', 'high', 'mid']);
    const rank = (value) => ['low', 'mid', 'high'].indexOf(value);
    $('x-sortable-th[field=status]').compare = (a, b) => rank(a) - rank(b);
    await loaded();
    expect(options()).to.eql(['All', 'low (1)', 'mid (1)', 'high (1)']);
  });

  it('fills a select that comes later, in a closed shadow root', async () => {
    const stage = await visit('', '<div></div>');
    const root = stage.firstChild.attachShadow({ mode: 'closed' });
    root.innerHTML = `<x-filter for="t"><input name="q"></x-filter>${list(TICKETS, 'id="t"')}`;
    await settle();
    root.firstChild.insertAdjacentHTML('beforeend', select());
    await settle();
    expect(options(root.querySelector('select'))).to.eql(['All', 'closed (1)', 'open (2)']);
  });

  it('lists 1,000 values, and gives a message for more', async () => {
    const table = await showData(span(1, 1000));
    expect(options()).to.have.length(1001);
    table.rows = [...table.rows, { status: '0' }];
    await loaded();
    expect(options()).to.eql(['All', 'There are too many values to list.']);
    expect(messages.join()).to.include('over 1000 different values');
  });

  it("gives a message over a server, and keeps the URL's value", async () => {
    await showData(undefined, {
      url: '?status=open',
      load: async () => ({ rows: [{ status: 'open' }], total: 30 }),
    });
    expect([options(), selected()]).to.eql([['All', 'open', 'The values cannot be listed.'], ['open']]);
    expect(messages.join()).to.include('A server pages this list');
    type($('input'), 'a');
    await choose($('select'), 1);
    expect($('x-table').state.filters).to.eql({ status: ['open'] });
  });

  it('names a field that the table lacks', async () => {
    await visit('', list(filter(select('name="state"')) + TICKETS));
    expect(options()).to.eql(['All', 'The values cannot be listed.']);
    expect(messages.join()).to.include('no field "state"');
  });

  it('disables a value that the dialect cannot spell', async () => {
    await visit('', list(filter() + grid('Status', 'a', 'a, b'), 'dialect="jsonapi"'));
    expect([...$('select').options].map(({ disabled }) => disabled)).to.eql([false, false, true]);
    expect(messages.join()).to.include('parts values by commas');
  });

  it('filters and counts nothing again on a page turn', async () => {
    let reads = 0;
    const rowOf = (id) =>
      Object.defineProperty({ id }, 'status', { get: () => ++reads && 'ab'[id % 2], enumerable: true });
    const table = await showData(undefined, { url: '?status=a', rows: span(1, 500).map(rowOf) });
    await table.allRows({ filters: { status: ['b'] } });
    reads = 0;
    await goTo(2);
    expect([reads < 50, options()]).to.eql([true, ['All', 'a (250)', 'b (250)']]);
  });
});
