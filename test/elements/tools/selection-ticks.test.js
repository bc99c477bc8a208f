// A box that shows a tick is posted, however it got the tick and whatever its row is.
import { expect } from '@open-wc/testing';
import { $, $$, click, listen, messages, visit } from '../../support/harness.js';
import {
  boxes,
  expectSelected,
  go,
  ids,
  markupRow,
  openData,
  page,
  people,
  rest,
  selection,
  sources,
  submitted,
  text,
  ticks,
  use,
} from './selection-support.js';

const box = (value, more = 'name="id"') => `<input type="checkbox" value="${value}" ${more}>`;
const boxOf = (value) => $(`[type=checkbox][value="${value}"]`);
const rowsOf = (count) =>
  people(count)
    .map((row) => markupRow(row))
    .join('');
const shiftClick = (element) =>
  element.dispatchEvent(new MouseEvent('click', { shiftKey: true, bubbles: true }));

async function open(markup) {
  await visit('', markup);
  await rest();
}

for (const [source, openSource] of Object.entries(sources)) {
  describe(`the ticks of <x-selection> over ${source}`, () => {
    beforeEach(() => openSource(people(12)));

    it('follow a script that sets `checked`, with one event', async () => {
      const changes = listen(document.body, 'selection-change');
      for (const each of boxes().slice(0, 3)) each.checked = true;
      boxes()[1].checked = false;
      expect(submitted()).to.eql(['1', '3']);
      await rest();
      expectSelected(['1', '3']);
      expect([ticks(), changes]).to.eql(['x-x--', [{ values: ['1', '3'] }]]);
      boxes()[4].checked = true;
      selection().clear();
      await rest();
      expectSelected([]);
      expect(ticks()).to.equal('-----');
    });

    it('are posted where the browser set them, with no event', async () => {
      Reflect.set(HTMLInputElement.prototype, 'checked', true, boxes()[1]);
      expect(submitted()).to.eql(['2']);
      await rest();
      expectSelected(['2']);
    });

    it('stay out where a listener cancels the click', async () => {
      boxes()[0].addEventListener('click', (event) => event.preventDefault());
      await click(boxes()[0]);
      expectSelected([]);
    });

    for (const [how, undo] of [
      ['Clear', () => use('clear')],
      ['a script', () => (selection().values = [])],
      ['a reset', () => $('form').reset()],
      ["the box's `checked`", () => (boxes()[0].checked = false)],
    ]) {
      it(`start no range once ${how} has taken them away`, async () => {
        await click(boxes()[0]);
        await undo();
        await rest();
        shiftClick(boxes()[3]);
        await rest();
        expectSelected(['4']);
      });
    }
  });
}

describe('the ticks of markup', () => {
  it('follow `checked` on another page, as a property and as an attribute', async () => {
    await sources.markup(people(12));
    boxOf(11).checked = true;
    boxOf(12).setAttribute('checked', '');
    await rest();
    expectSelected(['11', '12']);
  });

  it('go back on a reset, where only one of two boxes of a value has `checked`', async () => {
    await open(page({ body: `<tr><td>${box('a', 'checked')}<td>A<tr><td>${box('a', '')}<td>B` }));
    selection().clear();
    $('form').reset();
    expect(submitted()).to.eql(['a']);
    await rest();
    expectSelected(['a']);
    expect(ticks()).to.equal('xx');
  });
});

for (const attributes of ['name="id"', '']) {
  describe(`a box of [${attributes}]`, () => {
    const own = box('x', attributes);
    for (const [where, body, table] of [
      ['the second row under a rowspan', `<tr><td>${box(0)}<td rowspan="2">Both<tr><td>${own}${rowsOf(7)}`],
      ['a pinned row', `<tr data-pinned><td>${own}<td>Pinned<tr><td>${box(0)}<td>Zero${rowsOf(7)}`],
      ['a footer', `<tr><td>${box(0)}<td>Zero${rowsOf(7)}<tfoot><tr><td>${own}<td>Others`],
      ['a row of details', `<tr><td>${box(0)}<td>Zero<tr data-detail><td>${own}<td>More${rowsOf(7)}`],
      [
        'the second row of a body',
        `<tr><td>${box(0)}<td>Zero<tr><td>${own}<td>More${rowsOf(7).replaceAll('<tr>', '<tbody><tr>')}`,
        'group="tbody"',
      ],
    ]) {
      it(`in ${where} is counted and posted`, async () => {
        await open(page({ body, table }));
        await click(boxOf('x'));
        expectSelected(['x']);
        await go({ search: 'ann' });
        expectSelected(['x']);
        await go({ search: '' });
        await use('clear');
        expect(boxOf('x').checked).to.equal(false);
        await use('checkbox');
        expect(text('all')).to.equal('Select all 9');
        await use('all');
        expectSelected(['x', ...ids(0, 7)]);
        expect(messages).to.eql([]);
      });
    }

    it('in a pinned row above data is counted and posted', async () => {
      await openData(
        { rows: people(2) },
        { body: `<tr data-pinned><td>${box('x', `${attributes} checked`)}<td>Pinned` },
      );
      expectSelected(['x']);
      await use('checkbox');
      expectSelected(['x', '1', '2']);
    });

    it('in a hidden row counts while it is ticked, and is not ticked with the page', async () => {
      await open(page({ body: `${rowsOf(2)}<tr hidden><td>${own}<td>Hidden` }));
      await use('checkbox');
      expectSelected(['1', '2']);
      expect(text('all')).to.equal(undefined);
      boxOf('x').checked = true;
      await rest();
      expectSelected(['1', '2', 'x']);
    });
  });
}

