import { expect } from '@open-wc/testing';
import { $$, column, messages } from '../../support/harness.js';
import { fields, grid, list, mockServer, mount, navigate, sortBy, texts } from './support.js';

/** The rows on screen, each as a line such as `Oslo|City`. */
const lines = () => $$('tbody tr').map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));

/** `Oslo|1 Voss|2` gives two arrays, with numbers as numbers. */
const arrays = (text) => text.split(' ').map((line) => line.split('|').map((cell) => Number(cell) || cell));

const open = (head, rows, url = '') => mount(url, list(head ? grid(head) : ''), { rows });

describe('a first row of an array of arrays', () => {
  const data = {
    'has the word of another header': ['City|Kind', 'Oslo|City Voss|Village'],
    'is the only row': ['City|Kind', 'Oslo|City'],
    'has that word twice': ['City|Kind|Was', 'Oslo|City|City Voss|Village|Farm'],
    'has a number too': ['City|People', 'City|700 Voss|7'],
    'has a word that comes again below': ['Name|Admin', 'Ann|Admin Bob|User Eve|Admin'],
    'is in lower case, as the others are': ['City|Kind', 'oslo|city voss|village'],
  };
  for (const [name, [head, rows]] of Object.entries(data)) {
    it(`is data if it ${name}`, async () => {
      await open(head, arrays(rows));
      expect([lines().join(' '), messages]).to.eql([rows, []]);
    });
  }

  const names = {
    'in another order': ['City|Kind', 'Kind|City Town|Voss', 'Voss|Town'],
    'with an extra column': ['City', 'Code|City VO|Voss', 'Voss'],
    'with a missing column': ['Kind|City', 'City Voss', '|Voss'],
    'with both, and two in common': ['City|Kind|Note', 'Code|City|Kind VO|Voss|Town', 'Voss|Town|'],
    'with one in its own place': ['City|Note', 'City|Kind Voss|Town', 'Voss|'],
    'with a word above numbers': ['City|Note', 'Id|City 7|Voss', 'Voss|'],
    'written as keys': ['City|Note', 'iso_code|city VO|Voss', 'Voss|'],
    'with years': ['City|2024', 'City|2023|2024 Voss|7|8', 'Voss|8'],
    'that come again as values': ['Name|Type', 'name|type name|text', 'name|text'],
  };
  for (const [name, [head, rows, shown]] of Object.entries(names)) {
    it(`is names ${name}`, async () => {
      await open(head, arrays(rows));
      expect(lines()).to.eql([shown]);
    });
  }

  it('is names after a null', async () => {
    await open('City', [null, ['city'], ['Voss']]);
    expect(lines()).to.eql(['Voss']);
  });

  for (const head of ['City|Kind', '']) {
    it(`is data on a server's page, ${head ? 'with' : 'without'} headers`, async () => {
      const load = () => ({ rows: arrays('Kind|City Voss|Village'), total: 2 });
      await mount('', list(head && grid(head)), { load });
      expect(lines()).to.eql(['Kind|City', 'Voss|Village']);
    });
  }

  it("is never a file's own list of columns, whatever the headers say", async () => {
    const fetcher = mockServer(() => ({ columns: ['name', 'kind'], data: [['Voss', 'Village']] }));
    await mount('', list(grid('Ort|Art'), 'src="/towns.json"'), { fetcher });
    expect(lines()).to.eql(['Voss|Village']);
  });
});

