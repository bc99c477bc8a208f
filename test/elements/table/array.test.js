import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, column, isShown, listen, messages, part, settle } from '../../support/harness.js';
import { errorText, fields, goTo, grid, list, loaded, mount, navigate, records } from './support.js';
import { SEARCH, sortBy, span, summary, texts, type } from './support.js';

const products = () => [
  { name: 'Tea', price: 1200.5, supplier: { city: 'Oslo' }, secret: 'xyz' },
  { name: 'Ale', price: 18, supplier: { city: 'Rome' } },
  { name: 'Jam', price: null, supplier: null },
  { name: 'Cod', price: 9, supplier: { city: 'Oslo' } },
];
const TABLE = `<table><thead><tr>
  <th>Name</th>
  <th data-field="price" data-format="number">Cost</th>
  <th><x-sortable-th field="supplier.city, name">City</x-sortable-th></th>
</tr></thead></table>`;
const open = (url, properties, attributes) =>
  mount(url, list(TABLE, attributes), { rows: products(), ...properties });

describe('a long array', () => {
  it('is marked busy before a search that leaves many rows to sort', async () => {
    const table = await mount('?sort=-id', list(grid('Id')), { rows: records(0, 120_000, 120_000) });
    table.navigate({ search: '7' });
    await table.updateComplete;
    expect([table.ariaBusy, column()[0]]).to.eql(['true', '120000']);
    await loaded();
    expect([table.ariaBusy, column()[0]]).to.eql([null, '119997']);
  });
});

describe('an array of rows', () => {
  it("fills the headers' columns, with nothing for a missing value", async () => {
    await open('');
    expect(column(0)).to.eql(['Tea', 'Ale', 'Jam', 'Cod']);
    expect(column(1)).to.eql(['1,200.5', '18', '', '9']);
    expect(column(2)).to.eql(['Oslo', 'Rome', '', 'Oslo']);
    expect(messages).to.eql([]);
  });

  const orders = {
    price: 'Cod Ale Tea Jam',
    '-price': 'Tea Ale Cod Jam',
    'supplier.city,name': 'Cod Tea Ale Jam',
  };
  for (const [sort, names] of Object.entries(orders)) {
    it(`sorts by ${sort} and is itself left as it was`, async () => {
      const table = await open(`?sort=${sort}`);
      expect(column().join(' ')).to.equal(names);
      expect(table.rows).to.eql(products());
    });
  }

  it('reverses every field of a header on a second click', async () => {
    await open('?sort=supplier.city,name');
    await sortBy('supplier.city, name');
    expect(column()).to.eql(['Ale', 'Tea', 'Cod', 'Jam']);
  });

  it('reads strings as it reads cells', async () => {
    await mount('?sort=v', list(''), { rows: ['1.5 GB', '40 kB', 'n/a', '900 MiB'].map((v) => ({ v })) });
    expect(column()).to.eql(['40 kB', '900 MiB', '1.5 GB', 'n/a']);
  });

  it('sorts Date objects and big integers', async () => {
    const rows = [
      { id: 'a', day: new Date(2021, 0, 1), big: 2n ** 60n + 1n },
      { id: 'b', day: new Date(2020, 8, 9), big: 2n ** 60n + 2n },
      { id: 'c', day: new Date(2020, 9, 3), big: 2n ** 60n },
    ];
    await mount('?sort=day', list(''), { rows });
    expect(column()).to.eql(['b', 'c', 'a']);
    await sortBy('big');
    expect(column()).to.eql(['c', 'a', 'b']);
  });

  it('is searched only in the columns that show', async () => {
    await open('?q=oslo');
    expect(column()).to.eql(['Tea', 'Cod']);
    await navigate({ search: 'xyz' });
    expect(column()).to.eql([]);
  });

  it('draws only the rows of one page', async () => {
    await mount('?page=300', list(grid('Id')), { rows: records(0, 5000, 5000) });
    expect(texts('td')).to.eql(span(2991, 3000));
  });

  it('makes a table from the keys of all rows, above the pager', async () => {
    await mount('', list(SEARCH), { rows: [{ a: 1 }, { a: 2, b: 'x' }] });
    expect([texts('th'), fields(), column(1)]).to.eql([
      ['a', 'b'],
      ['a', 'b'],
      ['', 'x'],
    ]);
    expect($$('x-table > *').map((child) => child.localName)).to.eql(['x-filter', 'table', 'x-pager']);
  });

  it('drops the columns of a table that it made when new rows have other keys', async () => {
    const table = await mount('', list(''), { rows: [{ a: 1 }] });
    table.rows = [{ b: 2 }];
    await settle();
    expect([texts('th'), texts('td')]).to.eql([['b'], ['2']]);
  });

  it('follows a new array, and after reload() one changed in place', async () => {
    const table = await open('?sort=name');
    table.rows = [{ name: 'Rye' }];
    await settle();
    expect(column()).to.eql(['Rye']);
    table.rows.push({ name: 'Oat' });
    table.reload();
    await settle();
    expect([column(), summary()]).to.eql([['Oat', 'Rye'], '1–2 of 2']);
  });

  it('keeps a deep link until it has had rows', async () => {
    const table = await mount('?page=3', list(grid('Id')), { rows: [] });
    expect(isShown(part(table, 'empty'))).to.equal(true);
    table.rows = records(0, 45);
    await settle();
    expect([location.search, column()]).to.eql(['?page=3', span(21, 30)]);
  });

  it('fires rows-load for the first page and for each one after it', async () => {
    let loads;
    await mount('', list(''), { rows: records(0, 45) }, (table) => (loads = listen(table, 'rows-load')));
    await navigate({ search: '45' });
    expect(loads).to.eql([{ total: 45 }, { total: 1 }]);
  });

  it('shows markup in a value or a key as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await mount('', list(''), { rows: [{ [markup]: markup }] });
    expect([texts('th'), column(), $$('img').length]).to.eql([[markup], [markup], 0]);
  });
});

