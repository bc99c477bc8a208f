import { expect } from '@open-wc/testing';
import { $, $$, click, column, isShown, listen, settle, until, visit } from '../../support/harness.js';
import { fields, goTo, grid, list, navigate, SEARCH, sortBy, span, summary, tr, type } from './support.js';

describe("the author's rows", () => {
  const boxes = ['a', 'b', 'c'].map(
    (id) => `${id}|<input type="checkbox" name="pick" value="${id}"><input name="note-${id}">`,
  );
  const openForm = () => visit('', `<form>${list(grid('Id|Pick', ...boxes), 'page-size="2"')}</form>`);

  it('are moved and hidden, never rebuilt or detached', async () => {
    await visit('', list(grid('N', ...span(1, 25))));
    const rows = $$('tbody tr');
    await navigate({ sort: [{ field: 'n', direction: 'desc' }], search: '1' });
    expect(column()[0]).to.equal('21');
    expect(rows.filter((row) => row.isConnected)).to.have.length(25);
    expect($$('tbody tr').length).to.equal(25);
  });

  it('are moved only if they are to be shown', async () => {
    await visit('', list(grid('N', ...span(1, 500))));
    const moved = new Set();
    const observer = new MutationObserver((changes) =>
      changes.forEach(({ addedNodes }) => addedNodes.forEach((row) => moved.add(row))),
    );
    observer.observe($('tbody'), { childList: true });
    await navigate({ sort: [{ field: 'n', direction: 'desc' }] });
    expect(column()).to.eql(span(491, 500).reverse());
    expect(moved.size).to.be.at.most(10);
  });

  it('keep a tick with its record through paging and sorting', async () => {
    await openForm();
    await click($('[value=a]'));
    await goTo(2);
    await goTo(1);
    await sortBy('id');
    await sortBy('id');
    expect(column()).to.eql(['c', 'b']);
    expect($$(':checked').map((box) => box.closest('tr').cells[0].textContent)).to.eql(['a']);
  });

  it('still submit their fields from other pages and from behind a search', async () => {
    await openForm();
    await click($('[value=a]'));
    type($('[name=note-b]'), 'typed');
    for (const change of [{ page: 2 }, { search: 'nothing' }]) {
      await navigate(change);
      const data = Object.fromEntries(new FormData($('form')));
      expect(data).to.eql({ pick: 'a', 'note-a': '', 'note-b': 'typed', 'note-c': '' });
    }
  });

  it('do not move or lose the focus while the user types in the sorted column', async () => {
    await visit('?sort=n', list(grid('Id|N', 'a|<input value="1">', 'b|<input value="2">'), 'page-size="1"'));
    const input = $('input');
    type(input, '9');
    await settle();
    expect([column(), document.activeElement === input]).to.eql([['a'], true]);
  });

  it('keep :nth-child stripes alternate', async () => {
    await visit('?sort=-n&q=1&page=2', list(grid('N', ...span(1, 40)), 'page-size="4"'));
    const rows = $$('tbody tr').filter(isShown);
    expect(rows.map((row) => row.matches(':nth-child(odd)'))).to.eql([true, false, true, false]);
  });
});

describe('printing', () => {
  /** Applies the page's adopted styles as a printer would, for the time of one look. */
  function onPaper(look) {
    const media = document.adoptedStyleSheets.flatMap((sheet) =>
      [...sheet.cssRules].flatMap((rule) => rule.media ?? []),
    );
    const swap = () =>
      media.forEach(
        (it) => (it.mediaText = { screen: 'print', print: 'screen' }[it.mediaText] ?? it.mediaText),
      );
    dispatchEvent(new Event('beforeprint'));
    swap();
    const seen = look();
    swap();
    dispatchEvent(new Event('afterprint'));
    return seen;
  }

  it('shows every matching row in order, then returns to the page', async () => {
    await visit('?q=1&sort=-n&page=2', list(grid('N', ...span(1, 13)), 'page-size="2"'));
    expect(onPaper(column)).to.eql(['13', '12', '11', '10', '1']);
    await settle();
    expect(column()).to.eql(['11', '10']);
  });
});

