// How <x-export> writes cells, and which columns it takes.
import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { visit } from '../../support/harness.js';
import { grid, list, mount, SEARCH, thead, tr } from '../table/support.js';
import { EXPORT, exported } from './export-support.js';

/** The fields for one column of markup. A cell may be given with its tag. */
async function fieldsOf(cells, lang) {
  const rows = cells.map((cell) => `<tr>${cell.startsWith('<td') ? cell : `<td>${cell}`}</tr>`);
  await visit('', list(EXPORT + grid('A', ...rows), `lang="${lang}"`));
  return (await exported()).slice(1);
}

async function fieldsOfData(values, lang, header = '') {
  const table = `<table><thead><tr><th data-field="a" ${header}>A</th></tr></thead></table>`;
  await mount('', list(EXPORT + table, `lang="${lang}"`), { rows: values.map((a) => ({ a })) });
  return (await exported()).slice(1);
}

const SAME = Symbol('the cells as they are');

describe('the cells of an export', () => {
  // prettier-ignore
  const MARKUP = [
    ['amounts', 'en', ['$1,200.50', '-$3', '($35.10)', '$.5', 'pending', ''], ['1200.50', '-3', '-35.10', '0.5', 'pending', '""']],
    ['German amounts', 'de', ['1.200,50 €', '−3 €', '1.200 €'], ['1200,50', '-3', '1200']],
    ['French groups', 'fr', ['1\u202f200,5', '12\u00a0%'], ['1200,5', '12%']],
    ['Swiss amounts', 'de-CH', ['CHF 1’250.50', 'CHF 7'], ['1250.50', '7']],
    ['Arabic digits', 'ar-EG', ['١٬٢٠٠٫٥', '٣'], ['1200.5', '3']],
    ['the marks of another language', 'en', ['2,5', '1.200', '1.200,75'], ['2.5', '1200', '1200.75']],
    ['percentages', 'de', ['12,5 %', '-3%', '+4%'], ['12,5%', '-3%', '4%']],
    ['exponents', 'en', ['2.5e-7', '1e+21', '12E3'], ['0.00000025', '1000000000000000000000', '12E3']],
    ['mixed currencies', 'en', ['$5', '€5', '7'], SAME],
    ['units', 'en', ['900 kB', '2 MB'], SAME],
    ['one unit', 'en', ['12 kg', '-3 kg'], ['12 kg', "'-3 kg"]],
    ['numbers that say more', 'en', ['3.4M', '~80', '10–20', '5'], SAME],
    ['codes', 'en', ['007', '01234', '90210', '12345678901234567890123'], SAME],
    ['phone numbers', 'en', ['+4930123456', '+15550100123'], ["'+4930123456", "'+15550100123"]],
    ['ranks', 'en', ['<td data-order="2">High', '<td data-sort="1">Low', '<td data-order="-1">'], ['High', 'Low', '""']],
    ['amounts with ranks', 'en', ['<td data-order="120050">$1,200.50', '<td data-order="2">$7'], ['1200.50', '7']],
    ['dates', 'en', ['25/03/2022', '01/02/2022'], ['2022-03-25', '2022-02-01']],
    ['dates in words', 'en', ['Feb. 3, 2021, 1:05 p.m.', 'Monday, 1st March 2021 12:10 AM'], ['2021-02-03 13:05', '2021-03-01 00:10']],
    ['German dates', 'de', ['1. März 2024', '02.03.2024, 18:05 Uhr'], ['2024-03-01', '2024-03-02 18:05']],
    ['Japanese dates', 'ja', ['2020年2月3日', '2020年2月4日 午後1:05'], ['2020-02-03', '2020-02-04 13:05']],
    ['dates in their own zone', 'en', ['2024-03-01T02:00:09+09:00'], ['2024-03-01 02:00:09']],
    ['dates in several zones', 'en', ['2024-03-01 20:45 EST', '2024-03-01 20:45 GMT'], SAME],
    ['dates with a key', 'en', ['<td data-order="1303689600">Mon 25th Apr 11', '<td data-order="20240301">3/1/2024'], ['2011-04-25', '2024-03-01']],
    ['a day that is not that of UTC', 'en', ['<time datetime="2024-03-02T03:30Z">Mar 1, 2024, 10:30 PM</time>'], ['2024-03-01 22:30']],
    ['less than a day, or more', 'en', ['Nov 2019', 'Mar 5', '3 May 2020 by Ann', '4 May 2020?'], SAME],
    ['times and durations', 'en', ['1:02:03', '9:05'], SAME],
  ];
  for (const [name, lang, cells, fields] of MARKUP) {
    it(`writes ${name}`, async () =>
      expect(await fieldsOf(cells, lang)).to.eql(fields === SAME ? cells : fields));
  }

  const evening = new Date(2024, 2, 1, 23, 30);
  // prettier-ignore
  const DATA = [
    ['numbers', 'de', '', [-1.5, 1e-7, 1e21, 2n ** 70n, null], ['-1,5', '0,0000001', '1000000000000000000000', '1180591620717411303424', '""']],
    ['grouped numbers', 'de', 'data-format="number"', [1234567.5, -1200], ['1234567,5', '-1200']],
    ['money in full', 'en', 'data-format="currency:EUR"', [1234.567, -5], ['1234.567', '-5']],
    ['shares', 'de', 'data-format="percent"', [0.07, -0.125], ['7%', '-12,5%']],
    ['days in the zone of the reader', 'en', 'data-format="date"', [evening, '2024-01-02'], ['2024-03-01', '2024-01-02']],
    ...['en', 'de', 'ar-EG', 'fi', 'ko', 'zh-TW', 'es', 'vi', 'he', 'hi', 'ru'].map((lang) =>
      [`times in ${lang}`, lang, 'data-format="datetime"', [evening.toISOString()], ['2024-03-01 23:30']]),
    ['Date objects', 'en', '', [new Date('2024-03-01'), new Date('2024-03-01T18:00Z')], ['2024-03-01', '2024-03-01 18:00:00']],
    ['text that is declared so', 'de', 'data-type="text"', ['1.10', '-5', '1.200'], ['1.10', '-5', '1.200']],
    ['quotes and separators', 'en', '', ['a "b"', 'a,b', 'a;b', 'a\nb', ' a'], ['"a ""b"""', '"a,b"', '"a;b"', '"a\nb"', '" a"']],
  ];
  for (const [name, lang, header, values, fields] of DATA) {
    it(`writes ${name}, from data`, async () =>
      expect(await fieldsOfData(values, lang, header)).to.eql(fields));
  }

  it('lets no text become a formula', async () => {
    const texts = [
      '=1+1',
      '+A1',
      '-2+3',
      '@SUM(A1)',
      '\tx',
      '\rx',
      '  =1',
      '＝1',
      '＋A',
      '－A',
      '＠A',
      "'=1",
      "''-x",
    ];
    const fields = await fieldsOfData([...texts, "'tis", 'a=b'], 'en');
    expect(fields.map((field) => field.replaceAll('"', ''))).to.eql([
      ...texts.map((text) => `'${text}`),
      "'tis",
      'a=b',
    ]);
  });

  it('guards headers, and sums among numbers', async () => {
    await visit('', list(EXPORT + grid('=A1|+/-', 'x|-1', 'y|-1+1', 'z|=5', 'w|7')));
    expect(await exported()).to.eql(["'=A1,'+/-", 'x,-1', "y,'-1+1", "z,'=5", 'w,7']);
  });

  it('writes what `cells` shows', async () => {
    const cells = { a: (rank) => html`<b>${['Low', 'High'][rank]}</b>`, b: (cents) => `$${cents / 100}` };
    await mount('', list(EXPORT + grid('A|B')), { rows: [{ a: 1, b: 1250 }], cells });
    expect(await exported()).to.eql(['A,B', 'High,12.5']);
  });

  it('writes a number that `cells` works out', async () => {
    await mount('', list(EXPORT + grid('A|Sum')), { rows: [{ a: 1 }], cells: { sum: () => '-$1,200.50' } });
    expect(await exported()).to.eql(['A,Sum', '1,-1200.50']);
  });

  it('keeps all the rows of an item', async () => {
    await visit(
      '',
      list(EXPORT + grid('Team|Name', '<tr><td rowspan="2">Red<td>Ann</tr>', 'Bob', 'Blue|Cy')),
    );
    expect(await exported()).to.eql(['Team,Name', 'Red,"Ann\nBob"', 'Blue,Cy']);
  });
});

