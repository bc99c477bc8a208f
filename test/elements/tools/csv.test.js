import { expect } from '@open-wc/testing';
import { $, $$, column, messages, until, visit } from '../../support/harness.js';
import '../../support/tools.js';
import { errorText, grid, list, loaded, mockServer, mount } from '../table/support.js';

const CLEAN = 'name,zip,people\nZürich,08001,400\n"Åre, SE",00837,3\nBern,03011,25\n';
const TABLE = ['name|zip|people', 'Zürich|08001|400', 'Åre, SE|00837|3', 'Bern|03011|25'];
const parted = (separator) => TABLE.join('\n').replaceAll('|', separator) + '\n';
const WORDS = 'name,city,land\nAnn,Oslo,Norway\nBob,Bern,Switzerland\n';
const WORDS_TABLE = WORDS.trim().replaceAll(',', '|').split('\n');

const codes = (text) => [...text].map((letter) => letter.charCodeAt(0));
const little = (text) => new Uint8Array(codes(text).flatMap((code) => [code & 255, code >> 8]));
const big = (text) => new Uint8Array(codes(text).flatMap((code) => [code >> 8, code & 255]));

function open(body, { src = '/towns.csv', type = '', url = '', inside = '', attributes = '' } = {}) {
  const fetcher = mockServer(() => new Response(body, { headers: { 'content-type': type } }));
  return mount(url, list(inside, `src="${src}" ${attributes}`), { fetcher });
}

/** The table on screen, with its headers: `name|people`, `Bern|25`. */
const shown = () => $$('x-table tr').map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));

function itShows(cases) {
  for (const [name, [body, table, options]] of Object.entries(cases)) {
    it(name, async () => {
      await open(body, options);
      expect([errorText(), shown(), messages]).to.eql([undefined, table, []]);
    });
  }
}
const allGiving = (table, forms) =>
  Object.fromEntries(Object.entries(forms).map(([name, body]) => [name, [body, table]]));