describe('the columns that are made from keys', () => {
  const cases = [
    [['Price, $', 'Price, €'], 'price|price-2'],
    [['Price, $', 'price'], 'price-2|price'],
    [['Price', 'Price, $'], 'Price|price'],
    [['ab', 'a, b'], 'ab|a-b'],
    [['-x', 'x'], 'x-2|x'],
    [[' x', 'x '], 'x|x-2'],
    [['', ','], 'column-1|column-2'],
    [['unit price', 'unitPrice'], 'unit price|unitPrice'],
    [['a.b', 'a'], 'a.b|a'],
    [['$', '€'], '$|€'],
    [['constructor', '__proto__'], 'constructor|__proto__'],
  ];
  const shapes = {
    objects: (keys, rows) => rows.map((row) => Object.fromEntries(keys.map((key, at) => [key, row[at]]))),
    Maps: (keys, rows) => rows.map((row) => new Map(keys.map((key, at) => [key, row[at]]))),
  };
  for (const [keys, names] of cases) {
    for (const [shape, make] of Object.entries(shapes)) {
      it(`each show and sort their own values, for ${shape} with ${JSON.stringify(keys)}`, async () => {
        await open('', make(keys, arrays('2|6 1|7 3|5')));
        expect([fields().join('|'), lines()]).to.eql([names, ['2|6', '1|7', '3|5']]);
        await sortBy(fields()[0]);
        expect(column(0)).to.eql(['1', '2', '3']);
        await sortBy(fields()[1]);
        expect([column(1), messages]).to.eql([['5', '6', '7'], []]);
      });
    }
  }

  it("keep each value under its own key when a server's page lacks one", async () => {
    const pages = [{ 'Price, $': 10, 'Price, €': 9 }, { 'Price, €': 8 }];
    const load = ({ page }) => ({ rows: [pages[page - 1]], total: 2 });
    await mount('', list('', 'page-size="1"'), { load });
    await navigate({ page: 2 });
    expect([texts('th'), lines()]).to.eql([['Price, €'], ['8']]);
  });

  it('cover the longest array', async () => {
    await open('', arrays('1 2|3'));
    expect(lines()).to.eql(['1|', '2|3']);
  });
});

describe('headers that fit several keys', () => {
  it('take them in order, and ask for data-field', async () => {
    await open('Price $|Price €', [{ 'Price $': 10, 'Price €': 9 }]);
    expect(lines()).to.eql(['10|9']);
    expect(messages.join()).to.match(/"Price \$" and "Price €".*data-field/);
  });
});

describe('a row', () => {
  class Town {
    #values;
    constructor(...values) {
      this.#values = values;
    }
    get townName() {
      return this.#values[0];
    }
    get size() {
      return this.#values[1];
    }
  }
  class Port extends Town {}

  const object = (townName, size) => ({ townName, size });
  const shapes = {
    'a Map': (...values) => new Map(Object.entries(object(...values))),
    'a Set': (...values) => new Set(values),
    'an instance with inherited getters': (...values) => new Port(...values),
    'an object with no prototype': (...values) => Object.assign(Object.create(null), object(...values)),
  };
  for (const [shape, make] of Object.entries(shapes)) {
    for (const head of ['Town name|Size', '']) {
      it(`may be ${shape}, ${head ? 'with' : 'without'} headers`, async () => {
        await open(head, [make('Voss', 7), make('Oslo', 700)]);
        await sortBy(fields()[0]);
        expect(lines()).to.eql(['Oslo|700', 'Voss|7']);
        await navigate({ search: 'voss' });
        expect([lines(), messages]).to.eql([['Voss|7'], []]);
      });
    }
  }

  it('may be a Map whose keys are numbers', async () => {
    await open('', [new Map([[2024, 'a']])]);
    expect([texts('th'), lines()]).to.eql([['2024'], ['a']]);
  });

  const mixed = [object('Voss', 7), ['Oslo', 700], new Town('Moss', 50), 'Hell', shapes['a Map']('Bodø', 9)];
  for (const [at] of mixed.entries()) {
    it(`may differ in shape from the others, with number ${at + 1} first`, async () => {
      await open('Town name|Size', [...mixed.slice(at), ...mixed.slice(0, at)], '?sort=town-name');
      expect(lines()).to.eql(['Bodø|9', 'Hell|', 'Moss|50', 'Oslo|700', 'Voss|7']);
    });
  }

  it('gets columns of its own among other shapes, where there are no headers', async () => {
    await open('', [{ a: 1 }, [2], 3]);
    expect([texts('th'), lines()]).to.eql([
      ['column-1', 'a', 'value'],
      ['|1|', '2||', '||3'],
    ]);
  });

  it('gets a message if it has no values to read', async () => {
    await open('Name', [Promise.resolve({ name: 'Voss' })]);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/Promise.*no values/);
  });
});
