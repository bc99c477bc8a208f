import { expect } from '@open-wc/testing';
import { $, $$, click, column, listen, messages, part, settle, until, visit } from '../../support/harness.js';
import { focused, press, realClick } from '../../support/input.js';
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
  server,
  sources,
  submitted,
  text,
  ticks,
  use,
} from './selection-support.js';

const DESCENDING = [{ field: 'name', direction: 'desc' }];

for (const [source, open] of Object.entries(sources)) {
  describe(`<x-selection> over ${source}`, () => {
    beforeEach(() => open(people(12)));
    afterEach(() => expect(messages).to.eql([]));

    it('keeps ticks through paging, sorting and filtering, and counts those that are hidden', async () => {
      await click(boxes()[1]);
      await go({ page: 2 });
      expect(ticks()).to.equal('-----');
      await click(boxes()[1]);
      await go({ sort: DESCENDING });
      await go({ search: 'ann' });
      await until(() => text('count') === '2 selected, 1 hidden by the filter');
      expectSelected(['2', '7']);
      expect(ticks()).to.equal('--x--');
      await click($('x-filter [type=reset]'));
      await go({ search: '', sort: [] });
      expect([ticks(), text('count')]).to.eql(['-x---', '2 selected']);
    });

    it('ticks the page, then offers the matching rows', async () => {
      const header = part(selection(), 'checkbox');
      await click(boxes()[0]);
      expect([header.checked, header.indeterminate, text('all')]).to.eql([false, true, undefined]);
      await use('clear');
      await go({ search: 'bob' });
      await use('checkbox');
      expect([header.checked, header.indeterminate, text('all')]).to.eql([true, false, 'Select all 6']);
      await use('all');
      expectSelected(['2', '4', '6', '8', '10', '12']);
      expect(text('all')).to.equal(undefined);
      await use('checkbox');
      expectSelected(['12']);
    });

    it('ticks and unticks a range with Shift, in the order shown', async () => {
      await go({ sort: DESCENDING });
      await realClick(boxes()[3]);
      await realClick(boxes()[0], 'Shift');
      expectSelected(['12', '10', '8', '6']);
      await realClick(boxes()[1], 'Shift');
      expect(ticks()).to.equal('--xx-');
    });

    it('fires one event for each change, and none for no change', async () => {
      const changes = listen(document.body, 'selection-change');
      await use('checkbox');
      await go({ page: 2 });
      selection().values = [7, '7', '1'];
      selection().values = ['1', '7'];
      await rest();
      expect(ticks()).to.equal('-x---');
      selection().clear();
      selection().clear();
      await rest();
      expect(changes).to.eql([{ values: ids(1, 5) }, { values: ['7', '1'] }, { values: [] }]);
    });

    it('gives the selected rows in the present order, with those that a filter hides', async () => {
      selection().values = ['1', '2', '12'];
      await go({ sort: DESCENDING, search: 'ann' });
      const rows = await selection().selectedRows();
      expect(rows.map((row) => $('x-table').readCell(row, 'name').text)).to.eql(['Bob 12', 'Bob 2', 'Ann 1']);
    });

    it('names its checkboxes, passes axe, and is neither sorted nor searched by them', async () => {
      await use('checkbox');
      expect(boxes()[1].ariaLabel).to.equal('Select Bob 2');
      expect($$('x-sortable-th').length).to.equal(1);
      await expect($('form')).to.be.accessible();
      await until(() => document.querySelector('#x-pager-live').textContent.includes('5 selected'));
      await go({ search: 'select' });
      expect(ticks()).to.equal('');
    });

    it('works by keyboard, and keeps the focus when a button goes', async () => {
      const header = part(selection(), 'checkbox');
      header.focus();
      await press(' ');
      await press('Tab');
      await press('Enter');
      await rest();
      expectSelected(ids(1, 12));
      await press('Tab');
      await press('Enter');
      expectSelected([]);
      expect(focused() === header).to.equal(true);
    });

    it('is cleared by a reset of the form, unless that is cancelled', async () => {
      await use('checkbox');
      $('form').addEventListener('reset', (event) => event.preventDefault(), { once: true });
      $('form').reset();
      expect(submitted()).to.eql(ids(1, 5));
      $('form').reset();
      await rest();
      expectSelected([]);
      expect(ticks()).to.equal('-----');
    });
  });
}