describe('the columns of an export', () => {
  // prettier-ignore
  const CASES = [
    ['checkboxes', false, () => '<input type="checkbox">'],
    ['buttons', false, () => '<button>Löschen</button>'],
    ['commands', false, (at) => `<a href="/${at}">Edit</a>${at ? ' | <a href="/">Delete</a>' : ''}`],
    ['commands in another language', false, (at) => `<a href="/${at}">Bearbeiten</a>`],
    ['links with names', true, (at) => `<a href="/${at}">Order ${at}</a>`],
    ['one name that is linked in every row', true, () => '<a href="/ann">Ann</a>'],
    ['boxes with values', true, () => '<input value="3">'],
    ['the word Edit', true, () => 'Edit'],
    ['blanks', true, () => ''],
  ];
  for (const [name, isKept, cell] of CASES) {
    it(`${isKept ? 'keeps' : 'leaves out'} ${name}`, async () => {
      const rows = [0, 1, 2].map((at) => `<tr><td>x${at}<td>${cell(at)}</tr>`);
      await visit('?q=x1', list(SEARCH + EXPORT + grid('A|B', ...rows)));
      expect((await exported())[0]).to.equal(isKept ? 'A,B' : 'A');
    });
  }

  it('tells commands from values in rows of data', async () => {
    const rows = [1, 2].map((id) => ({ id, title: 'Copy' }));
    const link = (text, { id }) => html`<a href="/${id}">${text}</a>`;
    const cells = { title: link, tools: (_, row) => link('Modifier', row) };
    await mount('', list(EXPORT + grid('Id|Title|Tools')), { rows, cells });
    expect(await exported()).to.eql(['Id,Title', '1,Copy', '2,Copy']);
  });

  it('leaves out what is hidden, and keeps cells whose header alone is', async () => {
    const style = '<style>x-table tr > :nth-child(2), x-table th:nth-child(3) { display: none }</style>';
    await visit('', style + list(EXPORT + grid('A|B|C', '1|2|3', '4|5|6')));
    expect(await exported()).to.eql(['A,C', '1,3', '4,6']);
  });

  it('follows data-export', async () => {
    const head = thead('A|B|C')
      .replace('>B', ' data-export="false">B')
      .replace('>C', ' hidden data-export>C');
    await visit('', list(`${EXPORT}<table>${head}<tbody>${tr('1|2|3')}</tbody></table>`));
    expect(await exported()).to.eql(['A,C', '1,3']);
  });
});
