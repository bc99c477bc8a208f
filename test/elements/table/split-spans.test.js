import { expect } from '@open-wc/testing';
import { $, $$, column, isShown, messages, settle, visit } from '../../support/harness.js';
import { grid, list, navigate, sortBy, span, summary, type } from './support.js';

const split = (...lines) => list(grid('Land|City|N', ...lines), 'spans="split"');
const norway = (land = 'Norway') => [
  `<tr><td rowspan="2">${land}<td>Oslo<td>3</tr>`,
  'Voss|1',
  'Peru|Lima|2',
];
const lines = () =>
  $$('tbody tr')
    .filter(isShown)
    .map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));

describe('spans="split" sorts rows one by one', () => {
  // prettier-ignore
  const cases = {
    'under a span in the first column': [norway(), ['Norway|Voss|1', 'Peru|Lima|2', 'Norway|Oslo|3']],
    'under spans that overlap': [['<tr><th rowspan="2">A<td>x<td>3</tr>', '<tr><td rowspan="2">y<td>2</tr>', 'B|1'], ['B|y|1', 'A|y|2', 'A|x|3']],
    'under a span of rows and columns': [['<tr><td rowspan="2" colspan="2">A<td>2</tr>', '1'], ['A|1', 'A|2']],
    'under a span to the end': [['<tr><td rowspan="0">A<td>x<td>2</tr>', 'y|1'], ['A|y|1', 'A|x|2']],
    'under a span past the end': [['<tr><td rowspan="65534">A<td>x<td>2</tr>', 'y|1'], ['A|y|1', 'A|x|2']],
    'where a row ends short of the span': [['<tr><td>A<td>x<td rowspan="2">2</tr>', 'B', 'C|y|1'], ['C|y|1', 'A|x|2', 'B||2']],
  };
  for (const [name, [rows, expected]] of Object.entries(cases)) {
    it(name, async () => {
      await visit('?sort=n', split(...rows));
      expect([lines(), messages]).to.eql([expected, []]);
    });
  }
});

describe('the copies of a split cell', () => {
  it('are found by a search', async () => {
    await visit('?q=norway voss', split(...norway()));
    expect([lines(), summary()]).to.eql([['Norway|Voss|1'], '1–1 of 1']);
  });

  it('double no id and no form field', async () => {
    const cell =
      '<b id="no"><input name="land" value="Norway"><input type="checkbox" name="pick" checked></b>';
    await visit('', `<form>${split(...norway(cell))}</form>`);
    expect([$$('#no').length, [...new FormData($('form')).keys()]]).to.eql([1, ['land', 'pick']]);
  });

  it('sort by what the reader typed in the first', async () => {
    await visit('', split(...norway('<input value="Norway">')));
    type($('input'), 'Sweden');
    $('input').blur();
    await sortBy('land');
    expect(column(1)).to.eql(['Lima', 'Oslo', 'Voss']);
  });

  it('are not made twice in a clone of the page, and follow an edit there', async () => {
    await visit('?sort=n', split(...norway()));
    await visit('', $('x-table').outerHTML);
    $('tbody td').textContent = 'Norge';
    await settle();
    expect(lines()).to.eql(['Norge|Oslo|3', 'Norge|Voss|1', 'Peru|Lima|2']);
  });

  it('keep an edit of their own', async () => {
    await visit('', split(...norway()));
    for (const [row, text] of [
      [1, 'Vestland'],
      [0, 'Norge'],
    ]) {
      $$('tbody tr')[row].cells[0].textContent = text;
      await settle();
    }
    expect(column()).to.eql(['Norge', 'Vestland', 'Peru']);
  });

  it('outlive the row that they came from', async () => {
    await visit('', split(...norway()));
    $('tbody tr').remove();
    await settle();
    expect(lines()).to.eql(['Norway|Voss|1', 'Peru|Lima|2']);
  });

  it('give way when that row is swapped for a fresh one', async () => {
    await visit('?sort=n', split(...norway()));
    $$('tbody tr')[2].outerHTML = norway('Norge')[0];
    await settle();
    expect(lines()).to.eql(['Norge|Voss|1', 'Peru|Lima|2', 'Norge|Oslo|3']);
  });

  it('are made for rows that a script adds', async () => {
    await visit('?sort=n', split(...norway()));
    $('tbody').insertAdjacentHTML('beforeend', '<tr><td rowspan="2">Mali<td>Gao<td>9<tr><td>San<td>0');
    await settle();
    expect(column()).to.eql(['Mali', 'Norway', 'Peru', 'Norway', 'Mali']);
  });

  it('are refused, with a message, for huge spans', async () => {
    const huge = span(1, 150).map((n) => `<tr><td colspan="1000" rowspan="65534">${n}</tr>`);
    await visit('', `<div hidden>${split(...huge)}</div>`);
    await navigate({ search: '150' });
    expect([$$('td').length, summary(), messages.length]).to.eql([150, '1–1 of 1', 1]);
    expect(messages[0]).to.include('remove "spans"');
  });
});