describe('<x-selection> and the checkboxes of markup', () => {
  const open = (attributes, options) => {
    const body = people(attributes.length).map((row, at) => markupRow(row, attributes[at]));
    return visit('', page({ ...options, body: body.join('') }));
  };
  const each = (box) => ids(1, 7).map((id) => `${box} value="${id}"`);

  for (const [box, tool, expected] of [
    ['name="id"', 'name="id"', { id: ids(1, 7) }],
    ['', 'name="id"', { id: ids(1, 7) }],
    ['name="pick"', 'name="id"', { id: ids(1, 7), pick: ids(1, 7) }],
    ['name="pick"', '', { id: [], pick: ids(1, 7) }],
  ]) {
    it(`submits each value once, with boxes of [${box}] under a selection of [${tool}]`, async () => {
      await open(each(box), { tool });
      await use('checkbox');
      await use('all');
      for (const [name, values] of Object.entries(expected)) expect(submitted(name)).to.eql(values);
      selection().clear();
      expect([...new FormData($('form')).keys()]).not.to.include.oneOf(['id', 'pick']);
    });
  }

  it('ticks rows of one value together, and counts them once', async () => {
    await open(['a', 'b', 'a'].map((value) => `name="id" value="${value}"`));
    await click(boxes()[0]);
    expect(ticks()).to.equal('x-x');
    expectSelected(['a']);
  });

  it('leaves disabled boxes as they are, and out of the selection', async () => {
    await open(['value="1" disabled', 'value="2" disabled checked name="id"', ...each('').slice(2)]);
    await use('checkbox');
    expect([ticks(), text('all')]).to.eql(['-xxxx', 'Select all 5']);
    await use('all');
    expectSelected(ids(3, 7));
  });

  it("starts with the server's ticks on every page, and goes back to them on a reset", async () => {
    await open(each('name="id"').map((box, at) => (at % 6 ? box : `${box} checked`)));
    expectSelected(['1', '7']);
    await click(boxes()[0]);
    await click(boxes()[1]);
    $('tbody').insertAdjacentHTML('beforeend', markupRow({ name: 'New' }, 'value="8" checked'));
    await rest();
    expectSelected(['2', '7', '8']);
    $('form').reset();
    await rest();
    expectSelected(['1', '7', '8']);
    expect(ticks()).to.equal('x----');
  });

  it('refuses a box with no value, and says why', async () => {
    await open(['name="id"', 'name="id" value="2"']);
    await click(boxes()[0]);
    expect(ticks()).to.equal('--');
    await use('checkbox');
    expectSelected(['2']);
    expect(messages.join()).to.include('has no value');
  });

  it('says so where the rows have no boxes', async () => {
    await visit('', page({ body: '<tr><td><td>Ann<tr><td><td>Bob' }));
    expect(messages.join()).to.include('found no checkboxes');
  });

  it("takes only its own column's boxes, under a header of two rows", async () => {
    const row = (id) =>
      `<tr><td><input type="checkbox" value="no"><td>x<td><input type="checkbox" value="${id}">`;
    const head =
      '<tr><th rowspan="2">Done<th colspan="2">Order<tr><th>Name<th><x-selection name="id"></x-selection>';
    await visit('', `<form><x-table><table><thead>${head}<tbody>${row(1)}${row(2)}</table></x-table></form>`);
    await use('checkbox');
    expectSelected(['1', '2']);
  });

  it('selects cards from outside the table', async () => {
    const cards = ids(1, 3).map((id) => `<li><label><input type="checkbox" value="${id}">Card ${id}</label>`);
    await visit(
      '',
      `<form><x-selection for="t" name="id"></x-selection></form><x-table id="t" items="li"><ul>${cards.join('')}</ul></x-table>`,
    );
    await use('checkbox');
    expectSelected(ids(1, 3));
    expect($('li input').ariaLabel).to.equal(null);
  });

  it('follows new rows by their values, and does not have them read again for a page turn', async () => {
    await sources.markup(people(12));
    selection().values = ['2', '12'];
    $('tbody').innerHTML = people(11)
      .map((row) => markupRow(row))
      .join('');
    await rest();
    expectSelected(['2']);
    expect(ticks()).to.equal('-x---');
    const { rowsVersion } = $('x-table');
    await go({ page: 2 });
    expect($('x-table').rowsVersion).to.equal(rowsVersion);
  });
});

