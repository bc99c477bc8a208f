import { expect } from '@open-wc/testing';
import { $, column, isShown, part, visit } from '../../support/harness.js';
import { grid, list, mount, navigate, summary } from '../table/support.js';

const HEAD = 'Name|Country|Population|Founded';
const ROWS = [
  'New York|USA|8,800,000|1624-05-01',
  'York|UK|200,000|1212-07-09',
  'São Paulo|Brazil|12,300,000|1554-01-25',
  'Łódź|Poland|670,000|1423-07-29',
  'Kyiv|UKR|n/a|',
  'Gießen|Germany|90,000|1248-05-01',
];
const FORM = `<x-filter><form>
  <input type="search" name="q"><input name="name">
  <select name="country" multiple><option>UK</option><option>USA</option></select>
  <input type="number" name="population_min"><input name="population_max">
  <input type="date" name="founded_min"><input type="date" name="founded_max">
</form></x-filter>`;

const objects = ROWS.map((row) => {
  const [name, country, population, founded] = row.split('|');
  return { name, country, population, founded };
});
const sources = {
  markup: (url, attributes) => visit(url, list(FORM + grid(HEAD, ...ROWS), attributes)),
  'an array': (url, attributes) => mount(url, list(FORM + grid(HEAD), attributes), { rows: objects }),
};

const cases = [
  ['q=YORK', ['New York', 'York']],
  ['q=usa york', ['New York']],
  ['q=usa,york:new', ['New York']],
  ['q="new york"', ['New York']],
  ['q="york new"', []],
  ['q="york usa"', []],
  ['q="new y', ['New York']],
  ['q=sao', ['São Paulo']],
  ['q=YÖRK uk', ['York']],
  ['q=lodz', ['Łódź']],
  ['q=giessen', ['Gießen']],
  ['q=.*', []],
  ['q=brazil poland', ['São Paulo', 'Łódź'], 'match="any"'],
  ['q=an', ['Łódź', 'Gießen']],
  ['q=an', [], 'search-fields="name"'],
  ['name=ork', ['New York', 'York']],
  ['name=SAO', ['São Paulo']],
  ['name=usa', []],
  ['country=UK', ['York']],
  ['country=UK&country=USA', ['New York', 'York']],
  ['population_min=670000', ['New York', 'São Paulo', 'Łódź']],
  ['population_max=200,000', ['York', 'Gießen']],
  ['population_min=100000&population_max=700000', ['York', 'Łódź']],
  ['founded_min=1423-07-29&founded_max=1600-01-01', ['São Paulo', 'Łódź']],
  ['q=york&country=UK&country=USA&population_min=1000000', ['New York']],
  ['q=york&name=&country=&founded=1212', ['New York', 'York']],
];

for (const [source, open] of Object.entries(sources)) {
  describe(`filters over ${source}`, () => {
    for (const [query, names, attributes = ''] of cases) {
      it(`find ${names.join(', ') || 'nothing'} for ${query} ${attributes}`, async () => {
        await open(`?${query}`, attributes);
        expect(column()).to.eql(names);
      });
    }

    it('come before sorting and paging', async () => {
      await open('?population_min=100000&sort=-population&page=2', 'page-size="3"');
      expect([column(), summary()]).to.eql([['York'], '4–4 of 4']);
    });

    it('show the empty state only while nothing matches', async () => {
      await open('?q=nowhere');
      expect(part($('x-table'), 'empty').textContent.trim()).to.equal('No results');
      expect(summary() ?? '').not.to.include('1–0');
      await navigate({ search: '' });
      expect([column().length, !!part($('x-table'), 'empty')]).to.eql([6, false]);
    });
  });
}

describe('a search of markup', () => {
  it("shows the author's empty slot", async () => {
    await visit('', list(grid('Name', 'Oak') + '<p slot="empty">No trees</p>'));
    expect(isShown($('p'))).to.equal(false);
    await navigate({ search: 'elm' });
    expect(isShown($('p'))).to.equal(true);
  });

  it('finds the text that shows, not tags, and also where a cell has a sort key', async () => {
    const keyed = '<tr><td data-sort="3"><span class="badge">high</span></td></tr>';
    await visit('?q=high', list(grid('Level', keyed, 'low')));
    expect(column()).to.eql(['high']);
    await navigate({ search: 'badge' });
    expect(column()).to.eql([]);
  });

  it('finds a phrase across tags, line breaks and no-break spaces', async () => {
    await visit(
      '?q="new york"',
      list(grid('Id|Name', 'a|<b>New</b>\n York', 'b|New&nbsp;York', 'c|New<br>York', 'd|York')),
    );
    expect(column()).to.eql(['a', 'b', 'c']);
  });

  it('finds a group by any of its rows', async () => {
    const joined = '<tr><td rowspan="2">Pear</td><td>red</td></tr>';
    await visit('?q=green', list(grid('Fruit|Kind', joined, 'green', 'Fig|black')));
    expect(column()).to.eql(['Pear', 'green']);
  });
});
