// The expected results are model-labelled.
import { expect } from '@open-wc/testing';
import { $, $$, column, messages, settle, visit } from '../../support/harness.js';
import '../../support/tools.js';
import { errorText, fields, grid, headRow, list, loaded, mockServer, mount, texts, tr } from './support.js';

const rowsOf = (lines) => lines.map((line) => line.split('|'));
const csvOf = (lines) => lines.join('\n').replaceAll('|', ',');

function openFile(body, { inside = '', attributes = '', type = 'text/csv' } = {}) {
  const fetcher = mockServer(() => new Response(body, { headers: { 'content-type': type } }));
  return mount('', list(inside, `src="/report" ${attributes}`), { fetcher });
}

const SOURCES = {
  markup: (lines, attributes) => visit('', list(`<table>${tr(...lines)}</table>`, attributes)),
  arrays: (lines, attributes) => mount('', list('', attributes), { rows: rowsOf(lines) }),
  CSV: (lines, attributes) => openFile(csvOf(lines), { attributes }),
};

const labels = () => $('x-table').columns.map(({ label }) => label);
const count = () => $('x-table').matchCount;
const shown = () => $$('x-table tr').map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));

describe('markup, arrays and CSV agree', () => {
  const named = {
    'words above figures': ['City|People', 'Oslo|709', 'Bern|134'],
    'years above amounts like years': ['Region|2023|2024', 'North|1200|2950', 'South|2010|1875'],
    'years that fall, and a total': ['Region|2020|2015|Sum', 'North|1200|1300|2500', 'South|1000|1875|2875'],
    'words above other digits': ['المدينة|Net|Tax', 'جدة|١٢|٣', 'مكة|٤٥|٦'],
    'dates above amounts': ['Region|2026-01-01|2026-02-01', 'North|1|2', 'South|3|4'],
    'months above amounts': ['Region|Jan 2026|Feb 2026', 'North|1|2', 'South|3|4'],
    'names with digits': ['Region|Q1|Top 10', 'North|1|2', 'South|3|4'],
  };
  const unnamed = {
    amounts: ['Oslo|709', 'Bern|134', 'Riga|605'],
    'an amount like a year': ['Rent|2000', 'Car|1450', 'Food|1200'],
    'years above years': ['Ann|2019|2021', 'Bob|2001|2005', 'Cy|1998|2003'],
    'amounts with units': ['Flour|5 kg', 'Salt|1 kg', 'Rice|2 kg'],
    'dates in words': ['Ann|3 March 2026', 'Bob|4 May 2026', 'Cy|5 June 2026'],
    'other digits': ['جدة|١٢', 'مكة|٤٥', 'أبها|٧'],
    flags: ['Ann|true', 'Bob|false', 'Cy|true'],
  };
  for (const [source, open] of Object.entries(SOURCES)) {
    for (const [name, lines] of Object.entries(named)) {
      it(`on a header with ${name}, as ${source}`, async () => {
        await open(lines);
        expect([labels().join('|'), count(), messages]).to.eql([lines.at(-3), 2, []]);
      });
    }
    for (const [name, lines] of Object.entries(unnamed)) {
      it(`on a first row of data with ${name}, as ${source}`, async () => {
        await open(lines);
        expect([count(), messages]).to.eql([3, []]);
      });
    }
  }
});

describe("a file's header is found under", () => {
  const NAMES = 'Region|Rep|Units|Net|Tax|Gross';
  const bodies = {
    figures: ['North|Ann|3|30|6|36', 'South|Bob|5|50|10|60'],
    words: ['North|Ann|a|b|c|d', 'South|Bob|e|f|g|h'],
  };
  const tops = [
    [],
    ['From:|1/1/2026|To:|3/31/2026||'],
    ['From:|1/1/2026|To:|3/31/2026|By:|Ann'],
    ['||Q1||Q2|'],
    ['||2025||2026|'],
    ['Who||Q1||Q2|'],
    ['From:|1/1/2026|To:|3/31/2026||', '||Q1||Q2|'],
    ['Account|12345|Currency|EUR||', ''],
  ];
  for (const top of tops) {
    for (const [kind, body] of Object.entries(bodies)) {
      it(`${['a title', ...top].join(' and ')}, above ${kind}`, async () => {
        await openFile(csvOf(['Sales report', ...top, NAMES, ...body]));
        expect([shown(), messages]).to.eql([[NAMES, ...body], []]);
      });
    }
  }
});

describe('a row that could be data', () => {
  const inside = grid('Town|Size|Note');
  const kept = {
    'with blanks': ['Voss||', 'Bern|big|old', 'Riga|big|new'],
    'with a word among other words and figures': ['Voss|unknown|a', 'Bern|1|b', 'Riga|2|c', 'Oslo|secret|d'],
    'with an amount like a year': ['Voss|2000|a', 'Bern|5|b', 'Riga|7|c'],
    'with small numbers in turn': ['1|2|3', '7|5|9', '4|4|8'],
  };
  for (const [name, lines] of Object.entries(kept)) {
    it(`is kept ${name}`, async () => {
      await openFile(csvOf(lines), { inside });
      expect(shown().slice(1)).to.eql(lines);
    });
  }

  const named = {
    'it shares one word with the headers': ['Voss|Town|a', 'Bern|City|b'],
    'it stands above a row that looks like names': ['Voss|5|', 'Bern|secret|b', 'Riga|7|'],
    'it is short, and the file has no names': ['Voss', 'Bern|5|b', 'Riga|7|c'],
  };
  for (const [name, lines] of Object.entries(named)) {
    it(`is named in the console where it is left out because ${name}`, async () => {
      await openFile(csvOf(lines), { inside });
      expect(messages.join()).to.match(/Line 1 .*Voss.*not among the rows/);
    });
  }
});

