// A guess about a part of a cell hides no word from a search, and gives no row another's.
import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, column, settle, visit } from '../../support/harness.js';
import { EXPORT, exported } from '../tools/export-support.js';
import { grid, list, mount, navigate, tr } from './support.js';

const FILTER =
  '<x-filter><input name="q"><select name="state"></select><select name="tags"></select></x-filter>';
const ids = () => column().map(Number);
const table = (cells, attributes) =>
  list(FILTER + EXPORT + grid('Id|State|Paid', ...cells.map((cell, id) => `${id}|${cell}|`)), attributes);
const states = async () => (await exported()).slice(1).map((line) => line.split(',')[1]);

describe('each row has its own word, under a style that depends on', () => {
  const WORDS = '<span class="y">Paid</span><span class="n">Due</span>';
  const PAID = [true, false, false, true, false, true];
  const by = (paid, due) => `${paid} .n, ${due} .y { display: none }`;
  const onRow = (attribute) => (isPaid, id) => `<tr ${attribute(isPaid, id)}><td>${id}<td>${WORDS}</tr>`;
  const inCell = (draw) => (isPaid, id) => `<tr><td>${id}<td>${draw(isPaid)}</tr>`;
  const paidRow = onRow((isPaid) => `data-paid="${isPaid}"`);

  // prettier-ignore
  const CASES = {
    "the row's attribute": [by('[data-paid=true]', '[data-paid=false]'), paidRow],
    'a class with a number': [by('.s10', '.s20'), onRow((isPaid) => `class="s${isPaid ? 10 : 20}"`)],
    "the row's id": [by(':is(#r0, #r3, #r5)', ':is(#r1, #r2, #r4)'), onRow((_, id) => `id="r${id}"`)],
    "the cell's attribute": [by('[title=a]', '[title=b]'), (isPaid, id) => `<tr><td>${id}<td title="${isPaid ? 'a' : 'b'}">${WORDS}</tr>`],
    'a wrapper': [by('[lang=fr]', '[lang=de]'), inCell((isPaid) => `<p lang="${isPaid ? 'fr' : 'de'}">${WORDS}</p>`)],
    'a tick': [':checked ~ .n, input:not(:checked) ~ .y { display: none }', inCell((isPaid) => `<input type="checkbox" ${isPaid ? 'checked' : ''}>${WORDS}`)],
    'another cell': [by('tr:has(i)', 'tr:not(:has(i))'), (isPaid, id) => `<tr><td>${id}${isPaid ? '<i></i>' : ''}<td>${WORDS}</tr>`],
    'a nested rule': ['@media all { tr { &[title=true] { .n { display: none } } &[title=false] .y { display: none } } }', onRow((isPaid) => `title="${isPaid}"`)],
    'a custom property': ['[data-paid=true] { --n: none } [data-paid=false] { --y: none } .n { display: var(--n) } .y { display: var(--y) }', paidRow],
    'an escaped class': [by('.md\\:a', '.\\32 b').replace('.n', '.n:not(.a\\,b)'), onRow((isPaid) => `class="${isPaid ? 'md:a' : '2b'}"`)],
  };

  async function expectOwnWords() {
    expect(await states(), 'exported').to.eql(PAID.map((isPaid) => (isPaid ? 'Paid' : 'Due')));
    await navigate({ sort: [{ field: 'state', direction: 'desc' }], pageSize: 3 });
    expect(ids(), 'sorted').to.eql([0, 3, 5]);
    await navigate({ search: 'due' });
    expect(ids(), 'searched').to.eql([1, 2, 4]);
    await navigate({ search: '', filters: { state: ['Due'] } });
    expect(ids(), 'filtered').to.eql([1, 2, 4]);
  }

  for (const [name, [css, draw]] of Object.entries(CASES)) {
    it(name, async () => {
      const markup = list(FILTER + EXPORT + grid('Id|State', ...PAID.map(draw)), 'page-size="3"');
      await visit('', `<style>${css}</style>${markup}`);
      await expectOwnWords();
    });
  }

  it('one of three states, under a header that names the first', async () => {
    const words = ['Paid', 'Due', 'Late'].map((word) => `<span class="${word}">${word}</span>`).join('');
    const rows = ['Late', 'Paid', 'Due'].map((word, id) => `<tr title="${word}"><td>${id}<td>${words}</tr>`);
    const css =
      'td span { display: none } [title=Paid] .Paid, [title=Due] .Due, [title=Late] .Late { display: inline }';
    await visit('?sort=paid', `<style>${css}</style>${list(FILTER + EXPORT + grid('Id|Paid', ...rows))}`);
    expect(await states()).to.eql(['Due', 'Late', 'Paid']);
    await navigate({ search: 'paid' });
    expect(ids()).to.eql([1]);
  });

  it("the row's place", async () => {
    const css = by('tr:nth-child(odd)', 'tr:nth-child(even)');
    await visit('', `<style>${css}</style>${table([WORDS, WORDS, WORDS], 'page-size="1"')}`);
    expect(await states()).to.eql(['Paid', 'Due', 'Paid']);
  });

  for (const size of [1, 3]) {
    it(`a wrapper in a cell of data, with ${size} on the page`, async () => {
      const cells = {
        state: (it) => html`<p data-paid=${it}><span class="y">Paid</span><span class="n">Due</span></p>`,
      };
      const markup = list(FILTER + EXPORT + grid('Id|State'), `page-size="${size}"`);
      const rows = PAID.map((state, id) => ({ id, state }));
      await mount('', `<style>${by('[data-paid=true]', '[data-paid=false]')}</style>${markup}`, {
        rows,
        cells,
      });
      expect(await states()).to.eql(PAID.map((isPaid) => (isPaid ? 'Paid' : 'Due')));
      await navigate({ search: 'due' });
      expect(ids()).to.eql([1, 2, 4].slice(0, size));
    });
  }

  it('an attribute that a script changes', async () => {
    const css = by('[data-paid=true]', '[data-paid=false]');
    await visit('?q=due', `<style>${css}</style>${list(FILTER + grid('Id|State', ...PAID.map(paidRow)))}`);
    $('[data-paid=true]').dataset.paid = false;
    await settle();
    expect(ids()).to.eql([0, 1, 2, 4]);
  });

  it('a line through the first row', async () => {
    const rows = ['done', 'open', 'open'].map(
      (status, id) => `<tr data-status="${status}"><td>${id}<td><span>${'cab'[id]} milk</span> x</tr>`,
    );
    const style = '<style>[data-status=done] span { text-decoration: line-through }</style>';
    await visit('?q=milk&sort=state', style + list(FILTER + grid('Id|State', ...rows)));
    expect(ids()).to.eql([1, 2, 0]);
  });
});