describe('a script', () => {
  const edits = {
    'adds a row': [() => $('tbody').insertAdjacentHTML('beforeend', tr(1)), ['1', '2'], 4],
    'removes a row': [() => $('tbody tr').remove(), ['4', '6'], 2],
    "sets a cell's text": [() => ($('td').textContent = '9'), ['4', '6'], 3],
    'edits a text node': [() => ($('td').firstChild.data = '5'), ['4', '5'], 3],
    'sets data-sort': [() => ($('td').dataset.sort = '9'), ['4', '6'], 3],
    'hides a row': [() => ($('tbody tr').hidden = true), ['4', '6'], 2],
    "replaces the body's rows": [() => ($('tbody').innerHTML = tr(9, 7, 8, 10)), ['7', '8'], 4],
    'replaces the body': [() => ($('tbody').outerHTML = `<tbody>${tr(9, 7, 8)}</tbody>`), ['7', '8'], 3],
    'replaces the table': [() => ($('table').outerHTML = grid('N', 9, 7, 8)), ['7', '8'], 3],
    'adds a copy of a row from another page': [
      () =>
        $('tbody').append(Object.assign($('tbody tr:last-child').cloneNode(), { innerHTML: '<td>3</td>' })),
      ['2', '3'],
      4,
    ],
  };
  for (const [name, [edit, shown, total]] of Object.entries(edits)) {
    it(`is noticed when it ${name}`, async () => {
      await visit('?sort=n', list(grid('N', 6, 2, 4), 'page-size="2"'));
      edit();
      await settle();
      expect([column(), summary(), fields()]).to.eql([shown, `1–2 of ${total}`, ['n']]);
    });
  }

  it('adds a row at the end of the first order, also while the table is sorted', async () => {
    await visit('?sort=n', list(grid('N', 6, 2, 4)));
    $('tbody').insertAdjacentHTML('beforeend', tr(1));
    await settle();
    await navigate({ sort: [] });
    expect(column()).to.eql(['6', '2', '4', '1']);
  });

  it('may rewrite sorted rows in place, as a morph does, and theirs is then the first order', async () => {
    await visit('?sort=-n', list(grid('N', ...span(1, 6)), 'page-size="2"'));
    $$('tbody tr').forEach((row, at) => {
      for (const name of row.getAttributeNames()) row.removeAttribute(name);
      row.cells[0].firstChild.data = [13, 11, 16, 12, 15, 14][at];
    });
    await settle();
    await navigate({ sort: [], pageSize: 10 });
    expect(column()).to.eql(['13', '11', '16', '12', '15', '14']);
  });

  it('is still noticed after a sort that failed', async () => {
    await visit('', list(grid('N', 6, 2, 4)));
    await navigate({ sort: [{ field: 'n', direction: 'asc' }] });
    $('x-sortable-th').compare = () => {
      throw new Error('No order');
    };
    $('td').textContent = '5';
    await until(() => $('x-table').error);
    await settle();
    $$('tbody tr:not(:first-child)').forEach((row) => row.remove());
    await until(() => summary() === '1–1 of 1');
    expect(column()).to.eql(['5']);
  });

  it('may remove the only row of the last page', async () => {
    await visit('?page=2', list(grid('N', 1, 2, 3), 'page-size="2"'));
    $$('tbody tr').find(isShown).remove();
    await settle();
    expect([location.search, column()]).to.eql(['', ['1', '2']]);
  });

  it('may fill the table late, and a deep link waits for it', async () => {
    await visit('?page=2', '<x-table sortable></x-table>');
    $('x-table').innerHTML = grid('N', ...span(1, 12));
    await settle();
    expect([location.search, column()]).to.eql(['?page=2', ['11', '12']]);
  });

  it('may write into the rows from rows-load without a loop', async () => {
    await visit('', list(grid('N|Place', '2|', '1|')));
    const loads = listen($('x-table'), 'rows-load');
    $('x-table').addEventListener('rows-load', () => {
      if (loads.length < 9) $$('td:last-child').forEach((cell, at) => (cell.textContent = at + 1));
    });
    await sortBy('n');
    await settle();
    expect([column(1), loads]).to.eql([['1', '2'], [{ total: 2 }]]);
  });

  it('may move the list elsewhere in the page', async () => {
    const stage = await visit('?sort=n', list(grid('N', 3, 1, 2), 'page-size="2"') + '<div></div>');
    stage.lastChild.append($('x-table'));
    await settle();
    await goTo(2);
    expect(column()).to.eql(['3']);
  });
});

describe('a copy of an enhanced table', () => {
  const copies = {
    'a deep clone': (table) => table.replaceWith(table.cloneNode(true)),
    'its HTML': (table) => (table.parentElement.innerHTML += ''),
  };
  for (const [name, copy] of Object.entries(copies)) {
    it(`starts from ${name} with one set of controls, every row and the first order`, async () => {
      await visit(
        '?sort=name&q=a&page=2',
        list(SEARCH + grid('Name', 'da', 'ba', 'x', 'ca', 'aa'), 'page-size="2"'),
      );
      copy($('x-table'));
      await settle();
      expect([fields(), summary(), column()]).to.eql([['name'], '3–4 of 4', ['ca', 'da']]);
      await navigate({ search: '', sort: [], pageSize: 10 });
      expect(column()).to.eql(['da', 'ba', 'x', 'ca', 'aa']);
    });
  }
});