describe('guess="none"', () => {
  const NONE = 'guess="none"';

  it("takes a file's first line for its header", async () => {
    await SOURCES.CSV(['Oslo|709', 'Bern|134'], NONE);
    expect(shown()).to.eql(['Oslo|709', 'Bern|134']);
  });

  it('names the line where a title does not fit the rows', async () => {
    await SOURCES.CSV(['Towns', 'City|People', 'Bern|134'], NONE);
    expect(errorText()).to.match(/line 2 .* line 1 names 1/);
  });

  for (const source of ['markup', 'arrays']) {
    it(`keeps a first row of words in ${source}, until it is taken off`, async () => {
      await SOURCES[source](['City|People', 'Bern|134'], NONE);
      expect(count()).to.equal(2);
      $('x-table').removeAttribute('guess');
      await loaded();
      expect([labels(), count()]).to.eql([['City', 'People'], 1]);
    });
  }

  it('still takes leading <th> for the header, and gives an empty one a link', async () => {
    await visit('', list(`<table>${headRow('Id||X')}${tr('a||1')}</table>`, NONE));
    expect([fields(), count()]).to.eql([['id', 'column-2', 'x'], 1]);
  });
});

describe('a cell that spans under two headers', () => {
  const heads = {
    rowspan: '<tr><th rowspan="2">Name<th>Home<th>Away<tr><th colspan="2">Goals',
    'an empty cell': '<tr><th>Name<th>Home<th>Away<tr><th><th colspan="2">Goals',
  };
  const orders = { goals: 'bca', '-goals': 'acb', home: 'bca', away: 'cab' };
  for (const [name, head] of Object.entries(heads)) {
    for (const [sort, order] of Object.entries(orders)) {
      it(`beside ${name} opens ?sort=${sort}`, async () => {
        await visit(
          `?sort=${sort}`,
          list(`<table><thead>${head}<tbody>${tr('a|3|2', 'b|1|3', 'c|2|1')}</table>`),
        );
        expect([column().join(''), fields()]).to.eql([order, ['name', 'home', 'away']]);
      });
    }
  }
});

it('a second file has its own order of columns', async () => {
  const files = { '/a.csv': 'Amount,City\n5,Oslo', '/b.csv': 'Date,Ref,Amount\n2026-01-05,x,7' };
  const fetcher = mockServer((_, { url }) => new Response(files[url.pathname]));
  const table = await mount('', list('', 'src="/a.csv"'), { fetcher });
  table.src = '/b.csv';
  await loaded();
  expect(shown()).to.eql(['Date|Ref|Amount', '2026-01-05|x|7']);
});

describe("a file's separator", () => {
  const lines = Array.from({ length: 30 }, (_, at) => `Inn ${at};${at},50;Ulm`);
  const broken = ['"Zum Hirsch" Gasthof;1,50;Ulm', 'Inn;1,50;"Alt" Ulm', 'Inn;1,50;"Ulm'];
  for (const head of ['Name;Preis;Ort', 'Name;Preis, netto;Ort']) {
    for (const line of broken) {
      it(`is found past ${line} under ${head}, and the line is named`, async () => {
        await openFile([head, ...lines.toSpliced(3, 0, line)].join('\n'));
        expect(errorText()).to.match(/quote on line 5 /);
      });
    }
  }

  it('is reported where two fit', async () => {
    await openFile('a;b,c\nx;y,z');
    expect(messages.join()).to.match(/line 1.*";" or at ",".*sep=,/);
  });

  it('is reported where one line has another', async () => {
    await openFile('a,b,c\n1,2,3\n4;5;6\n7,8,9');
    expect(messages.join()).to.match(/Line 3 .*";"/);
  });
});

describe('a charset that names no encoding counts as none', () => {
  const bytes = Uint8Array.from('Ort,Zahl\nKöln,1', (letter) => letter.charCodeAt(0));
  for (const charset of ['unknown-8bit', 'binary', '""', 'unicode']) {
    it(charset, async () => {
      await openFile(bytes, { type: `text/csv; charset=${charset}` });
      expect(shown()).to.eql(['Ort|Zahl', 'Köln|1']);
    });
  }
});

describe('<th hidden> hides its cells', () => {
  const HEAD = '<table><thead><tr><th>Name<th hidden>Code<th>Size</table>';
  const rows = [{ name: 'Voss', code: 'VO', size: 7 }];
  const sources = {
    'of an array': () => mount('', list(HEAD), { rows }),
    'that a function draws': () => mount('', list(HEAD), { rows, cells: { code: (code) => new Text(code) } }),
    'of a file': () => openFile('name,code,size\nVoss,VO,7', { inside: HEAD }),
    'of an API': () =>
      mount('', list(HEAD, 'src="/api" server'), { fetcher: mockServer(() => ({ rows, total: 1 })) }),
  };
  const visible = () => $$('td').flatMap((cell) => (cell.offsetWidth ? cell.textContent : []));
  for (const [name, open] of Object.entries(sources)) {
    it(`${name}, for as long as it is hidden`, async () => {
      await open();
      expect(visible()).to.eql(['Voss', '7']);
      $$('th')[1].hidden = false;
      $$('th')[2].hidden = true;
      await loaded();
      expect(visible()).to.eql(['Voss', 'VO']);
    });
  }

  it('in a column that was made from the rows', async () => {
    await mount('', list(''), { rows });
    $$('th')[1].hidden = true;
    await settle();
    expect([visible(), texts('th').length]).to.eql([['Voss', '7'], 3]);
  });
});
