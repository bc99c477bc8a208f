import { expect } from '@open-wc/testing';
import { $, $$, click, isShown, part, settle, until, visit } from '../../support/harness.js';
import { press } from '../../support/input.js';
import { goTo, grid, list, loaded, mockServer, mount, navigate, sortBy, span, thead } from './support.js';

const sheet = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/dist/x-pager.css' });
before(() => new Promise((done) => document.head.append(Object.assign(sheet, { onload: done }))));
after(() => sheet.remove());
afterEach(() => scrollTo(0, 0));

const box = (element) => element.getBoundingClientRect();
const within = (width, markup, more = '') =>
  `<div id="box" style="width:${width}px;font:14px sans-serif" ${more}>${markup}</div>`;
const widths = () => $$('thead th').map((header) => Math.round(box(header).width));
const shownCells = () => $$('tbody td').filter(isShown);

function textBoxes(cell) {
  const range = document.createRange();
  range.selectNodeContents(cell);
  return [...range.getClientRects()];
}
const wrapped = () =>
  shownCells()
    .filter((cell) => new Set(textBoxes(cell).map(({ top }) => top)).size > 1)
    .map((cell) => cell.textContent);
const isFlushRight = (cell) => box(cell).right - textBoxes(cell).at(-1).right < 12;

const STAFF = span(1, 40).map((at) => ({
  name: `Person ${at}`,
  position: at === '33' ? 'Chief Executive Officer (CEO)' : 'Accountant',
  age: 20 + Number(at),
  salary: `$${(at * 9000).toLocaleString('en')}`,
}));
const HEAD = 'Name|Position|Age|Salary';
const staff = grid(HEAD, ...STAFF.map((row) => Object.values(row).join('|')));
const noRows = `<table>${thead(HEAD)}</table>`;

const wide = (count, rows = 3) =>
  grid(
    span(1, count)
      .map((at) => `Column ${at}`)
      .join('|'),
    ...span(1, rows).map((row) =>
      span(1, count)
        .map(() => `New York ${row}`)
        .join('|'),
    ),
  );

describe('the columns under x-pager.css', () => {
  for (const [name, open] of Object.entries({
    markup: () => visit('', within(600, list(staff))),
    'markup in an inline wrapper': () => visit('', within(600, list(`<my-frame>${staff}</my-frame>`))),
    'an array': () => mount('', within(600, list(noRows)), { rows: STAFF }),
  })) {
    it(`take the room that the whole list needs, and hold it: ${name}`, async () => {
      await open();
      const first = widths();
      expect(first[1]).to.be.above(1.5 * first[2]);
      for (const move of [() => goTo(4), () => sortBy('salary'), () => navigate({ search: 'zzz' })]) {
        await move();
        expect([widths(), wrapped()]).to.eql([first, []]);
      }
      expect($$('tbody').length).to.equal(1);
    });

    it(`line up the numbers that were detected, with their headers: ${name}`, async () => {
      await open();
      await goTo(2);
      expect(shownCells().slice(0, 4).map(isFlushRight)).to.eql([false, false, true, true]);
      const header = $('th:last-child x-sortable-th');
      expect(textBoxes(header).at(-1).right).to.be.closeTo(textBoxes(shownCells()[3])[0].right, 1);
    });
  }

  it("hold their widths over a server's pages", async () => {
    const fetcher = mockServer(({ page }) => ({ rows: STAFF.slice(page * 10 - 10, page * 10), total: 40 }));
    await mount('', within(600, list(noRows, 'server src="/staff"')), { fetcher });
    const first = widths();
    await goTo(4);
    await loaded();
    expect([widths(), isFlushRight(shownCells()[3])]).to.eql([first, true]);
  });

  it('ask a function in cells for no more rows of a long list than of a short one', async () => {
    const counts = [];
    for (const length of [1000, 100_000]) {
      let calls = 0;
      const rows = Array.from({ length }, (_, at) => ({ name: `Person ${at}` }));
      await mount('', within(600, list(noRows)), { rows, cells: { name: (name) => (calls++, name) } });
      counts.push(calls);
    }
    expect(counts[1]).to.equal(counts[0]).and.be.within(11, 500);
  });

  it('line up digits on the right in a right-to-left page, and a total beside a span', async () => {
    const total = '<tfoot><tr><th colspan="3">Total</th><td>$9</td></tr></tfoot></table>';
    for (const dir of ['rtl', 'ltr']) {
      await visit('', within(600, list(staff.replace('</table>', total)), `dir="${dir}"`));
      expect([shownCells()[3], $('tfoot td')].map(isFlushRight)).to.eql([true, true]);
    }
  });

  it("give way to the author's widths and alignment", async () => {
    const rules = '<style>.name { width: 230px } td:last-child { text-align: left }</style>';
    const markup = staff
      .replace('<th>Name', '<th class="name">Name')
      .replace('<td>21', '<td align="left">21');
    await visit('', rules + within(700, list(markup)));
    expect(widths()[0]).to.be.closeTo(230, 2);
    expect(shownCells().slice(2, 4).map(isFlushRight)).to.eql([false, false]);
  });

  it('wrap a long text before any short one, and break no word', async () => {
    const long =
      'A note that goes on for much longer than a line of this table has room for, and then some more.';
    await visit('', within(500, list(grid('City|Day|Note', `New York|3 Feb 2021|${long}`))));
    expect(wrapped()).to.eql([long]);
    await visit('', within(200, list(grid('City|Country|People', 'Guangzhou|Liechtenstein|11,071,424'))));
    expect([wrapped(), $('#box').scrollWidth]).to.eql([[], 200]);
  });

  it('mark the sorted column and a selected row', async () => {
    await import('/dist/tools.js');
    const head =
      '<table><thead><tr><th data-field="age"><x-selection name="id"></x-selection><th>Name<th>Age</table>';
    await mount('?sort=name', within(600, list(head)), { rows: STAFF });
    await click($('tbody input'));
    const paint = (cell) => getComputedStyle(cell).backgroundColor + getComputedStyle(cell).backgroundImage;
    const [, , ticked, , sorted, plain] = shownCells().map(paint);
    expect(new Set([ticked, sorted, plain]).size).to.equal(3);
  });
});