describe('a search finds what is seen:', () => {
  const button = (text) => `<button>${text}</button>`;
  // prettier-ignore
  for (const [name, query, cells, found] of [
    ['a badge that names another column', 'paid', ['<span class="label">Paid</span>', '<span class="label">Open</span>'], [0]],
    ['that badge before a date', 'paid', ['<span class="label">Paid</span> 1 May', 'Open'], [0]],
    ['a badge that names its own column', 'state', ['<span class="label">State</span>', 'Federal'], [0]],
    ['the opening of most cells', 'error', ['<b>Error:</b> disk', '<b>Error:</b> net', 'fine'], [0, 1]],
    ['the opening of all but a blank', 'error', ['<b>Error:</b> disk', '<b>Error:</b> net', ''], [0, 1]],
    ['a name on two buttons', 'ann', [`${button('Ann')} x`, `${button('Ann')} y`, `${button('Bo')} z`], [0, 1]],
    ['a name on the only buttons', 'ann', [button('Ann'), button('Ann'), ''], [0, 1]],
    ['a name on one button', 'ann', [`${button('Ann')} x`, 'y'], [0]],
    ['a name that could be a command', 'copy', [button('Copy'), button('Heat')], [0]],
    ['such a name in most links', 'copy', ['<a>Copy</a>', '<a>Copy</a>', '<a>Heat</a>'], [0, 1]],
    ['a name beside a command', 'ann', [button('Ann') + button('Edit'), button('Bo') + button('Edit')], [0]],
    ['struck-out words', 'buy+milk', ['<s>Buy milk</s> <small>home</small>', 'Call Bo'], [0]],
    ['struck-out words before a date', 'milk', ['<s>Buy milk</s> 2 May', 'Call Bo'], [0]],
    ['a new price', '$4', ['$<del>5</del>4', '$7'], [0]],
    ['no number made of two', '54', ['<del>5</del>4', '54'], [1]],
    ['raised letters', '1st', ['1<sup>st</sup>', '1'], [0]],
    ['a nested table', 'inner', ['a<table><tr><td>inner</td></tr></table>', 'b'], [0]],
  ]) {
    it(name, async () => {
      await visit(`?q=${query}`, table(cells));
      const rows = $$('x-table > table > tbody > tr:not([data-x-hidden])');
      expect(rows.map((row) => Number(row.cells[0].textContent))).to.eql(found);
    });
  }

  it('and an export keeps it', async () => {
    const cells = [
      '<b>Error:</b> a',
      '<b>Error:</b> b',
      '<s>Buy</s> <small>home</small>',
      '<i class="label">Paid</i>',
    ];
    await visit('', table(cells.slice(0, 3)));
    expect(await states()).to.eql(['Error: a', 'Error: b', 'Buy home']);
    await visit('', table(cells.slice(2)));
    expect(await states()).to.eql(['Buy home', 'Paid']);
  });
});

