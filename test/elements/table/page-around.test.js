import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, column, isShown, messages, settle, until, visit } from '../../support/harness.js';
import { focused, press, realClick, type as typeKeys } from '../../support/input.js';
import { goTo, grid, list, loaded, mount, navigate, pageOf, records, sortBy, span } from './support.js';
import { step, summary, type } from './support.js';

const numbered = (count, cell = () => '') =>
  grid('N|More', ...span(1, count).map((n) => `<tr id="r${n}"><td>${n}<td>${cell(Number(n))}</tr>`));

describe('showRow', () => {
  it('goes to the page of a row of markup, or of any element in it, in the present order', async () => {
    await visit('?sort=-n', list(numbered(45)));
    expect([await $('x-table').showRow($('#r23')), location.search]).to.eql([true, '?sort=-n&page=3']);
    expect([await $('x-table').showRow($('#r1 td')), column()]).to.eql([true, span(1, 5).reverse()]);
  });

  it('waits for rows that were just given', async () => {
    const table = await mount('', list(grid('Id')), {});
    table.rows = records(0, 45);
    expect([await table.showRow(table.rows[30]), column()]).to.eql([true, span(31, 40)]);
  });

  it('finds a row that was just added', async () => {
    await visit('', list(numbered(20)));
    const row = $('tbody').insertRow();
    row.insertCell().append('21');
    expect([await $('x-table').showRow(row), column()]).to.eql([true, ['21']]);
  });

  it('is false for a row that is filtered out or unknown, and changes nothing', async () => {
    await visit('?q=1', list(numbered(45)));
    const shown = [$('#r23'), document.body, null].map((row) => $('x-table').showRow(row));
    expect([await Promise.all(shown), location.search]).to.eql([[false, false, false], '?q=1']);
  });

  it("knows only the rows on screen of a server's list", async () => {
    const all = records(0, 45);
    const load = async ({ page }) => ({ rows: all.slice(page * 10 - 10, page * 10), total: 45 });
    const table = await mount('', list(grid('Id')), { load });
    expect([await table.showRow(all[3]), await table.showRow(all[30])]).to.eql([true, false]);
  });
});

describe('a field that is not valid, off the page', () => {
  const form = (inside) => `<form>${list(inside)}<button>Save</button></form>`;
  const withField = (field) => form(numbered(25, (n) => (n === 13 ? field : '')));
  const reaches = async (selector, query) => {
    await until(() => location.search === query && focused() === $(selector), 'the field');
    await settle();
    expect([isShown($(selector)), column().length]).to.eql([true, 10]);
  };

  for (const field of [
    '<input required>',
    '<select required><option></select>',
    '<input type=email value=x>',
  ]) {
    it(`gets the focus on Save: ${field}`, async () => {
      await visit('', withField(field));
      await realClick($('button'));
      await reaches('#r13 td > *', '?page=2');
    });
  }

  it('clears the search that hides it', async () => {
    await visit('?q=2', withField('<input required>'));
    await realClick($('button'));
    await reaches('input', '?page=2');
  });

  it('is reached in a row of data that the reader emptied', async () => {
    const cells = { more: (_, { id }) => html`<input required name="n${id}" value="x" />` };
    await mount('?page=2', form(grid('Id|More')), { rows: records(0, 25), cells });
    type($('[name=n13]'), '');
    await goTo(3);
    await realClick($('form > button'));
    await reaches('[name=n13]', '?page=2');
  });

  it("gets a message where its row is on a server's other page", async () => {
    const cells = { more: (_, { id }) => html`<input required name="n${id}" value="x" />` };
    await mount('', form(grid('Id|More')), {
      load: async ({ page }) => ({ rows: pageOf(page, 10), total: 45 }),
      cells,
    });
    type($('[name=n3]'), '');
    await navigate({ page: 2 });
    await realClick($('form > button'));
    await until(() => messages.length > 0);
    expect(messages.join()).to.match(/"n3" is not valid/);
  });

  it('waits for one on the page', async () => {
    await visit('', form(numbered(25, (n) => (n % 10 === 3 ? '<input required>' : ''))));
    await realClick($('button'));
    await reaches('#r3 input', '');
  });

  it('turns no page for checkValidity', async () => {
    await visit('', withField('<input required>'));
    $('form').checkValidity();
    await settle();
    expect([location.search, column()]).to.eql(['', span(1, 10)]);
  });
});