describe('a CSV file gives the rows of the clean one with', () => {
  itShows(
    allGiving(TABLE, {
      commas: CLEAN,
      semicolons: parted(';'),
      tabs: parted('\t'),
      bars: parted('|'),
      'a space after each comma': CLEAN.replace(/,(?! )/g, ', ').replace('\n"', '\n "'),
      'every cell in quotes': TABLE.map((row) => `"${row.replaceAll('|', '";"')}"`).join('\n'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('400\n', '400\r').replace('\n', '\r\n'),
      'a byte-order mark': '\ufeff' + CLEAN,
      'UTF-16 LE': little('\ufeff' + CLEAN),
      'UTF-16 BE': big('\ufeff' + CLEAN),
      'UTF-16 LE and no mark, under a Russian title': little('Города\n' + CLEAN),
      'UTF-16 BE and no mark, under a Chinese title': big('城一\n' + CLEAN),
      'Windows-1252': new Uint8Array(codes(CLEAN)),
      'a sep= line': 'sep=~\r\n' + parted('~'),
      'a title': 'Towns\n' + CLEAN,
      'titles with commas over semicolons': 'Towns, all\nBy Ann, in May\n\n' + parted(';'),
      'a title with as many commas as a row': 'Towns, villages, farms\n' + CLEAN,
      'padded titles and notes': 'Towns;;\nExported;2026-03-01;\nRows:;3;\n;;\n' + parted(';'),
      'more titles than rows': 'A\nB\nC\nD\nE\nF\n' + CLEAN,
      'empty rows': '\n' + CLEAN.replaceAll('\n', '\n,,\n \n'),
      'a separator after each line': CLEAN.replaceAll('\n', ',\n'),
      'a separator after each row of data': CLEAN.replace(/(\d)\n/g, '$1,\n'),
      'the fences of Markdown': '```csv\n' + CLEAN + '```\n',
      'zeros kept by a formula': CLEAN.replace(/0\d{4}/g, '="$&"'),
    }),
  );
});

describe('a CSV file of words alone gives the rows of the clean one with', () => {
  itShows(
    allGiving(WORDS_TABLE, {
      'a padded title': 'People,,\n' + WORDS,
      'three titles': 'People\nSpring\nDraft\n' + WORDS,
      'a note and a gap': 'Made by,Ann\n\n' + WORDS,
      'a gap under the names': WORDS.replace('\n', '\n\n'),
      'spaces in the names only': WORDS.replace('name,city,land', 'name, city, land'),
    }),
  );
});

describe('a CSV file keeps', () => {
  itShows({
    'quoted line breaks and quotes': ['a,b\r\n"x\r\ny","5"" nail"', ['a|b', 'x\ny|5" nail']],
    'one column': ['name\nAnn\n\nBob', ['name', 'Ann', 'Bob']],
    'one column with commas': ['name\nLee, Ann\nRay, Bob', ['name', 'Lee, Ann', 'Ray, Bob']],
    'one column of decimal commas': ['price\n1,5\n2,25', ['price', '1,5', '2,25']],
    'one column with a late semicolon': ['tags\na\nb;c', ['tags', 'a', 'b;c']],
    'one column under a title': ['Prices\n\nprice\n1\n2', ['price', '1', '2']],
    'semicolons in every row of commas': ['name,tags\nAnn,a;b\nBob,c;d', ['name|tags', 'Ann|a;b', 'Bob|c;d']],
    'repeated and empty names': ['a,a,,a 2\n1,2,3,4', ['a|a 3|column-3|a 2', '1|2|3|4']],
    'a first column with no name': [',a\nx,y', ['column-1|a', 'x|y']],
    'a lone name above figures': ['a,,\nx,1,2\ny,3,4', ['a|column-2|column-3', 'x|1|2', 'y|3|4']],
    'names of the language': [
      'a.b,__proto__,constructor,a\nw,x,y,z',
      ['a.b|__proto__|constructor|a', 'w|x|y|z'],
    ],
    'years as names, in their order': ['land,2024,2023\nNO,5,4', ['land|2024|2023', 'NO|5|4']],
    'a name in brackets': ['[id],<5\nx,y', ['[id]|<5', 'x|y']],
    'short rows': ['a,b,c\nx\ny,z\nv,w', ['a|b|c', 'x||', 'y|z|', 'v|w|']],
    'a first row that is data': ['Oslo,709\nBern,134', ['column-1|column-2', 'Oslo|709', 'Bern|134']],
    'a last row that is only called Total': [
      'a,b\nBP,1\nEni,2\nTotal,9',
      ['a|b', 'BP|1', 'Eni|2', 'Total|9'],
    ],
    'quotes in tabs that never quote': ['a\tb\n"Al" Lee\tx', ['a|b', '"Al" Lee|x']],
    'markup as text': ['a,b\n<b>x</b>,y', ['a|b', '<b>x</b>|y']],
    'apostrophes, but for the one before a formula': [
      "'=a,b\n'+1,''@x\n'tis,'-",
      ['=a|b', "+1|'@x", "'tis|-"],
    ],
    'Windows text that is valid UTF-8 in one place': [
      new Uint8Array(codes('a,b\nä ö ü,Ä Ö Ü\nGruß\x93,x')),
      ['a|b', 'ä ö ü|Ä Ö Ü', 'Gruß“|x'],
    ],
  });

  it('its names when it has no rows', async () => {
    const table = await open('Towns\nname;people\n');
    expect([table.columns.map(({ label }) => label), table.matchCount]).to.eql([['name', 'people'], 0]);
  });

  it('its rows as objects of text', async () => {
    expect((await open(CLEAN)).pageRows[0]).to.eql({ name: 'Zürich', zip: '08001', people: '400' });
  });
});

describe("a CSV file under the page's own headers", () => {
  const inside = grid('People|Name');
  itShows({
    'goes by name': ['name,x,PEOPLE\nBern,y,25', ['People|Name', '25|Bern'], { inside }],
    'goes in order under other names': ['Zahl,Ort\n25,Bern', ['People|Name', '25|Bern'], { inside }],
    'loses no row if it has no names': [
      'few,Åre\nmany,Bern',
      ['People|Name', 'few|Åre', 'many|Bern'],
      { inside },
    ],
  });
});

describe('the numbers and dates of a CSV file', () => {
  const PRICES =
    'name;price;stock;day\nA;1.200,5;1.200;25.03.2024\nB;9,75;950;01.12.2023\nC;80;3.400;02.01.2024';

  for (const [field, order] of Object.entries({ price: 'BCA', stock: 'BAC', day: 'BCA' })) {
    it(`sort by ${field}`, async () => {
      await open(PRICES, { url: `?sort=${field}` });
      expect(column().join('')).to.equal(order);
    });
  }

  it('are filtered by range', async () => {
    const inside = '<x-filter><form><input name="price_min" aria-label="From"></form></x-filter>';
    await open(PRICES, { url: '?price_min=10', inside });
    expect(column()).to.eql(['A', 'C']);
  });

  it('are added up', async () => {
    await open(PRICES, { inside: '<x-total field="stock"></x-total>' });
    await until(() => /5\D?550/.test($('x-total').shadowRoot.textContent), 'the total');
  });

  it('take a format', async () => {
    const head =
      '<th data-format="currency:EUR">Price<th data-format="number">Stock<th data-format="date">Day';
    const table = await open(PRICES, { inside: `<table><thead><tr>${head}</table>` });
    expect(shown()[1]).to.equal('€1,200.50|1,200|Mar 25, 2024');
    expect(table.readColumn('stock').format('3.400')).to.equal('3,400');
  });

  it('have decimal points between commas, in any language', async () => {
    const table = await open('name,kg\nA,1.250', { attributes: 'lang="de"' });
    expect(table.readCell(table.pageRows[0], 'kg').value).to.equal(1.25);
  });
});

describe('a file is known as CSV', () => {
  itShows({
    'by its type': [CLEAN, TABLE, { src: '/report', type: 'text/csv; charset=utf-8' }],
    'by its name before a query': [CLEAN, TABLE, { src: '/a.TSV?v=2', type: 'text/html' }],
    'by its content, as plain text': [CLEAN, TABLE, { src: '/report', type: 'text/plain' }],
    'by its content, as bytes': [CLEAN, TABLE, { src: '/report', type: 'application/octet-stream' }],
    'unless it is JSON': ['[{"a":1,"b":2}]', ['a|b', '1|2'], { type: 'text/csv' }],
  });

  const urls = { blob: URL.createObjectURL(new Blob([CLEAN])), data: `data:,${encodeURIComponent(CLEAN)}` };
  for (const [scheme, src] of Object.entries(urls)) {
    it(`by its content, at a ${scheme}: URL`, async () => {
      await visit('', list('', `src="${src}"`));
      await loaded();
      expect(shown()).to.eql(TABLE);
    });
  }
});

describe('a bad CSV file', () => {
  const ABOVE = 'sep=,\r\nTitle\r\n\r\na,b\r\n"x\r\ny",1\r\n';
  const unnamed = { src: '/report', type: 'text/plain' };
  const cases = {
    'is empty': [' \n,,\n', /empty/],
    'has a quote that is never closed': [`${ABOVE}"z,2\r\nw,3`, /quote on line 7 .* never closed/],
    'has a quote that a later one closes': [`${ABOVE}"z,2\r\n"w",3`, /quote on line 7 /],
    'has a row that is too long': [`${ABOVE}z,2,5\r\nw,3`, /line 7 .* 3 cells.* line 4 names 2/],
    'is a workbook': [new Uint8Array([0x50, 0x4b, 3, 4, 20, 0, 6, 0, 8, 0, 0, 0, 33, 0]), /not text.*Excel/],
    'is a workbook with no name': ['PK\x03\x04\x14\0\0\0', /not text.*Excel/, unnamed],
    'is a picture': [Uint8Array.from({ length: 999 }, (_, at) => (at * at * 7 + at + 137) % 251), /not text/],
    'is a web page': ['\n<!doctype html>\n<p>Sorry, log in', /HTML.*CSV/],
    'is a web page with no name': ['<p>Sorry, log in\n<p>Now', /HTML/, unnamed],
    'is broken JSON': ['[{"a":1},\n{"a":', /not valid JSON/, unnamed],
    'is a script': ['var rows = [\n{"a":1},\n{"a":2}]', /not valid JSON/, unnamed],
  };
  for (const [name, [body, cause, options]] of Object.entries(cases)) {
    it(`names the cause if it ${name}`, async () => {
      await open(body, options);
      expect([errorText(), $$('td').length]).to.satisfy(
        ([text, cells]) => cause.test(text) && cells === 0,
        errorText(),
      );
    });
  }
});

it('addFileReader refuses a format that it does not know', async () => {
  const { addFileReader } = window.XPager ?? (await import('x-pager'));
  expect(() => addFileReader('yaml', () => ({ names: [], rows: [] }))).to.throw(/"csv"/);
});