describe('with guess="none"', () => {
  it('labels, buttons and struck-out text are text, and hidden words are not', async () => {
    const cells = ['<b>State:</b> <del>9</del> 1', '<i hidden>0</i><b>State:</b> 2 <button>Edit</button>'];
    await visit('?sort=state', table(cells, 'guess="none"'));
    expect(await states()).to.eql(['State: 2 Edit', 'State: 9 1']);
  });

  it("the author's marks count", async () => {
    await visit('?sort=state', table(['<i data-sort="2">a</i>', '<i data-sort="1">b</i>'], 'guess="none"'));
    expect(ids()).to.eql([1, 0]);
  });

  it('a button in a cell of data is found, until guesses are back', async () => {
    const cells = { state: (it) => html`${it} <button>Modifier</button>` };
    const rows = [0, 1].map((id) => ({ id, state: 'a' }));
    const element = await mount('?q=modi', list(FILTER + grid('Id|State'), 'guess="none"'), { rows, cells });
    expect(ids()).to.eql([0, 1]);
    element.removeAttribute('guess');
    await settle();
    expect(ids()).to.eql([]);
  });
});

describe('an item is found by', () => {
  const detail = (attributes) => `<tr data-detail ${attributes}><td colspan="2">ripe</td></tr>`;
  for (const [name, body, attributes] of [
    ['its open detail row', tr('0|a', '1|b', detail(''))],
    ['its closed detail row', tr('0|a', '1|b', detail('hidden'))],
    ['a detail row with no span', tr('0|a', '1|b', '<tr data-detail hidden><td>ripe</td></tr>')],
    ['a detail row in its body', `${tr('0|a')}<tbody>${tr('1|b', detail('hidden'))}`, 'group="tbody"'],
  ]) {
    it(name, async () => {
      await visit('?q=ripe', list(FILTER + grid('Id|State', body), attributes));
      expect(column()[0]).to.equal('1');
    });
  }

  const cards = (values) =>
    `<div>${values.map((it, id) => `<p data-tags='${it}' data-state='${it}'>${id}</p>`).join('')}</div>`;
  for (const [query, found] of [
    ['tags=hot', '0123'],
    ['state=hot', '0123'],
    ['tags=hot,+vegan', '0'],
    ['tags=200', ''],
  ]) {
    it(`one of the values in an attribute: ${query}`, async () => {
      const values = ['hot, vegan', 'mild,hot', 'a|hot', '["hot"]', 'hot dog', 'shot', '1,200'];
      await visit(`?${query}`, list(FILTER + cards(values), 'items="p"'));
      expect(
        $$('p:not([data-x-hidden])')
          .map((card) => card.textContent)
          .join(''),
      ).to.equal(found);
    });
  }

  it('the values that a plural name lists', async () => {
    await visit('', list(cards(['hot, vegan']), 'items="p"'));
    const read = (field) => $('x-table').readValues($('p'), field);
    expect([read('tags'), read('state')]).to.eql([['hot', 'vegan'], ['hot, vegan']]);
  });
});
