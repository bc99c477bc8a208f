// <x-total>: the figure, how it is written, and the messages in its place.
import { expect } from '@open-wc/testing';
import { configure } from 'x-pager';
import { $, messages, part, settle, visit } from '../../support/harness.js';
import '../../support/tools.js';
import {
  goTo,
  grid,
  list,
  loaded,
  mount,
  navigate,
  SEARCH,
  sortBy,
  thead,
  tr,
  type,
} from '../table/support.js';

const total = (attributes = '') => `<x-total field="amount" ${attributes}></x-total>`;
const figure = () => part($('x-total'), 'value')?.textContent;
const message = () => part($('x-total'), 'error')?.textContent;
const amounts = (...values) => values.map((amount, id) => ({ id, amount }));

/** A table of markup. `cells` is a column, as in `1|2`. */
function show(cells, { of = 'sum', lang = 'en', header = '' } = {}) {
  const rows = cells
    .split('|')
    .map((cell) => `<tr><td>Row</td>${cell.startsWith('<td') ? cell : `<td>${cell}</td>`}</tr>`);
  const table = `<table><thead><tr><th>Name</th><th ${header}>Amount</th></tr></thead><tbody>${rows.join('')}</tbody></table>`;
  return visit('', list(table + total(`of="${of}"`), `page-size="2" lang="${lang}"`));
}

function showData(rows, { of = 'sum', header = '', ...properties } = {}) {
  const table = `<table><thead><tr><th>Id</th><th ${header}>Amount</th></tr></thead></table>`;
  return mount('', list(SEARCH + table + total(`of="${of}"`), 'page-size="2"'), { rows, ...properties });
}

describe('a total of markup is written as its cells are', () => {
  const sorted = (value, text) => `<td data-sort="${value}">${text}</td>`;
  for (const [cells, expected, options] of [
    ['0.1|0.2', '0.3'],
    ['600|700', '1300'],
    ['1.50|2.50', '4.00'],
    ['$1,200.50|$3||—|n/a|NULL', '$1,203.50'],
    ['$600|$700|0', '$1,300'],
    ['1.200,50 €|3 €', '1.203,50 €'],
    ['1.200|2.300', '3.500', { lang: 'de' }],
    ['600,5 €|700 €', '1.300,5 €'],
    ['1 200,50 zł|999 000,25 zł', '1 000 200,75 zł'],
    ["CHF 1'250|CHF 900", "CHF 2'150"],
    ['USD 5|USD 7', 'USD 12'],
    ['₹12,00,000|₹99,00,000', '₹1,11,00,000'],
    ['$10.00|($35.10)', '($25.10)'],
    ['$50.00|($35.10)', '$14.90'],
    ['$5|-$5', '$0'],
    ['−5|2', '−3'],
    ['35,-|4,50', '39,50', { lang: 'de' }],
    ['12.5%|7%', '19.5%'],
    ['1 item|2 items', '3 items'],
    ['12 m²|30 m²', '42 m²'],
    ['8,400[a]|600*', '9,000'],
    ['۱۰۰|۲۵', '۱۲۵'],
    ['$3.4M|$900K|$500', '$4.301M'],
    ['1e3|2.5e-4', '1000.00025'],
    ['1 1/2 in|2 in|3/4 in', '4.25 in'],
    ['9007199254740993|1', '9007199254740994'],
    ['$12,345,678,901,234,567.89|$0.01', '$12,345,678,901,234,567.90'],
    ['2 MB|900 kB', '2.9 MB'],
    ['1 MiB|512 KiB', '1.5 MiB'],
    ['1.1 kg|5 g', '1.105 kg'],
    ['5 ft 11 in|6 ft 1 in', '144 in'],
    ['1h 20m|45m', '2h 5m'],
    ['1 hour|90 minutes', '2 hours 30 minutes'],
    ['45:10|30:55', '76:05'],
    ['1:02:03|59:58', '2:02:01'],
    ['01:30|02:45', '04:15', { header: 'data-type="duration"' }],
    ['PT1H30M|PT45M', 'PT2H15M'],
    [`${sorted(1999, '$19.99')}|${sorted(501, '$5.01')}`, '$25.00'],
    [`${sorted(0.125, '12.5%')}|${sorted(0.5, '50.0%')}`, '62.5%'],
    [`${sorted(1536, '1.5 kB')}|${sorted(512, '512 B')}`, '2.0 kB'],
    [`${sorted(1, 'Low')}|${sorted(3, 'High')}`, '4'],
    ['5|7', '€12.00', { header: 'data-format="currency:EUR"' }],
    ['$5|$7', '$12', { header: 'data-format="currency:EUR"' }],
    ['12%|7%', '19%', { header: 'data-format="percent"' }],
    ['1|2|2|', '1.67', { of: 'mean' }],
    ['$1|$2', '$1.50', { of: 'mean' }],
    ['$9|$10|-$2', '-$2', { of: 'min' }],
    ['900 kB|2 MB', '2 MB', { of: 'max' }],
    ['Mar 3, 2021|Feb 9, 2022|', 'Feb 9, 2022', { of: 'max' }],
    ['5|pending||n/a|7', '3', { of: 'count' }],
    ['|', '0'],
    ['|', '–', { of: 'mean' }],
  ]) {
    it(`${options?.of ?? 'sum'} of ${cells} is ${expected}`, async () => {
      await show(cells, options);
      expect([figure() ?? message(), ...messages]).to.eql([expected]);
    });
  }
});

