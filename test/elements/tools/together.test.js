// The tools beside one another, and beside the table's other features.
import { expect } from '@open-wc/testing';
import { $, $$, column, isShown, messages, settle, until, visit } from '../../support/harness.js';
import { grid, list, loaded, mockServer, mount, span } from '../table/support.js';
import { boxes, expectSelected, people, use } from './selection-support.js';

const shadowText = (element) => element.shadowRoot.textContent.trim();

describe('a total of the page', () => {
  it('follows a filter that comes right after a tick', async () => {
    const rows = ['a|1', 'b|20', 'a|300'].map((row) => `<input type="checkbox">|${row}`.split('|'));
    const body = rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('');
    await visit(
      '',
      `<x-table><x-filter><input name="q"></x-filter><x-total field="n" scope="page"></x-total>
        <table><thead><tr><th>Done<th>Kind<th>N<tbody>${body}</table></x-table>`,
    );
    $('td input').click();
    $('x-table').navigate({ search: 'b' });
    await settle();
    expect([column(2), $('x-total').value]).to.eql([['20'], 20]);
  });
});

describe('a selection outside a sortable table of data', () => {
  for (const header of ['<th></th>', '<th>\n</th>', '<th data-field="id"></th>']) {
    it(`draws its checkboxes under ${JSON.stringify(header)}, with no sort link`, async () => {
      const table = list(`<table><thead><tr>${header}<th data-field="name">Name</table>`, 'id="t"');
      await mount('', `<form><x-selection for="t" name="id"></x-selection>${table}</form>`, {
        rows: people(3),
      });
      await use('checkbox');
      expectSelected(['1', '2', '3']);
      expect([boxes().length, $$('x-sortable-th').map(({ field }) => field), messages]).to.eql([
        3,
        ['name'],
        [],
      ]);
    });
  }
});

describe('a select that cannot list its values', () => {
  const FILTER = '<x-filter><label>Status <select name="status" data-options></select></label></x-filter>';
  const rowsOf = (count) => span(1, count).map((status) => ({ status }));
  const notes = () => $$('[data-x-note]').filter(isShown).map(shadowText);

  it('says so while it is closed, outside its label, until it can', async () => {
    const table = await mount('', list(FILTER), { rows: rowsOf(1001) });
    expect([notes(), $('label [data-x-note]')]).to.eql([['There are too many values to list.'], null]);
    table.rows = rowsOf(2);
    await loaded();
    expect(notes()).to.eql([]);
  });

  it('says so once over a server, and no longer when the select has gone', async () => {
    const table = await mount('', list(FILTER), { load: async () => ({ rows: rowsOf(10), total: 30 }) });
    table.navigate({ page: 2 });
    await loaded();
    expect(notes()).to.eql(['The values cannot be listed.']);
    $('label').remove();
    await until(() => notes().length === 0);
  });

  it('does not rename the header that it is in', async () => {
    const head = 'Status <x-filter><select name="status" data-options></select></x-filter>';
    await visit('', list(grid(head, ...span(1, 1001))));
    await until(() => notes().length === 1);
    await settle();
    expect($('x-table').columns).to.eql([{ field: 'status', label: 'Status' }]);
  });
});

describe('the last row of a CSV file that is named Total', () => {
  const open = (text) =>
    mount('', list('', 'src="/a.csv"'), { fetcher: mockServer(() => new Response(text)) });

  it('is left out where it adds up the others, and the console says so', async () => {
    await open('name,sales\nBP,10\nEni,25\n\nTotal,35\n');
    expect([column(), messages.length]).to.eql([['BP', 'Eni'], 1]);
    expect(messages[0]).to.include('Line 5').and.include('"Total, 35"').and.include('left out');
  });

  it('stays where only its rank is a sum', async () => {
    await open('name,rank,sales\nBP,1,10\nEni,2,25\nTotal,3,7\n');
    expect([column(), messages]).to.eql([['BP', 'Eni', 'Total'], []]);
  });
});
