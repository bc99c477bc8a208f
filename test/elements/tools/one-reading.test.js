// A cell is read once: sorting, search, formats, totals and export agree on it, whatever the source.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { html } from 'x-pager';
import { $, column, messages, part, settle, visit } from '../../support/harness.js';
import { grid, json, list, mockServer, mount, navigate, SEARCH, sortBy, tr } from '../table/support.js';
import { EXPORT, exported } from './export-support.js';

const TOTAL = '<x-total field="b"></x-total>';
const figure = () => (part($('x-total'), 'value') ?? part($('x-total'), 'error')).textContent;
const tableOf = (header, rows = '') =>
  `<table><thead><tr><th>A</th><th data-field="b" ${header}>B</th></tr></thead><tbody>${rows}</tbody></table>`;

function showColumn(cells, { lang = 'en', header = '', url = '' } = {}) {
  const rows = cells.map((cell, at) => `<tr><td>r${at}${cell.startsWith('<td') ? cell : `<td>${cell}`}</tr>`);
  return visit(url, list(SEARCH + EXPORT + TOTAL + tableOf(header, rows.join('')), `lang="${lang}"`));
}

function showValues(values, header) {
  const rows = values.map((b, at) => ({ a: `r${at}`, b }));
  return mount('', list(EXPORT + tableOf(header), 'lang="en"'), { rows });
}

const savedColumn = async () => (await exported()).slice(1).map((line) => line.replace(/^r\d+[,;]/, ''));

describe('the same rows as markup, an array, JSON and CSV', () => {
  const NAMES = [
    'Ann',
    'Émile',
    'bob',
    'Total War',
    'All-purpose flour',
    'Media',
    'O’Neil, Pat',
    'Room 10',
    'Room 2',
  ];
  const two = (number) => String(number).padStart(2, '0');
  const money = (cents, lang) => (Math.abs(cents) / 100).toLocaleString(lang, { minimumFractionDigits: 2 });
  const AMOUNTS = [
    (cents) => String(cents % 9),
    (cents) => (cents < 0 ? `$(${money(cents, 'en')})` : `$${money(cents, 'en')}`),
    (cents) => `${cents < 0 ? '-' : ''}${money(cents, 'de')} €`,
    (cents) => `${(cents % 1000) / 10}%`,
  ];
  const DATES = [
    (day, month) => `2026-${two(month)}-${two(day)}`,
    (day, month) => `${two(day)}.${two(month)}.2026`,
    (day, month) => `${month}/${day}/2026`,
    (day, month) => `${day} ${['Jan', 'Feb', 'Mar'][month - 1]} 2026`,
  ];
  const record = fc.tuple(
    fc.constantFrom(...NAMES),
    fc.option(fc.integer({ min: -300_000, max: 900_000 }), { freq: 8 }),
    fc.integer({ min: 1, max: 28 }),
    fc.integer({ min: 1, max: 3 }),
  );
  const sheets = fc
    .tuple(
      fc.array(record, { minLength: 3, maxLength: 12 }),
      fc.constantFrom(...AMOUNTS),
      fc.constantFrom(...DATES),
    )
    .map(([records, amount, date]) =>
      records.map(([name, cents, day, month]) => [
        name,
        cents === null ? '' : amount(cents),
        date(day, month),
      ]),
    );

  const page = (inside, attributes = '') =>
    list(SEARCH + EXPORT + TOTAL + inside, `page-size="20" ${attributes}`);
  const objects = (sheet) => sheet.map(([a, b, c]) => ({ a, b, c }));
  const csv = (sheet) => [['A', 'B', 'C'], ...sheet].map((cells) => `"${cells.join('","')}"`).join('\r\n');
  const HEAD = '<table><thead><tr><th>A</th><th>B</th><th>C</th></tr></thead></table>';
  const SOURCES = {
    markup: (sheet) => visit('', page(grid('A|B|C', ...sheet.map((cells) => cells.join('|'))))),
    array: (sheet) => mount('', page(HEAD), { rows: objects(sheet) }),
    json: (sheet) => mount('', page(HEAD, 'src="/rows.json"'), { fetcher: async () => json(objects(sheet)) }),
    csv: (sheet) =>
      mount('', page(HEAD, 'src="/rows.csv"'), { fetcher: async () => new Response(csv(sheet)) }),
  };

  async function observed(sort, search) {
    const seen = { count: $('x-table').matchCount, total: figure() };
    await navigate({ sort });
    Object.assign(seen, { order: [0, 1, 2].map((at) => column(at)), file: await exported() });
    await navigate({ search });
    return { ...seen, matches: column(0), totalOfMatches: figure() };
  }

  it('have the same count, order, matches, total and export', async function () {
    this.timeout(120_000);
    const sorts = fc.record({
      field: fc.constantFrom('a', 'b', 'c'),
      direction: fc.constantFrom('asc', 'desc'),
    });
    const property = fc.asyncProperty(sheets, sorts, fc.nat(), async (sheet, sort, pick) => {
      const search = sheet
        .flat()
        .filter(Boolean)
        .at(pick % sheet.length)
        .slice(0, 5);
      const seen = {};
      for (const [name, show] of Object.entries(SOURCES)) {
        await show(sheet);
        seen[name] = await observed([sort], search);
      }
      const { markup } = seen;
      expect([markup.count, markup.file.length - 1]).to.eql([sheet.length, sheet.length]);
      expect(markup.matches).not.to.eql([]);
      expect(seen).to.eql({ markup, array: markup, json: markup, csv: markup });
    });
    await fc.assert(property, { seed: 19, numRuns: 15, endOnFailure: true });
  });
});