describe('a total gives a message and no figure', () => {
  for (const [cells, words, options] of [
    ['$5|$7|pending', '“pending” is not a number'],
    ['5|pending|soon', '“pending” is not a number'],
    ['5|10–20|7', '“10–20” is not a number'],
    ['3/5|4/5', 'is not a number'],
    ['5|inf|7', '“inf” is not a number'],
    ['2024-03-01|2024-03-02', 'is not a number'],
    ['$5|€7', 'the units differ: €7; $5'],
    ['$5|€7', 'the units differ', { of: 'max' }],
    ['$3M|€900K', 'the units differ'],
    ['5 USD|7 EUR', 'the units differ'],
    ['USD 5.50|EUR 7.25', 'the units differ'],
    ['USD 5|EUR 7', 'the units differ'],
    ['Row 1|Row 2', 'is not a number'],
    ['5%|7', 'the units differ'],
    ['5 kg|7 km', 'No figure'],
    ['<td data-sort="5">$5</td>|<td data-sort="7">€7</td>', 'the units differ'],
    ['5|7', '"of" must be one of sum, mean, min, max, count; got "avg"', { of: 'avg' }],
  ]) {
    it(`for ${cells}`, async () => {
      await show(cells, options);
      expect(message()).to.include(words);
      expect([figure(), $('x-total').value]).to.eql([undefined, undefined]);
    });
  }

  it('for a field that the table lacks, and names those that it has', async () => {
    await visit('', list(grid('Name|Price', 'Ann|5') + total()));
    expect(message()).to.equal('The table has no field "amount". Its columns are: name, price.');
    expect(messages).to.have.length(1);
  });

  it("for a server's list, until the scope is the page", async () => {
    const load = async ({ page }) => ({ rows: amounts(page, 10), total: 6 });
    await showData(undefined, { load });
    expect([figure(), message()]).to.eql([undefined, 'No figure, since the other rows are on the server.']);
    expect(messages.join()).to.include('scope="page"');
    $('x-total').scope = 'page';
    await settle();
    expect(figure()).to.equal('11');
    await navigate({ page: 3 });
    expect(figure()).to.equal('13');
  });
});

describe('a total of data', () => {
  for (const [values, expected, value, options] of [
    [[0.1, 0.2, null, NaN, undefined, ''], '0.3', 0.3],
    [Array(10_000).fill(0.01), '100', 100],
    [[2n ** 64n, 1], '18446744073709551617', 2n ** 64n + 1n],
    [[1e21, 1], '1000000000000000000001', 10n ** 21n + 1n],
    [[1e-7, 2e-7], '0.0000003', 3e-7],
    [[-1.5, 0.25], '-1.25', -1.25],
    [[1200.5, '3.25'], '€1,203.75', 1203.75, { header: 'data-format="currency:EUR"' }],
    [[0.1, 0.025], '12.5%', 0.125, { header: 'data-format="percent"' }],
    [[1000, 1, 1], '334', 334, { header: 'data-format="number"', of: 'mean' }],
    [[1, 1, 2], '1.3333', 4 / 3, { header: 'data-format="number:4"', of: 'mean' }],
    [[5, 7.5], '7.50 kr', 7.5, { cells: { amount: (value) => `${value.toFixed(2)} kr` }, of: 'max' }],
    [[5, 7.501], '12.50 kr', 12.501, { cells: { amount: (value) => `${value.toFixed(2)} kr` } }],
    [[new Date(864e5), new Date(0)], 'Jan 1, 1970', 0, { header: 'data-format="date"', of: 'min' }],
    [[], '€0.00', 0, { header: 'data-format="currency:EUR"' }],
  ]) {
    it(`is ${expected}`, async () => {
      await showData(amounts(...values), options);
      expect([figure() ?? message(), $('x-total').value]).to.eql([expected, value]);
    });
  }

  it('adds up a CSV file with decimal commas on an English page', async () => {
    const fetcher = async () => new Response('id;amount\n1;1.200\n2;0,125\n3;3,5\n');
    await showData(undefined, { src: '/orders.csv', fetcher });
    expect([figure(), $('x-total').value]).to.eql(['1.203,625', 1203.625]);
  });

  it('sees the currencies that a function draws', async () => {
    await showData(amounts(5, 7), { cells: { amount: (value, { id }) => '$€'[id] + value } });
    expect(message()).to.include('the units differ');
  });

  it('follows the search, new rows and the language', async () => {
    const table = await showData(amounts(1000, 25, 26), { header: 'data-format="number"' });
    expect(figure()).to.equal('1,051');
    await navigate({ search: '25' });
    expect(figure()).to.equal('25');
    table.rows = amounts(2500, 250, 7);
    await loaded();
    expect(figure()).to.equal('2,750');
    table.lang = 'de';
    await loaded();
    expect(figure()).to.equal('2.750');
  });

  it('reads no other rows on a page turn or a sort', async () => {
    let reads = 0;
    const counted = { get: () => ++reads && 1, enumerable: true };
    await showData(Array.from({ length: 500 }, (_, id) => Object.defineProperty({ id }, 'amount', counted)));
    expect(figure()).to.equal('500');
    reads = 0;
    await goTo(2);
    await sortBy('id');
    expect(reads).to.be.below(20);
  });
});