describe('a wide table under x-pager.css', () => {
  it('scrolls in its own box with nothing wrapped, shows on which sides it can, and takes the keyboard', async () => {
    await visit('', within(600, list(wide(17))));
    const table = $('table');
    expect([$('#box').scrollWidth, wrapped(), table.dataset.xWide]).to.eql([600, [], 'right']);
    expect(getComputedStyle(table).boxShadow).to.contain('inset');
    table.focus();
    await press('ArrowRight');
    await until(() => table.dataset.xWide === 'left right');
    table.scrollLeft = 9999;
    await until(() => table.dataset.xWide === 'left');
  });

  it('follows its room, and keeps its place when the rows are replaced', async () => {
    await mount('', within(200, list(`<table>${thead(`${HEAD}|Other`)}</table>`)), { rows: STAFF });
    $('table').scrollLeft = 50;
    $('x-table').rows = [...STAFF];
    await loaded();
    expect($('table').scrollLeft).to.equal(50);
    $('#box').style.width = '700px';
    await until(() => !$('table').matches('[data-x-wide], [tabindex]'));
    expect([Math.round(box($('table')).width), wrapped()]).to.eql([700, []]);
  });

  it("keeps its place and its widths when a server's HTML is swapped in", async () => {
    const drawn = (text) =>
      list(wide(17).replaceAll('New York', text), 'server id="list" total="99" navigation="push"').replace(
        'sortable',
        '',
      );
    const fetcher = mockServer(() => new Response(`<!doctype html>${drawn('Rome')}`));
    await mount('', within(600, drawn('New York')), { fetcher });
    const first = widths();
    $('table').scrollLeft = 300;
    await goTo(2);
    await loaded();
    expect([$('td').textContent, $('table').scrollLeft, widths()]).to.eql(['Rome 1', 300, first]);
  });

  it('shows the bar of a selection under its rows', async () => {
    await import('/dist/tools.js');
    const head = `<thead><tr><th data-field="age"><x-selection name="id"></x-selection><th>Name<th>Position<th>Age<th>Salary`;
    await mount('', within(300, list(`<table>${head}</table>`, 'sticky page-size="3"')), { rows: STAFF });
    await click($('tbody input'));
    await settle();
    const { x, y, width, height, top } = box(part($('x-selection'), 'bar'));
    expect(top).to.be.at.least(box($('tbody')).bottom);
    expect(document.elementFromPoint(x + width / 2, y + height / 2).localName).to.equal('x-selection');
  });

  it('keeps a sticky header in view', async () => {
    await visit('', within(600, list(wide(17, 80), 'sticky page-size="80"')));
    await settle();
    $$('tbody tr')[50].scrollIntoView({ block: 'center' });
    await until(() => Math.abs(box($('thead')).top - Math.max(0, box($('table')).top)) < 2);
    expect(box($('tbody tr')).bottom).to.be.below(box($('thead')).top);
  });
});

describe('a phone under x-pager.css', () => {
  it('has a sort bar of one line, and three cards of six values in 480 pixels', async () => {
    await visit('', within(320, list(wide(6), 'stack sticky')));
    expect(new Set($$('th').map((header) => box(header).top)).size).to.equal(1);
    expect([$('#box').scrollWidth, $('table').hasAttribute('data-x-wide')]).to.eql([320, false]);
    expect(box($('tbody')).height).to.be.below(480);
  });
});

describe('the controls under x-pager.css', () => {
  it('have one height and one baseline', async () => {
    const controls = `<label><span>Find</span> <input name="q" size="5"></label>
      <select name="age" aria-label="Age"><option value="">All</select>
      <label><input type="checkbox" name="name" value="x"> <span>Mine</span></label><button type="reset">Clear</button>`;
    await visit('', within(700, list(`<x-filter>${controls}</x-filter>${staff}`)));
    const [find, mine] = $$('x-filter span').map((words) => box(words).bottom);
    expect(mine).to.be.closeTo(find, 1);
    const boxes = [$('[name=q]'), $('select'), $('button'), part($('x-pager'), 'next')].map(box);
    for (const { height } of boxes) expect(height).to.be.closeTo(boxes[0].height, 1);
    for (const { top } of boxes.slice(0, 3)) expect(top).to.be.closeTo(boxes[0].top, 1.5);
  });
});

describe('a table without x-pager.css', () => {
  it('is neither measured nor marked', async () => {
    sheet.disabled = true;
    await visit('?sort=age', within(200, list(staff)));
    expect($('table [style], [data-x-column], [data-x-wide]')).to.equal(null);
  });
});
