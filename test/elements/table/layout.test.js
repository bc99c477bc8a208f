import { expect } from '@open-wc/testing';
import { $, $$, column, isShown, listen, part, settle, until, visit } from '../../support/harness.js';
import { press } from '../../support/input.js';
import { goTo, grid, list, loaded, mount, navigate, sortBy, span, thead, tr } from './support.js';

const sheet = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/dist/table.css' });
before(() => new Promise((done) => document.head.append(Object.assign(sheet, { onload: done }))));
after(() => sheet.remove());

const box = (element) => element.getBoundingClientRect();
const within = (style, markup) => `<div id="box" style="${style}">${markup}</div>`;
const narrow = (table, attributes = '') => within('width:320px', list(table, `stack ${attributes}`));
const people = grid('Name|Age', ...span(1, 25).map((at) => `Person ${at}|${100 - at}`));
const isCard = (row = $('tbody tr')) => box(row.cells[1]).top >= box(row.cells[0]).bottom - 1;

/** What is drawn before each cell of a row. Firefox leaves `attr()` as it is. */
const labels = (row) =>
  [...row.cells].map((cell) => {
    const { content } = getComputedStyle(cell, '::before');
    return content.startsWith('attr(') ? cell.dataset.xLabel : (/^"(.*?)"/.exec(content)?.[1] ?? '');
  });

describe('stack', () => {
  it('makes labelled cards in a narrow container, and a table in a wide one', async () => {
    await visit('', narrow(people));
    expect(isCard()).to.equal(true);
    expect(labels($('tbody tr'))).to.eql(['Name', 'Age']);
    expect($('#box').scrollWidth).to.equal(320);
    $('#box').style.width = '700px';
    expect(isCard()).to.equal(false);
    expect(labels($('tbody tr'))).to.eql(['', '']);
  });

  it('follows its property, and leaves nothing behind', async () => {
    await visit('', within('width:320px', list(people, 'stack="false"')));
    const before = $('table').outerHTML;
    expect(isCard()).to.equal(false);
    $('x-table').stack = true;
    await settle();
    expect(isCard()).to.equal(true);
    $('x-table').stack = false;
    await settle();
    expect($('table').outerHTML).to.equal(before);
  });

  it('labels only the rows on screen, which is no edit and no text', async () => {
    await visit('', narrow(people));
    const { rowsVersion } = $('x-table');
    const loads = listen($('x-table'), 'rows-load');
    await goTo(3);
    expect(column()).to.eql(span(21, 25).map((at) => `Person ${at}`));
    expect($$('tbody [data-x-label]')).to.have.length(10);
    expect([loads.length, $('x-table').rowsVersion]).to.eql([1, rowsVersion]);
    await navigate({ search: 'age' });
    expect(column()).to.eql([]);
  });

  it('labels rows of data, and those that a script adds', async () => {
    await mount('', narrow(''), { rows: [{ city: 'Oslo', people: null }] });
    expect(labels($('tbody tr'))).to.eql(['city', 'people']);
    await visit('', narrow(grid('A|B', '1|2', '3|4')));
    $('tbody').insertAdjacentHTML('beforeend', tr('5|6'));
    await settle();
    expect(labels($$('tbody tr')[2])).to.eql(['A', 'B']);
  });

  it("labels a server's next page", async () => {
    const page = (row) => narrow(grid('A|B', row), 'id="t" server navigation="push" total="20"');
    const fetcher = async () => new Response(page('3|4'), { headers: { 'content-type': 'text/html' } });
    await mount('', page('1|2'), { fetcher });
    await goTo(2);
    await loaded();
    expect([column(), labels($('tbody tr')), isCard()]).to.eql([['3'], ['A', 'B'], true]);
  });

  it('goes by the columns that a cell covers', async () => {
    const head = `<thead><tr><th rowspan="2">Team<th colspan="2">Score<th rowspan="2" hidden>Id
      <tr><th>Home<th>Away <span aria-hidden="true">▲</span></thead>`;
    const body = `<tr><th rowspan="2">Ajax<td>1<td><td hidden>7<tr><td colspan="2">Off<td hidden>8
      <tr><td colspan="4">A note`;
    const foot = '<tfoot><tr><th>Total<td>1<td></td><td hidden></td></tfoot>';
    await visit('', narrow(`<table>${head}<tbody>${body}</tbody>${foot}</table>`));
    const shown = (row) => labels(row).filter((_, at) => isShown(row.cells[at]));
    expect($$('tbody tr, tfoot tr').map(shown)).to.eql([
      ['Team', 'Score Home', 'Score Away'],
      ['Score Home, Score Away'],
      [''],
      ['', 'Score Home', ''],
    ]);
  });

  it('leaves a table in a cell as it is', async () => {
    await visit('', narrow(grid('A|B', '1|<table id="inner"><tr><td>x<td>y</table>', '2|z')));
    expect(isCard($('#inner tr'))).to.equal(false);
  });

  it("keeps a table's roles, and the author's own", async () => {
    await visit('', narrow(grid('A|B', '<tr><th>1<td>2', '<tr><td role="rowheader">3<td>4')));
    const roles = $$('table, thead, tr, th, td').map((it) => it.getAttribute('role'));
    const row = 'row rowheader cell';
    expect(roles.join(' ')).to.equal(`table rowgroup row columnheader columnheader ${row} ${row}`);
    await expect($('x-table')).to.be.accessible();
  });

  it('keeps every sort link in sight, at a size for a finger', async () => {
    await visit('', narrow(grid('A|Placed|Product|City|Status|Amount', '2|b|c|d|e|f', '1|b|c|d|e|f')));
    for (const link of $$('x-sortable-th').map((it) => box(part(it, 'link')))) {
      expect(Math.min(link.width, link.height)).to.be.at.least(44);
      expect(link.right).to.be.at.most(box($('#box')).right);
    }
    await sortBy('a');
    expect(column()).to.eql(['1', '2']);
  });

  for (const style of ['display:flex', 'display:grid;place-items:start']) {
    it(`has the width that there is under ${style}`, async () => {
      await visit('', within('width:700px', `<div style="${style}">${list(people, 'stack')}</div>`));
      expect([box($('table')).width, isCard()]).to.eql([700, false]);
      $('#box').style.width = '300px';
      expect([box($('table')).width, isCard()]).to.eql([300, true]);
    });
  }

  for (const style of ['float:left', 'display:inline-block']) {
    it(`neither collapses nor overflows under ${style}`, async () => {
      await visit('', within('width:300px', `<div style="${style}">${list(people, 'stack')}</div>`));
      expect(box($('table')).width).to.be.within(256, 300);
    });
  }
});