describe('a total in a table of markup', () => {
  const withFoot = (...rows) =>
    list(
      `${SEARCH}<table>${thead('Name|Amount')}<tbody>${tr(...rows)}</tbody><tfoot><tr><th>Total</th><td>${total()}</td></tr></tfoot></table>`,
    );

  it('follows edits from the foot, and causes none', async () => {
    const stage = await visit('', withFoot('Ann|$5', 'Bob|$7'));
    $('tbody').insertAdjacentHTML('beforeend', tr('Cy|$10'));
    $('tbody td:last-child').textContent = '$6';
    await settle();
    const { rowsVersion } = $('x-table');
    await settle();
    expect([figure(), $('x-table').rowsVersion]).to.eql(['$23', rowsVersion]);
    await expect(stage).to.be.accessible();
  });

  it('keeps the currency when nothing matches', async () => {
    await visit('?q=zoe', withFoot('Ann|$5.00', 'Bob|$7.50'));
    expect(figure()).to.equal('$0.00');
  });

  it('follows what is typed in a row', async () => {
    await visit('', withFoot('Ann|<input value="5">', 'Bob|<input value="7">'));
    type($('tbody input'), '50');
    await $('x-total').updateComplete;
    expect($('x-total').value).to.equal(57);
  });

  it("leaves out the table's own totals", async () => {
    await visit('', withFoot('<tr data-pinned><td>Plan</td><td>99</td></tr>', 'Ann|5', 'Bob|7', 'Total|12'));
    expect(figure()).to.equal('12');
  });

  it('adds every row under a rowspan, unless one may be their subtotal', async () => {
    const spanning = (first, ...more) => [
      `<tr><td rowspan="${more.length + 1}">Ann</td><td>${first}</td></tr>`,
      ...more,
    ];
    await visit('', withFoot(...spanning(5, 5, 9), 'Bob|1'));
    expect(figure()).to.equal('20');
    await visit('', withFoot(...spanning(5, 7, 12), 'Bob|1'));
    expect([figure(), messages.join().includes('spans="split"')]).to.eql([undefined, true]);
  });

  it('works by id, moves to another table, and counts rows with no field', async () => {
    const tables = list(grid('Amount', 1, 2, 4), 'id="a" page-size="2"') + list(grid('Amount', 8), 'id="b"');
    const stage = await visit('', total('for="a" scope="page"') + tables);
    const element = $('x-total');
    expect(figure()).to.equal('3');
    await goTo(2);
    expect(figure()).to.equal('4');
    element.removeAttribute('for');
    $('#b').append(element);
    await settle();
    expect(figure()).to.equal('8');
    element.remove();
    stage.insertAdjacentHTML('afterbegin', '<x-total for="a" of="count"></x-total>');
    await settle();
    expect(figure()).to.equal('3');
  });

  it("speaks the page's language", async () => {
    configure({ locales: { sv: { totalStray: '{text} är inget tal.' } } });
    await show('5|7|snart', { lang: 'sv' });
    expect(message()).to.equal('snart är inget tal.');
  });
});