describe('<x-selection> and data', () => {
  it('keeps values that new rows have, and drops the others', async () => {
    await openData({ rows: people(12) });
    selection().values = ['2', '12', 'nobody'];
    await rest();
    expectSelected(['2', '12']);
    $('x-table').rows = people(11);
    await rest();
    expectSelected(['2']);
    $('x-table').rows = people(20);
    selection().values = ['20'];
    await rest();
    expectSelected(['20']);
  });

  it('holds values that were set before the rows came', async () => {
    await visit('', page());
    selection().values = ['3'];
    await rest();
    $('x-table').rows = people(4);
    await rest();
    expect(ticks()).to.equal('--x-');
  });

  it('disables a row with no value, and says why', async () => {
    await openData({ rows: [{ id: 0, name: 'Zero' }, { name: 'None' }, { id: '007', name: 'Bond' }] });
    await use('checkbox');
    expect(boxes()[1].disabled).to.equal(true);
    expectSelected(['0', '007']);
    expect(messages.join()).to.include('A row has no "id"');
  });

  it('takes its name for the field where the header has none, and that is not searched', async () => {
    await openData({ rows: [{ id: 77, name: 'Ann' }] }, { th: '', tool: 'name="id[]"' });
    await click(boxes()[0]);
    expect(submitted('id[]')).to.eql(['77']);
    await openData({ rows: [{ id: 77, name: 'Ann' }] });
    await go({ search: '77' });
    expect(column(1)).to.eql([]);
  });

  it('keeps the selection for values that are no array', async () => {
    await openData({ rows: people(3) });
    await click(boxes()[0]);
    selection().values = '23';
    expectSelected(['1']);
    expect(messages.join()).to.include('values must be an array');
  });

  it('ticks all the rows that "more" has added', async () => {
    await openData({ rows: people(12) }, { pager: 'mode="more"' });
    await click(boxes()[0]);
    await click(part($('x-pager'), 'more'));
    expect(ticks()).to.equal('x---------');
    await use('checkbox');
    expectSelected(ids(1, 10));
  });

  it('reads each row once to select all, and none off the page for a page turn', async () => {
    let reads = 0;
    const rows = people(3000).map(({ id, name }) => ({
      name,
      get id() {
        reads++;
        return id;
      },
    }));
    await openData({ rows });
    const nodes = $$('*').length;
    reads = 0;
    await use('checkbox');
    await use('all');
    expect(reads).to.be.within(3000, 3500);
    reads = 0;
    await go({ page: 2 });
    expect(reads).to.be.below(200);
    expect([submitted().length, $$('*').length]).to.eql([3000, nodes]);
  });

  it('leaves the form and the column when it is removed, and comes back with its values', async () => {
    await openData({ rows: people(3) });
    await click(boxes()[0]);
    const [tool, header] = [selection(), $('th')];
    tool.remove();
    await settle();
    expect([submitted(), ticks()]).to.eql([[], '']);
    header.append(tool);
    await rest();
    expectSelected(['1']);
    expect(ticks()).to.equal('x--');
  });
});