describe("<x-selection>'s column", () => {
  const TOOL = '<x-selection name="id"></x-selection>';
  const table = (rows) => `<form><x-table><table>${rows}</table></x-table></form>`;
  const HEADS = [
    `<tr><th rowspan="2">Name<th>Pick<tr><th data-field="id">${TOOL}`,
    `<tr><th rowspan="2">Name<th colspan="2">Order<tr><th data-field="id">${TOOL}<th>Done`,
  ];

  for (const head of HEADS) {
    it(`is found over markup with no thead, under ${head}`, async () => {
      await open(
        table(
          head +
            ids(1, 2)
              .map((id) => `<tr><td>N${id}<td>${box(id, '')}<td>${box('no', '')}`)
              .join(''),
        ),
      );
      await use('checkbox');
      expectSelected(['1', '2']);
      expect($('x-table').matchCount).to.equal(2);
    });

    it(`is found over data with no thead, under ${head}`, async () => {
      await open(table(head));
      $('x-table').rows = people(2);
      await rest();
      await use('checkbox');
      expectSelected(['1', '2']);
      expect(boxes().map((each) => each.closest('td').cellIndex)).to.eql([1, 1]);
    });
  }

  it('goes on beside a cell that spans rows', async () => {
    const body = `<tr><td rowspan="2">Ann<td>${box(1, '')}<td>${box('no', '')}<tr><td>${box(2, '')}<td>${box('no', '')}`;
    await open(table(`<thead><tr><th>Name<th>${TOOL}<th>Done<tbody>${body}`));
    await use('checkbox');
    expectSelected(['1', '2']);
  });

  it('holds the box of a row that is taken for a total', async () => {
    const rows = [
      ['North', 310],
      ['South', 125],
      ['East', 87],
      ['Total', 522],
    ];
    const body = rows.map(([name, sum], at) => `<tr><td>${name}<td>${sum}<td>${box(at, '')}`).join('');
    await open(table(`<thead><tr><th>Name<th>Sum<th>${TOOL}<tbody>${body}`));
    await click(boxOf(3));
    expectSelected(['3']);
  });

  it('leaves out the boxes of a heading and of a row of details that have other jobs', async () => {
    const heading = '<tr><th><input type="checkbox"><th>Group';
    const detail = `<tr data-detail><td colspan="2">${box('yes', 'name="gift"')}`;
    await open(page({ body: rowsOf(2) + detail + heading.replace('<tr', '<tr data-pinned') }));
    await use('checkbox');
    expectSelected(['1', '2']);
    expect([$$('tbody :checked').length, messages]).to.eql([2, []]);
  });
});

describe("a field with the selection's name", () => {
  for (const control of [
    '<input name="id">',
    '<select name="id"><option>1</option><option>2</option></select>',
    box(1, 'name="id" class="filter"'),
  ]) {
    it(`is left out of the form where it is a filter: ${control}`, async () => {
      await visit('', page().replace('<x-filter>', `<x-filter>${control}`));
      $('x-table').rows = people(3);
      await go({ filters: { id: ['1'] } });
      expectSelected([]);
      await click(boxes()[0]);
      expectSelected(['1']);
    });
  }

  it('stays where it is no filter, and the console says so', async () => {
    await sources.markup(people(3));
    $('form').insertAdjacentHTML('afterbegin', '<input type="hidden" name="id" value="x">');
    expect(submitted()).to.eql(['x']);
    expect(messages.join()).to.include('Another field is named "id"');
  });
});
