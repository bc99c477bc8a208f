import { expect } from '@open-wc/testing';
import { $$, column, visit } from '../../support/harness.js';
import { grid, list, sortBy } from './support.js';

// Columns of cells in ascending order, model-labelled.
const columns = await (await fetch(new URL('../../cases/cell-values.json', import.meta.url))).json();

/** Opens a table of the values, out of order, with each one's rank beside it. Blanks go first, to be moved. */
function open(ascending, blank = [], lang = 'en') {
  const rows = ascending.map((value, rank) => `${rank}|${value}`);
  const mixed = [...rows.filter((_, at) => at % 2), ...rows.filter((_, at) => !(at % 2)).reverse()];
  const blanks = blank.map((value, at) => `blank ${at}|${value}`);
  return visit('', list(grid('Rank|Value', ...blanks, ...mixed), `lang="${lang}" navigation="none"`));
}

async function expectOrder(ascending, blank = [], lang) {
  await open(ascending, blank, lang);
  const ranks = ascending.map((_, rank) => String(rank));
  const blanks = blank.map((_, at) => `blank ${at}`);
  await sortBy('value');
  expect(column(), 'ascending').to.eql([...ranks, ...blanks]);
  await sortBy('value');
  expect(column(), 'descending').to.eql([...ranks.reverse(), ...blanks]);
}

describe('a column sorts both ways with no configuration', () => {
  for (const { name, lang, ascending, blank } of columns) it(name, () => expectOrder(ascending, blank, lang));
});

describe("a cell's value", () => {
  const holders = {
    '<data>': (value, text) => `<data value="${value}">${text}</data>`,
    'a text box': (value) => `<input value="${value}">`,
    'a text area': (value) => `<textarea>${value}</textarea>`,
    'a select': (value) => `<select><option>99</option><option selected>${value}</option></select>`,
  };
  for (const [name, hold] of Object.entries(holders)) {
    it(`is that of ${name}`, () => expectOrder([hold(2, 'z'), hold(10, 'm'), hold(30, 'a')]));
  }

  for (const attribute of ['data-sort', 'data-order', 'data-sort-value']) {
    it(`is its ${attribute}, before all that it holds`, async () => {
      const row = (key, text) =>
        `<tr><td ${attribute}="${key}"><data value="${-key}">${text}</data></td></tr>`;
      await visit('?sort=level', list(grid('Level', row(10, 'high'), row(1, 'low'), row(5, 'medium'))));
      expect(column()).to.eql(['low', 'medium', 'high']);
    });
  }

  it('follows what the user typed', async () => {
    await visit('?sort=n', list(grid('Name|N', 'a|<input value="1">', 'b|<input value="2">')));
    const [input] = $$('input');
    input.value = '3';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await sortBy('n');
    expect(column()).to.eql(['a', 'b']);
  });
});

describe('order', () => {
  it('puts blanks last, in source order', async () => {
    await visit('', list(grid('N', '5', '', '-2', 'n/a', '0')));
    await sortBy('n');
    expect(column()).to.eql(['-2', '0', '5', '', 'n/a']);
    await sortBy('n');
    expect(column()).to.eql(['5', '0', '-2', '', 'n/a']);
  });

  it('keeps ties in source order in both directions, whatever was sorted before', async () => {
    await visit('?sort=-name', list(grid('Name|N', 'a|1', 'b|2', 'c|1', 'd|2')));
    await sortBy('n');
    expect(column()).to.eql(['a', 'c', 'b', 'd']);
    await sortBy('n');
    expect(column()).to.eql(['b', 'd', 'a', 'c']);
  });

  it('puts a stray cell after the typed ones', async () => {
    await visit('?sort=n', list(grid('N', 'ask us', '1,200', '-3', '95', '-20', '0.5', '7')));
    expect(column()).to.eql(['-20', '-3', '0.5', '7', '95', '1,200', 'ask us']);
    await sortBy('n');
    expect(column()).to.eql(['1,200', '95', '7', '0.5', '-3', '-20', 'ask us']);
  });

  it('decides the day-month order from rows on other pages too', async () => {
    await visit('?sort=day', list(grid('Day', '01/03/2022', '02/02/2022', '25/12/2022'), 'page-size="2"'));
    expect(column()).to.eql(['02/02/2022', '01/03/2022']);
  });

  it("takes a header's type over the detected one", async () => {
    const head = '<x-sortable-th field="v" type="text">V</x-sortable-th>';
    await visit('?sort=v', list(grid(head, '1.10', '1.9', '1.2')));
    expect(column()).to.eql(['1.2', '1.9', '1.10']);
  });

  it("takes a header's compare function", async () => {
    const sizes = ['S', 'M', 'L'];
    await visit('', list(grid('<x-sortable-th field="fit">Fit</x-sortable-th>', 'M', 'L', 'S')));
    $$('x-sortable-th')[0].compare = (a, b) => sizes.indexOf(a) - sizes.indexOf(b);
    await sortBy('fit');
    expect(column()).to.eql(sizes);
  });
});
