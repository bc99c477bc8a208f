import { expect } from '@open-wc/testing';
import { $, $$, click, column, listen, messages, part, travel, visit } from '../../support/harness.js';
import { press, realClick } from '../../support/input.js';
import { address, headerTable, set, target, text, wouldFollow } from '../../support/links.js';

const ariaSorts = () => $$('th').map((cell) => cell.getAttribute('aria-sort'));
const sortParam = () => new URLSearchParams(location.search).get('sort');

async function visitHeaders(url, ...headers) {
  await visit(url, headerTable(...headers.map((attributes) => `navigation="push" ${attributes}`)));
  return $$('x-sortable-th');
}

describe('<x-sortable-th> clicks', () => {
  const cases = [
    ['field="name"', ['name', '-name', 'name']],
    ['field="supplier.name"', ['supplier.name', '-supplier.name']],
    ['field="city, name"', ['city,name', '-city,-name', 'city,name']],
    ['field="price" initial-direction="desc"', ['-price', 'price', '-price']],
    ['field="name" clearable', ['name', '-name', null, 'name']],
    ['field="price" initial-direction="desc" clearable', ['-price', 'price', null]],
    ['field="name" clearable default-sort="-id"', ['name', '-name', null]],
    ['field="name" default-sort="name"', ['-name', null]],
    ['field="größe"', ['größe', '-größe']],
  ];
  for (const [attributes, sorts] of cases) {
    it(`turn ${attributes} through ${sorts.map((sort) => sort ?? 'the default').join(' → ')}`, async () => {
      const [header] = await visitHeaders('', attributes);
      for (const sort of sorts) {
        const promised = target(header);
        await click(part(header, 'link'));
        expect([sortParam(), address()]).to.eql([sort, promised]);
      }
    });
  }

  it('keep other parameters, and drop the page and the cursor', async () => {
    const [header] = await visitHeaders('?group=tools&page=3&cursor=k', 'field="name"');
    expect(target(header)).to.equal('/list?group=tools&sort=name');
  });

  it('are left to the browser by default', async () => {
    await visit('', headerTable('field="name"'));
    expect(await wouldFollow(part($('x-sortable-th'), 'link'))).to.equal(true);
    expect(ariaSorts()).to.eql([null]);
  });

  it('count on the text of the header, by mouse', async () => {
    await visit('', '<x-sortable-th field="name" navigation="push"><b>Name</b></x-sortable-th>');
    await realClick($('b'));
    expect(sortParam()).to.equal('name');
  });
});

describe('<x-sortable-th> state', () => {
  const cases = [
    ['', [null, null], [null, null]],
    ['?sort=a', ['ascending', null], ['asc', null]],
    ['?sort=-b', [null, 'descending'], [null, 'desc']],
    ['?sort=-b,a', [null, 'descending'], ['asc', 'desc']],
    ['?sort=nope', [null, null], [null, null]],
    ['?sort=nope,a', ['ascending', null], ['asc', null]],
    ['?sort=%E0%A4%A,,-', [null, null], [null, null]],
  ];
  for (const [url, aria, directions] of cases) {
    it(`shows in aria-sort and direction at /list${url}`, async () => {
      const headers = await visitHeaders(url, 'field="a"', 'field="b"');
      expect(ariaSorts()).to.eql(aria);
      expect(headers.map((header) => header.getAttribute('direction'))).to.eql(directions);
      expect(headers.map((header) => header.direction ?? null)).to.eql(directions);
      expect(messages).to.eql([]);
    });
  }

  it('shows the default sort when the URL names none', async () => {
    await visitHeaders('', 'field="a" default-sort="-b"', 'field="b" default-sort="-b"');
    expect(ariaSorts()).to.eql([null, 'descending']);
  });

  it('moves aria-sort with a click, and back with Back', async () => {
    const [, b] = await visitHeaders('?sort=a', 'field="a"', 'field="b"');
    await click(part(b, 'link'));
    expect(ariaSorts()).to.eql([null, 'ascending']);
    await travel(-1);
    expect(ariaSorts()).to.eql(['ascending', null]);
  });

  it('marks a cell with two headers whichever of them leads', async () => {
    const headers = '<x-sortable-th field="a">A</x-sortable-th><x-sortable-th field="b">B</x-sortable-th>';
    for (const field of ['a', 'b']) {
      await visit(`?sort=${field}`, `<table><tr><th>${headers}</th></tr></table>`);
      expect(ariaSorts(), field).to.eql(['ascending']);
    }
  });
});

describe('<x-sortable-th> multi-sort', () => {
  const fields = ['a', 'b', 'c'].map((field) => `field="${field}" multi-sort clearable`);
  const places = (headers) => headers.map((header) => text(part(header, 'indicator')).replace(/\D/g, ''));

  it('adds, reverses and removes a header on Shift+click', async () => {
    const [, b] = await visitHeaders('?sort=a', ...fields);
    for (const expected of ['a,b', 'a,-b', 'a']) {
      await realClick(part(b, 'link'), 'Shift');
      expect(sortParam()).to.equal(expected);
    }
  });

  it('adds a header once on Shift+Enter', async () => {
    const [, , c] = await visitHeaders('?sort=-a', ...fields);
    const changes = listen(c, 'sort-change');
    part(c, 'link').focus();
    await press('Shift+Enter');
    expect([sortParam(), changes.length]).to.eql(['-a,c', 1]);
  });

  it('reverses a term in its place', async () => {
    const [a] = await visitHeaders('?sort=a,b', ...fields);
    await wouldFollow(part(a, 'link'), { shiftKey: true });
    expect(sortParam()).to.equal('-a,b');
  });

  it("shows each header's place, until a plain click sorts by one alone", async () => {
    const headers = await visitHeaders('?sort=c,a', ...fields);
    expect(places(headers)).to.eql(['2', '', '1']);
    await click(part(headers[1], 'link'));
    expect([sortParam(), places(headers)]).to.eql(['b', ['', '', '']]);
  });

  it('counts a header of several fields as one place', async () => {
    const headers = await visitHeaders('?sort=a,b,c', 'field="a, b"', 'field="c"');
    expect(places(headers)).to.eql(['1', '2']);
  });

  it('is off by default, where Shift+click is left to the browser', async () => {
    const [, b] = await visitHeaders('?sort=a', 'field="a"', 'field="b"');
    expect(await wouldFollow(part(b, 'link'), { shiftKey: true })).to.equal(true);
    expect(sortParam()).to.equal('a');
  });
});

describe('<x-sortable-th> in a table', () => {
  const table = (attributes) => `<x-table><table>
    <thead><tr><th><x-sortable-th field="v" ${attributes}>V</x-sortable-th></th></tr></thead>
    <tbody><tr><td>1.5</td></tr><tr><td>-20</td></tr><tr><td>1.25</td></tr></tbody></table></x-table>`;

  it('reads the column by type, in place of detection', async () => {
    await visit('?sort=v', table(''));
    expect(column()).to.eql(['-20', '1.25', '1.5']);
    await visit('?sort=v', table('type="text"'));
    expect(column()).to.eql(['-20', '1.5', '1.25']);
  });

  it('orders the column by compare', async () => {
    await visit('?sort=v', table(''));
    await set($('x-sortable-th'), { compare: (a, b) => Math.abs(a) - Math.abs(b) });
    expect(column()).to.eql(['1.25', '1.5', '-20']);
  });
});