describe('the row that the reader types in', () => {
  const open = async (onInput) => {
    const inputs = numbered(12, (n) => `<input value="${n * 10}"><button type="button">Save</button>`);
    await visit('?sort=more', `${list(inputs)}<input id="outside">`);
    $('tbody').addEventListener('input', ({ target }) => onInput(target, target.closest('tr')));
    $('#r2 input').focus();
    $('#r2 input').select();
    await typeKeys('955');
  };

  for (const [what, onInput] of [
    ['adds a class', (input, row) => row.classList.add(`typed-${input.value}`)],
    ['sets its sort value', (input) => (input.parentElement.dataset.sort = input.value)],
    ['sets aria-invalid', (input) => (input.ariaInvalid = String(input.value.length < 3))],
    ['adds a hint', (input) => input.after(document.createElement('small'))],
  ]) {
    it(`stays while a script ${what}, and moves once it is left`, async () => {
      await open(onInput);
      expect([column(), $('#r2 input').value, focused() === $('#r2 input')]).to.eql([
        span(1, 10),
        '955',
        true,
      ]);
      $('#outside').focus();
      await until(() => column()[1] === '3');
      expect(column()).to.eql(['1', ...span(3, 11)]);
    });
  }

  it('stays while its own button has the focus', async () => {
    await open((input, row) => row.classList.add('dirty'));
    await press('Tab');
    await new Promise((done) => setTimeout(done, 100));
    expect(column()).to.eql(span(1, 10));
  });

  it('is sorted by what was typed when the reader asks', async () => {
    await open((input, row) => row.classList.add('dirty'));
    await sortBy('more');
    expect(column()[0]).to.equal('2');
  });

  it('is followed to its page when a script adds rows', async () => {
    await open(() => ($('tbody').insertRow().innerHTML = '<td>new<td><input value="1">'));
    expect([$('#r2 input').value, focused() === $('#r2 input'), summary()]).to.eql([
      '955',
      true,
      '11–15 of 15',
    ]);
  });
});

describe('a link to a row', () => {
  for (const [hash, cell] of [
    ['#r23', ''],
    ['#note', '<b id="note">x</b>'],
    ['#old', '<a name="old">x</a>'],
    ['#caf%C3%A9', '<b id="café">x</b>'],
  ]) {
    it(`opens on its page: ${hash}`, async () => {
      await visit(hash, list(numbered(45, (n) => (n === 23 ? cell : ''))));
      expect([column(), location.search + location.hash]).to.eql([span(21, 30), `?page=3${hash}`]);
    });
  }

  it('is scrolled to', async () => {
    await visit(
      '#r23',
      `<div style="height:200vh"></div>${list(numbered(45))}<div style="height:200vh"></div>`,
    );
    expect($('#r23').getBoundingClientRect().top).to.be.closeTo(0, 2);
  });

  it('leaves a page that the URL names', async () => {
    await visit('?page=2#r23', list(numbered(45)));
    expect(column()).to.eql(span(11, 20));
  });
});

describe('a box that scrolls the rows', () => {
  const box = (inside) => `<div id="box" style="height:60px;overflow:auto">${inside}</div>`;
  const cards = span(1, 45)
    .map((n) => `<p class="card">${n}</p>`)
    .join('');

  for (const [what, markup, act] of [
    ['Next', list(box(numbered(45))), () => step('next')],
    ['a sort', list(box(numbered(45))), () => navigate({ sort: [{ field: 'n', direction: 'desc' }] })],
    ['a search', list(box(numbered(45))), () => navigate({ search: '1' })],
    ['a page of cards', list(box(cards), 'items=".card"'), () => step('next')],
  ]) {
    it(`is at its top after ${what}`, async () => {
      await visit('', markup);
      $('#box').scrollTop = 100;
      await act();
      expect($('#box').scrollTop).to.equal(0);
    });
  }

  it('stays where it is after an edit', async () => {
    await visit('', list(box(numbered(45))));
    $('#box').scrollTop = 100;
    $('#r3 td').append('0');
    await loaded();
    expect($('#box').scrollTop).to.equal(100);
  });
});

describe('printing an array', () => {
  function onPaper(look) {
    dispatchEvent(new Event('beforeprint'));
    const seen = look();
    dispatchEvent(new Event('afterprint'));
    return seen;
  }

  it('shows every matching row in order, and then the page again with its ticks', async () => {
    const cells = { pick: () => html`<input type="checkbox" />` };
    await mount('?q=1&sort=-id&page=2', list(grid('Id|Pick'), 'page-size="2"'), {
      rows: records(0, 13),
      cells,
    });
    await click($('input'));
    expect(onPaper(column)).to.eql(['13', '12', '11', '10', '1']);
    expect([column(), $$('input').map((it) => it.checked)]).to.eql([
      ['11', '10'],
      [true, false],
    ]);
  });

  it('stops at 10,000 rows, and says so on the paper', async () => {
    await mount('', list(grid('Id')), { rows: records(0, 10_050, 10_050) });
    expect(onPaper(() => [$$('tbody tr').length, $('p').textContent])).to.eql([10_000, '1–10,000 of 10,050']);
    expect([$$('tbody tr').length, $('p')]).to.eql([10, null]);
  });
});