describe('data-format', () => {
  const cases = [
    ['number', 'de', 1234.5, '1.234,5'],
    ['number', 'en', '1234.5', '1,234.5'],
    ['number', 'en', 0, '0'],
    ['number', 'en', 0.00042, '0.00042'],
    ['number', 'en', 'ask us', 'ask us'],
    ['date', 'en', '2020-02-03', 'Feb 3, 2020'],
    ['date', 'de', '2020-02-03', '03.02.2020'],
    ['date', 'en', new Date(2020, 1, 3, 12), 'Feb 3, 2020'],
    ['date', 'en', null, ''],
    ['date', 'en', 'soon', 'soon'],
  ];
  for (const [format, lang, v, shown] of cases) {
    it(`shows the ${typeof v} for "${shown}" as a ${format} in ${lang}`, async () => {
      const table = `<table><thead><tr><th data-format="${format}">V</th></tr></thead></table>`;
      await mount('', list(table, `lang="${lang}"`), { rows: [{ v }] });
      expect(column()).to.eql([shown]);
    });
  }
});

describe('cells', () => {
  it('draw a template, a node or text from the value and its row', async () => {
    const cells = {
      name: (name, row) => html`<b title=${row.price}>${name}</b>`,
      price: (price) => Object.assign(document.createElement('i'), { textContent: price }),
      'supplier.city': (city) => `<u>${city}</u>`,
    };
    await open('?q=ale', { cells });
    expect([$('td b').title, $('td i').textContent, column(2)]).to.eql(['18', '18', ['<u>Rome</u>']]);
  });

  it('do not change the order, which follows the values', async () => {
    await open('?sort=name', { cells: { name: (name) => [...name].reverse().join('') } });
    expect(column()).to.eql(['elA', 'doC', 'maJ', 'aeT']);
  });

  it('may be set after the rows', async () => {
    const table = await open('?q=ale');
    table.cells = { name: (name) => name.toUpperCase() };
    await settle();
    expect(column()).to.eql(['ALE']);
  });

  it('keep what was ticked or typed with its record', async () => {
    const price = (_, { name }) => html`<input type="checkbox" value=${name} /><input name=${name} />`;
    await open('', { cells: { price } }, 'page-size="2"');
    await click($('[value=Tea]'));
    type($('[name=Ale]'), 'typed');
    await goTo(2);
    await sortBy('name');
    expect([column(), $('[name=Ale]').value]).to.eql([['Ale', 'Cod'], 'typed']);
    await goTo(2);
    expect($$(':checked').map((box) => [box.value, isShown(box)])).to.eql([['Tea', true]]);
  });

  it('give an error that names the cause if one throws', async () => {
    await open('', { cells: { name: (_, row) => row.supplier.city } });
    expect(errorText()).to.match(/city|supplier/);
  });
});

describe('a bad array', () => {
  it('is refused past 2,000,000 rows, with a pointer to server', async () => {
    let errors;
    await mount(
      '',
      list(''),
      { rows: new Array(2_000_001) },
      (table) => (errors = listen(table, 'load-error')),
    );
    expect(errors.map(({ error }) => error.message).join()).to.match(/2,?000,?000.*server/);
  });

  it('gets one message if it is not an array', async () => {
    await open('', { rows: { length: 3 } });
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/rows.*array/);
  });

  it('may have null for a row', async () => {
    await open('?sort=name', { rows: [null, { name: 'Tea' }, { name: 'Ale' }] });
    expect(column().slice(0, 2)).to.eql(['Ale', 'Tea']);
  });

  it('gets one message beside a src', async () => {
    await open('', {}, 'src="/products.json"');
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/rows.*src/);
  });

  it('gets one message beside rows in the markup', async () => {
    await mount('', list(grid('Name', 'a', 'b')), { rows: products() });
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/source/);
  });
});