describe('a value is read in one way', () => {
  // prettier-ignore
  const ORDERS = [
    ['dotted dates are day first', ['01.02.2026', '10.01.2026', '05.01.2026']],
    ['short dotted dates are too', ['14.1.26', '2.1.26', '1.12.25']],
    ['an accountant’s dash is zero', ['$80.00', '$-', '$(35.10)']],
  ];
  for (const [name, descending] of ORDERS) {
    it(name, async () => {
      await showColumn([descending[1], descending[0], descending[2]], { url: '?sort=b' });
      expect(column(1)).to.eql(descending.toReversed());
    });
  }

  it('adds an accountant’s dash as zero', async () => {
    await showColumn([' $80.00 ', ' $-   ', ' $(35.10)']);
    expect([figure(), await savedColumn()]).to.eql(['$44.90', ['80.00', '0', '-35.10']]);
  });

  it('gives a timestamp the same day under both formats of dates', async () => {
    await showValues([1_700_000_000], 'data-format="date"');
    const [day] = column(1);
    await showValues([1_700_000_000], 'data-format="datetime"');
    expect(day).to.contain('2023');
    expect(column(1)[0]).to.contain(day);
  });

  it('takes every detected kind as a data-type', async () => {
    await visit('', list(tableOf('data-type="time"', tr('a|5:45 PM', 'b|9:30 AM', 'c|noon'))));
    await sortBy('b');
    expect([column(1), messages]).to.eql([['9:30 AM', 'noon', '5:45 PM'], []]);
  });

  it('finds a number of a file without its group marks', async () => {
    const fetcher = mockServer(() => new Response('Name;Betrag\nAnn;-1.234,56\nBob;7,50\n'));
    await mount('?q=1234,56', list(SEARCH, 'src="/bank.csv"'), { fetcher });
    expect(column(0)).to.eql(['Ann']);
  });
});

describe('an export loses nothing', () => {
  // prettier-ignore
  const AS_SHOWN = [
    ['addresses', ['192.168.100.200', '192.168.100.201']],
    ['years of two digits', ['12/25/45', '12/26/46']],
    ['dates whose day and month may change places', ['01/02/2026', '03/04/2026']],
    ['numbers in groups that may be phone numbers', ['555 123 456', '555 123 457']],
  ];
  for (const [name, cells] of AS_SHOWN) {
    it(`saves ${name} as they are shown`, async () => {
      await showColumn(cells);
      expect(await savedColumn()).to.eql(cells);
    });
  }

  it('keeps the digits and the seconds that a format leaves out', async () => {
    await showValues(['1.123456789012345678'], 'data-format="number"');
    expect(await savedColumn()).to.eql(['1.123456789012345678']);
    await showValues(['2026-03-01 18:05:42'], 'data-format="datetime"');
    expect(await savedColumn()).to.eql(['2026-03-01 18:05:42']);
  });

  it('leaves a cell with no value empty, among numbers or dates', async () => {
    await showColumn(['5', '—', '-', 'n/a', '7']);
    expect(await savedColumn()).to.eql(['5', '', '', '', '7']);
    await showColumn(['2026-03-01', 'n/a']);
    expect(await savedColumn()).to.eql(['2026-03-01', '']);
  });

  it('keeps equal values of rows that move as one', async () => {
    await visit('', list(EXPORT + grid('Team|Price', '<tr><td rowspan="2">Red<td>10</tr>', '10')));
    expect(await exported()).to.eql(['Team,Price', 'Red,"10\n10"']);
  });

  it('keeps every cell under a wide header', async () => {
    await visit('', list(`${EXPORT}<table><tr><th colspan="2">Name<th>Age</tr>${tr('Ann|Lee|30')}</table>`));
    expect(await exported()).to.eql(['Name,Age', 'Ann Lee,30']);
  });

  it('keeps a column of links when a search leaves one customer', async () => {
    const orders = ['Ann', 'Bob', 'Ann'].map((name, id) => ({ id, customer: { name } }));
    const link = ({ id, customer }) => `<a href="/orders/${id}">${customer.name}</a>`;
    await visit(
      '?q=ann',
      list(SEARCH + EXPORT + grid('Id|Who', ...orders.map((it) => `${it.id}|${link(it)}`))),
    );
    expect(await exported()).to.eql(['Id,Who', '0,Ann', '2,Ann']);

    const cells = { who: (_, { id, customer }) => html`<a href="/orders/${id}">${customer.name}</a>` };
    await mount('?q=ann', list(SEARCH + EXPORT + grid('Id|Who')), { rows: orders, cells });
    expect(await exported()).to.eql(['Id,Who', '0,Ann', '2,Ann']);
  });

  // prettier-ignore
  const SEPARATORS = [['ar', ';'], ['ar-EG', ';'], ['ur', ';'], ['es-PE', ';'], ['de-CH', ';'], ['es-MX', ','], ['he', ','], ['en', ',']];
  for (const [lang, separator] of SEPARATORS) {
    it(`parts cells by ${separator} in ${lang}`, async () => {
      await showColumn(['x'], { lang });
      expect((await exported())[0]).to.equal(`A${separator}B`);
    });
  }
});

describe('a total', () => {
  it('adds a cell once, though spans="split" repeats it', async () => {
    const rows = '<tr><td>Ann<td rowspan="2">5</tr><tr><td>Bob</tr><tr><td>Cy<td>1</tr>';
    await visit('', list(TOTAL + tableOf('', rows), 'spans="split"'));
    await settle();
    expect(figure()).to.equal('6');
  });

  it('does not add the key that only says where a dash sorts', async () => {
    await showColumn(['5', '<td data-sort="999999">—', '7']);
    expect(figure()).to.equal('12');
  });

  it('refuses the key of a word among figures', async () => {
    await showColumn(['5', '<td data-sort="999999">Unknown', '7']);
    expect(part($('x-total'), 'error').textContent).to.contain('Unknown');
  });
});