describe('sticky', () => {
  const links = tr(...span(1, 60).map((at) => `<a href="#${at}" tabindex="0">${at}</a>|x`));
  const twoRows = `<thead><tr><th colspan="2">All<tr><th>A<th>B</thead>`;
  async function open(head, style = '') {
    const table = list(`<table>${head}${links}</table>`, 'sticky page-size="60"');
    await visit('', within(`height:300px;overflow:auto;${style}`, table));
    await settle();
    $('#box').scrollTop = 900;
  }

  for (const [what, head, selector] of [
    ['a header of two rows', twoRows, 'thead'],
    ['a header with no thead', '<tr><th>A<th>B', 'tr'],
  ]) {
    it(`keeps ${what} in view, under the site's bar`, async () => {
      await open(head, '--x-pager-sticky-top:30px');
      expect(box($(selector)).top - box($('#box')).top).to.be.closeTo(30, 1);
    });
  }

  it('keeps the header in view as the page scrolls, until it is turned off', async () => {
    await open(thead('A|B'), 'height:auto;overflow:visible');
    scrollTo(0, 600);
    expect(box($('thead')).top).to.be.closeTo(0, 1);
    $('x-table').sticky = false;
    await settle();
    expect(box($('thead')).top).to.be.below(-400);
    scrollTo(0, 0);
  });

  it('hides no row that is scrolled to or focused', async () => {
    await open(twoRows);
    const isClear = (element) => box(element).top >= box($('thead')).bottom - 1;
    $$('tbody tr')[20].scrollIntoView();
    expect(isClear($$('tbody tr')[20])).to.equal(true);
    $$('tbody a')[20].focus();
    await press('Shift+Tab');
    expect(document.activeElement.textContent).to.equal('20');
    await until(() => isClear(document.activeElement));
  });

  for (const [color, shade] of [
    ['#222', 255],
    ['#eee', 18],
  ]) {
    it(`is opaque and legible under text of ${color}`, async () => {
      await open(thead('A|B'), `color:${color}`);
      const canvas = document.createElement('canvas').getContext('2d');
      canvas.fillStyle = getComputedStyle($('thead')).backgroundColor;
      canvas.fillRect(0, 0, 1, 1);
      expect([...canvas.getImageData(0, 0, 1, 1).data]).to.eql([shade, shade, shade, 255]);
    });
  }
});