describe('the first order', () => {
  const desc = { sort: [{ field: 'n', direction: 'desc' }] };

  it('survives a copy after several pages, an edit and more pages', async () => {
    await visit('', list(grid('N', ...span(1, 20)), 'page-size="3"'));
    const copy = async () => {
      $('x-table').replaceWith($('x-table').cloneNode(true));
      await settle();
    };
    for (const page of [1, 4]) await navigate({ ...desc, page });
    await copy();
    $$('tbody tr')
      .find((row) => row.textContent === '5')
      .remove();
    await navigate({ page: 6 });
    await copy();
    await navigate({ sort: [], pageSize: 25 });
    expect(column()).to.eql([...span(1, 4), ...span(6, 20)]);
  });

  it('survives a copy that lacks a row, and takes in one that is written before the rest', async () => {
    await visit('?page=2', list(grid('N', ...span(1, 8)), 'page-size="3"'));
    const kept = $$('tbody tr').filter((row) => row.textContent !== '1');
    $('tbody').innerHTML = tr(0) + kept.map((row) => row.outerHTML).join('');
    await navigate({ pageSize: 25 });
    expect(column()).to.eql(['0', ...span(2, 8)]);
  });

  it('of a list in a cell is not disturbed by the list around it', async () => {
    await visit('', list(grid('Parts', list(grid('N', 2, 4, 1, 3), 'id="inner"'))));
    for (const change of [desc, { search: '4' }, { sort: [], search: '' }]) {
      $('#inner').navigate(change);
      await settle();
      $('#inner td').title = JSON.stringify(change);
      await settle();
    }
    expect($$('#inner td').map((cell) => cell.textContent)).to.eql(['2', '4', '1', '3']);
  });
});

describe('a long table', () => {
  /** Counts the looks at the last cell. */
  async function open(count) {
    const stage = await visit('', '');
    const holder = Object.assign(document.createElement('div'), {
      innerHTML: list(grid('N', ...span(1, count)), 'page-size="2"'),
    });
    const seen = { reads: 0, text: String(count) };
    Object.defineProperty(holder.querySelector('tr:last-child > td'), 'textContent', {
      get: () => (seen.reads++, seen.text),
    });
    stage.append(holder);
    await settle();
    return seen;
  }

  it('has its cells read before the first sort, which reads none again', async () => {
    const seen = await open(1200);
    await until(() => seen.reads);
    await navigate({ sort: [{ field: 'n', direction: 'desc' }] });
    expect([seen.reads, column()]).to.eql([1, ['1200', '1199']]);
  });

  it('sorts by an edit that came after its cells were read', async () => {
    const seen = await open(1200);
    await until(() => seen.reads);
    $('td').textContent = '5000';
    await navigate({ sort: [{ field: 'n', direction: 'desc' }] });
    expect(column()).to.eql(['5000', '1200']);
  });
});

describe('items', () => {
  const cards = [
    ['Oak', '$1,200', 'tree'],
    ['Fern', '$30', 'plant'],
    ['Elm', '$450', 'tree'],
  ].map(
    ([name, price, kind]) => `<p class="card" data-unit-price="${price}" data-kind="${kind}">${name}</p>`,
  );
  const open = (url) =>
    visit(
      url,
      `<style>#cards > p.card { display: flex }</style>
      <x-table items=".card" page-size="2">
        <x-filter><form><input name="q"><select name="kind"><option></option><option>tree</option></select></form></x-filter>
        <x-sortable-th field="unit-price">Price</x-sortable-th>
        <div id="cards"><h2>Garden</h2>${cards.join('')}</div>
        <x-pager summary></x-pager>
      </x-table>`,
    );
  const shown = () =>
    $$('#cards > *')
      .filter(isShown)
      .map((card) => card.textContent);

  it("are paged, though the author's CSS gives them a display", async () => {
    await open('?page=2');
    expect([shown(), summary()]).to.eql([['Garden', 'Elm'], '3–3 of 3']);
  });

  it('sort by their data attributes', async () => {
    await open('');
    await sortBy('unit-price');
    expect(shown()).to.eql(['Garden', 'Fern', 'Elm']);
  });

  it('are searched by their text', async () => {
    await open('?q=fern');
    expect(shown()).to.eql(['Garden', 'Fern']);
  });

  it('are filtered by their data attributes', async () => {
    await open('?kind=tree');
    expect(shown()).to.eql(['Garden', 'Oak', 'Elm']);
  });

  it('take in one that a script adds', async () => {
    await open('?sort=unit-price');
    $('#cards').insertAdjacentHTML('beforeend', '<p class="card" data-unit-price="$2">Moss</p>');
    await until(() => summary() === '1–2 of 4');
    expect(shown()).to.eql(['Garden', 'Moss', 'Fern']);
  });
});