describe('<x-selection> and a server', () => {
  const huge = async ({ page, search }) => ({
    rows: people(page * 5).slice(-5),
    total: search ? 5000 : 200_000,
  });

  it('shows the refusal of too long a list, and still gives the rows that were ticked', async () => {
    await openData({ load: huge });
    await use('checkbox');
    await use('all');
    expect(text('error')).to.include('over 100000 rows');
    expectSelected(ids(1, 5));
    await go({ page: 2 });
    await click(boxes()[0]);
    expect(text('error')).to.equal(undefined);
    expect((await selection().selectedRows()).map(({ id }) => String(id))).to.eql(ids(1, 6));
  });

  it('says that rows may be hidden where there are too many matches to ask for', async () => {
    await openData({ load: huge });
    selection().values = ['99'];
    await go({ search: 'a' });
    expect(text('count')).to.equal('1 selected, some may be hidden by the filter');
  });

  it('offers the matching rows where there is no total', async () => {
    const load = server(people(7));
    await openData({ load: async (state) => ({ rows: (await load(state)).rows, hasNext: state.page < 2 }) });
    await use('checkbox');
    expect(text('all')).to.equal('Select all matching rows');
    await use('all');
    expectSelected(ids(1, 7));
  });

  for (const [what, act, left] of [
    ['the filter changes', () => go({ search: 'ann' }), ids(1, 5)],
    ['the selection is cleared', () => use('clear'), []],
  ]) {
    it(`drops a walk when ${what}`, async () => {
      const load = server(people(300));
      const gate = Promise.withResolvers();
      let walk;
      async function slow(state, { signal }) {
        if (state.page === 2 && !state.search) {
          walk = signal;
          await gate.promise;
        }
        return load(state);
      }
      await openData({ load: slow });
      await use('checkbox');
      await click(part(selection(), 'all'));
      await until(() => walk);
      await act();
      gate.resolve();
      await rest();
      expect([walk.aborted, text('error')]).to.eql([true, undefined]);
      expectSelected(left);
    });
  }
});

describe('<x-selection> and its form', () => {
  for (const method of ['submit', 'requestSubmit']) {
    it(`sends its values by ${method}(), beside other fields of its name`, async () => {
      await sources.markup(people(12));
      const form = $('form');
      form.insertAdjacentHTML(
        'afterbegin',
        '<input type="hidden" name="id" value="x"><iframe name="out"></iframe>',
      );
      Object.assign(form, { target: 'out', action: '/test/support/tools.js' });
      selection().values = ['1', '12'];
      let sent;
      form.addEventListener('formdata', ({ formData }) => (sent = formData.getAll('id')));
      form[method]();
      expect(sent).to.eql(['x', '1', '12']);
      await until(() => $('iframe').contentWindow.location.search.includes('id=x&id=1&id=12'));
    });
  }

  it('reaches a form outside its shadow root', async () => {
    await visit('', '<form><div></div></form>');
    const root = $('div').attachShadow({ mode: 'open' });
    root.innerHTML = page({
      body: people(3)
        .map((row) => markupRow(row))
        .join(''),
    }).replace(/<\/?form>/g, '');
    await settle();
    const changes = listen($('form'), 'selection-change');
    await click(root.querySelector('tbody input'));
    expect([submitted(), changes]).to.eql([['1'], [{ values: ['1'] }]]);
  });

  it('joins the form that it names', async () => {
    await sources.markup(people(3), { tool: 'name="ids" form="other"' });
    $('form').insertAdjacentHTML('afterend', '<form id="other"></form>');
    await click(boxes()[2]);
    expect(new FormData($('#other')).getAll('ids')).to.eql(['3']);
  });
});

describe("<x-selection>'s bar", () => {
  const rectOf = (element) => element.getBoundingClientRect();

  it('moves no row, widens no column and covers no pager, in a narrow box', async () => {
    await openData({ rows: people(12) });
    $('form').style.cssText = 'width:300px;overflow:auto';
    const layout = () => JSON.stringify($$('th,td').map(rectOf));
    const before = layout();
    await use('checkbox');
    const bar = rectOf(part(selection(), 'bar'));
    expect(layout()).to.equal(before);
    expect($('form').scrollWidth).to.equal(300);
    expect(bar.left).to.be.at.least(rectOf($('form')).left);
    expect(bar.right).to.be.at.most(rectOf($('form')).right);
    expect(bar.top).to.be.at.least(rectOf($('table')).bottom);
    expect(bar.bottom).to.be.at.most(rectOf($('x-pager')).top);
  });

  it('stays in the window while the table goes on below', async () => {
    await openData({ rows: people(300), pageSize: 200 });
    await use('checkbox');
    scrollTo(0, 700);
    await settle();
    const { top, bottom } = rectOf(part(selection(), 'bar'));
    expect([top > 0, bottom < innerHeight]).to.eql([true, true]);
    await realClick(part(selection(), 'all'));
    expect(text('count')).to.equal('300 selected');
    scrollTo(0, 0);
  });
});
