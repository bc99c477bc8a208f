import { expect } from '@open-wc/testing';
import { $$, click, column, messages, part, visit } from '../../support/harness.js';
import { errorText, goTo, grid, list, loaded, mockServer, mount, records, sortBy, span } from './support.js';

const towns = [
  { name: 'Zürich', people: 400 },
  { name: 'Åre', people: 3 },
  { name: 'Bern', people: 25 },
];
const text = JSON.stringify;
const clean = text(towns);
const lines = towns.map((town) => text(town));
const arrays = towns.map(Object.values);
const codes = (string) => [...string].map((letter) => letter.charCodeAt(0));
const utf16 = (string, order) =>
  new Uint8Array(codes(string).flatMap((code) => order([code & 255, code >> 8])));
const [little, big] = [(pair) => pair, (pair) => pair.reverse()];

async function open(
  body,
  { url = '?sort=people', inside = grid('Name|People'), attributes = '', headers } = {},
) {
  const fetcher = mockServer(() => new Response(body, { headers }));
  return mount(url, list(inside, `src="/towns.json" ${attributes}`), { fetcher });
}
const shown = () => column().map((name, at) => `${name} ${column(1)[at]}`);
const SORTED = ['Åre 3', 'Bern 25', 'Zürich 400'];

describe('a JSON file', () => {
  const forms = {
    'an array': clean,
    'a byte-order mark': '\ufeff' + clean,
    'UTF-16 LE': utf16('\ufeff' + clean, little),
    'UTF-16 BE': utf16('\ufeff' + clean, big),
    'UTF-16 with no mark': utf16(clean, little),
    'Windows-1252': new Uint8Array(codes(clean)),
    'indents and CRLF': `\r\n${text(towns, null, '\t').replaceAll('\n', '\r\n')}\r\n`,
    'an array under "data"': text({ data: towns }),
    'an array under any key': text({ version: 1, towns }),
    'an array deep in an object, beside a list of words': text({ tags: ['a'], result: { towns } }),
    'JSON Lines': lines.join('\n'),
    'JSON Lines with a mark, CRLF and blank lines': `\ufeff${lines.join('\r\n\r\n')}\r\n`,
    'arrays of values': text(arrays),
    'arrays under a row of names': text([['Name', 'People'], ...arrays]),
    'arrays under names in another order': text([['people', 'name'], ...arrays.map((it) => it.toReversed())]),
    'arrays beside their column names': text({ columns: ['name', 'people'], data: arrays }),
    'numbers as strings': text(towns.map((town) => ({ ...town, people: String(town.people) }))),
    'numbers and strings mixed': clean.replace('25', '"25"'),
    'keys in another letter case': clean.replaceAll('name', 'Name').replaceAll('people', 'PEOPLE'),
  };
  for (const [name, body] of Object.entries(forms)) {
    it(`gives the same rows as ${name}`, async () => {
      await open(body);
      expect([shown(), messages]).to.eql([SORTED, []]);
    });
  }

  it('is fetched with no fetcher', async () => {
    await visit('?sort=people', list('', `src="${URL.createObjectURL(new Blob([clean]))}"`));
    await loaded();
    expect(shown()).to.eql(SORTED);
  });

  it('is fetched once, as its URL is written, until reload() or a new src', async () => {
    const table = await open(text(records(0, 45)), { url: '?page=2', inside: '' });
    await sortBy('id');
    await goTo(3);
    expect(column()).to.eql(span(21, 30));
    table.reload();
    await loaded();
    table.src = '/other.json?v=2';
    await loaded();
    const asked = table.fetcher.requests.map(({ url }) => url.pathname + url.search);
    expect(asked).to.eql(['/towns.json', '/towns.json', '/other.json?v=2']);
  });

  it('has blanks for nulls and missing keys, last in both directions', async () => {
    await open(text([{ name: 'Nil', people: null }, { name: 'Gap' }, ...towns]));
    expect(shown()).to.eql([...SORTED, 'Nil ', 'Gap ']);
    await sortBy('people');
    expect(column()).to.eql(['Zürich', 'Bern', 'Åre', 'Nil', 'Gap']);
  });

  it('keeps every digit of an integer past 2^53', async () => {
    await open('[{"people":9100000000000000003},{"people":9100000000000000002},{"people":95}]');
    expect(column(1)).to.eql(['95', '9100000000000000002', '9100000000000000003']);
  });

  it('keeps its other text where one byte of UTF-8 is wrong', async () => {
    const bytes = new TextEncoder().encode(clean);
    bytes[bytes.indexOf(codes('B')[0])] = 0xeb;
    await open(bytes);
    expect([column()[0], column()[2]]).to.eql(['Åre', 'Zürich']);
  });

  it('may be JSON Lines of one line', async () => {
    await open(lines[1] + '\n', { headers: { 'content-type': 'application/x-ndjson' } });
    expect(shown()).to.eql(['Åre 3']);
  });

  it('takes its rows from rows-path', async () => {
    await open(text({ data: [{ name: 'No' }], more: { towns } }), { attributes: 'rows-path="more.towns"' });
    expect(shown()).to.eql(SORTED);
  });

  it('shows the empty state for an empty array', async () => {
    const table = await open('[]');
    expect([part(table, 'empty')?.textContent.trim(), errorText()]).to.eql(['No results', undefined]);
  });

  const pages = {
    'a larger total': [text({ count: 90, results: towns })],
    'a total in a header': [clean, { 'X-Total-Count': '90' }],
    'a next link': [clean, { Link: '</towns.json?page=2>; rel="next"' }],
  };
  for (const [name, [body, headers]] of Object.entries(pages)) {
    it(`points to server if it has ${name}`, async () => {
      await open(body, { headers });
      expect(shown()).to.eql(SORTED);
      expect(messages.join()).to.match(/one page of many.*server/);
    });
  }
});

describe('a bad JSON file', () => {
  const cases = {
    'is empty': ['', /empty/],
    'is cut short': [clean.slice(0, -9), /not valid JSON/],
    'has a trailing comma': [clean.replace(']', ',]'), /not valid JSON/],
    'is CSV': ['name,people\nBern,25', /not valid JSON/],
    'is HTML': ['\n<!doctype html><title>Log in</title>', /HTML.*JSON/],
    'is null': ['null', /array.*null/],
    'has two arrays of rows': [text({ towns, villages: towns }), /towns, villages.*rows-path/],
    'has a broken line': [[...lines, '{"name":'].join('\n'), /line 4/],
    'says that it is over 256 MB': [clean, /256 MB.*server/, { 'Content-Length': String(2 ** 28 + 1) }],
  };
  for (const [name, [body, cause, headers]] of Object.entries(cases)) {
    it(`names the cause if it ${name}`, async () => {
      await open(body, { headers });
      expect(errorText()).to.match(cause);
      expect($$('td').length).to.equal(0);
    });
  }

  it('is fetched again by the retry button, for the same page', async () => {
    const fetcher = mockServer(() => new Response('', { status: 404 }));
    const table = await mount('?page=2', list('', 'src="/towns.json"'), { fetcher });
    expect(errorText()).to.match(/towns\.json.*404/);
    fetcher.answer = () => records(0, 45);
    await click(part(table, 'retry'));
    await loaded();
    expect([column(), errorText()]).to.eql([span(11, 20), undefined]);
  });
});
