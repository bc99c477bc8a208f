import { expect } from '@open-wc/testing';
import { $, $$, column, isShown, settle, until, visit } from '../../support/harness.js';
import { grid, list, mount, navigate, span, summary } from './support.js';

const STYLE = `<style>
  @keyframes glow { to { color: red } }
  .live { animation: glow 100s }
  .gone, .hide-late .late { display: none }
</style>`;
const ASCENDING = { sort: [{ field: 'n', direction: 'asc' }] };

/** Rows 10, 20, 30 and so on. Those after 80 have a class that no row of the first pages has. */
const tens = (count) => span(1, count).map((n) => n * 10);
const classOf = (n) => (n > 80 ? 'live late' : 'live');
const row = (n) => `<tr id="n${n}" class="${classOf(n)}"><td>${n}</td></tr>`;
const card = (n) => `<p id="n${n}" class="${classOf(n)}" data-n="${n}">${n}</p>`;

const kinds = {
  rows: {
    markup: list(grid('N', ...tens(12).map(row)), 'page-size="4"'),
    make: row,
    set: (node, n) => (node.cells[0].textContent = n),
  },
  cards: {
    markup: list(
      `<x-sortable-th field="n">N</x-sortable-th><div>${tens(12).map(card).join('')}</div>`,
      'items="p" page-size="4"',
    ),
    make: card,
    set: (node, n) => (node.textContent = node.dataset.n = n),
  },
};

const shown = () =>
  $$('.live')
    .filter(isShown)
    .map((node) => node.textContent)
    .join(' ');

/** Runs an edit, and gives the rows that were moved or had an attribute written. */
async function touchedBy(edit) {
  const touched = new Set();
  const observer = new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes) {
        if (node.matches?.('.live')) touched.add(node.id);
      }
    }
  });
  observer.observe($('x-table'), { subtree: true, childList: true, attributes: true });
  edit();
  await settle();
  observer.disconnect();
  return [...touched];
}

for (const [kind, { markup, make, set }] of Object.entries(kinds)) {
  describe(`among live ${kind}`, () => {
    const add = (where, id, n) => $(id).insertAdjacentHTML(where, make(n));
    // The URL, the edit, what then shows, and the rows that are edited or that enter or leave the page.
    const edits = {
      'a new value': ['', () => set($('#n20'), 99), '10 99 30 40', 'n20'],
      'a new value on another page': ['', () => set($('#n90'), 1), '10 20 30 40', 'n90'],
      'a new class': ['', () => $('#n20').classList.add('hot'), '10 20 30 40', 'n20'],
      'a new class on another page': ['', () => $('#n90').classList.add('hot'), '10 20 30 40', 'n90'],
      'a new attribute': ['', () => ($('#n20').title = 'Hot'), '10 20 30 40', 'n20'],
      'a class that hides': ['', () => $('#n20').classList.add('gone'), '10 30 40 50', 'n20 n50'],
      'an addition at the start': ['', () => add('beforebegin', '#n10', 5), '5 10 20 30', 'n5 n40'],
      'an addition in the middle': ['', () => add('afterend', '#n10', 5), '10 5 20 30', 'n5 n40'],
      'an addition at the end': ['', () => add('afterend', '#n120', 5), '10 20 30 40', 'n5'],
      'a removal': ['', () => $('#n10').remove(), '20 30 40 50', 'n50'],
      'a removal from an earlier page': ['?page=2', () => $('#n10').remove(), '60 70 80 90', 'n50 n90'],
      'a step down a sort': ['?sort=n', () => set($('#n20'), 35), '10 30 35 40', 'n20'],
      'a step up a sort': ['?sort=n', () => set($('#n30'), 15), '10 15 20 40', 'n30'],
      'a fall to the end of the page': ['?sort=n', () => set($('#n10'), 45), '20 30 40 45', 'n10'],
      'a fall off the page': ['?sort=-n', () => set($('#n120'), 1), '110 100 90 80', 'n120 n80'],
      'a rise onto the page': ['?sort=n', () => set($('#n90'), 15), '10 15 20 30', 'n90 n40'],
      'an addition under a sort': ['?sort=n', () => add('beforebegin', '#n10', 500), '10 20 30 40', 'n500'],
    };
    for (const [name, [url, edit, expected, concerned]] of Object.entries(edits)) {
      it(`${name} touches no other`, async () => {
        await visit(url, STYLE + markup);
        const others = $$('.live').filter((node) => isShown(node) && !concerned.split(' ').includes(node.id));
        const animations = new Map(others.map((node) => [node, node.getAnimations()[0]]));

        const touched = await touchedBy(edit);
        expect(shown()).to.equal(expected);
        expect(concerned.split(' ')).to.include.members(touched);
        for (const node of others.filter((it) => it.isConnected)) {
          expect(node.getAnimations()[0] === animations.get(node), node.id).to.equal(true);
        }
      });
    }

    it('a class that hides one on another page takes it out of the count, and back', async () => {
      await visit('', STYLE + markup);
      for (const total of [11, 12]) {
        $('#n90').classList.toggle('gone');
        await settle();
        expect([summary(), shown()]).to.eql([`1–4 of ${total}`, '10 20 30 40']);
      }
    });

    it('a class around them may hide those on another page', async () => {
      await visit('', STYLE + markup);
      $('#n10').parentElement.classList.add('hide-late');
      await settle();
      expect(summary()).to.equal('1–4 of 8');
    });
  });
}

describe('rows that a script keeps adding in one spot', () => {
  const spots = {
    'after the first': ['#n10', 'afterend', (added) => ['10', ...added.toReversed(), '20']],
    'before the last': ['#n20', 'beforebegin', (added) => ['10', ...added, '20']],
  };
  for (const [name, [id, where, order]] of Object.entries(spots)) {
    it(`touch no other ${name}, and keep their order in a copy`, async () => {
      await visit('', list(grid('N', row(10), row(20)), 'page-size="100"'));
      const added = span(101, 170);
      for (const n of added) {
        expect(await touchedBy(() => $(id).insertAdjacentHTML(where, row(n)))).to.eql([`n${n}`]);
      }
      await navigate(ASCENDING);
      $('x-table').replaceWith($('x-table').cloneNode(true));
      await settle();
      await navigate({ sort: [] });
      expect(column()).to.eql(order(added));
    });
  }
});

describe('rows that a class hides', () => {
  it('are told apart far down a long table', async () => {
    const rows = span(1, 200).map((n) => `<tr class="${n > 150 ? 'gone' : 'live'}"><td>${n}</td></tr>`);
    await visit('?sort=-n', STYLE + list(grid('N', ...rows), 'page-size="2"'));
    expect([summary(), column()]).to.eql(['1–2 of 150', ['150', '149']]);
  });
});

describe('the last card in a wrapper', () => {
  it('shows when the one before it is removed', async () => {
    await visit(
      '',
      list(`<div><div>${card(10)}</div><div>${card(20)}</div></div>`, 'items="p" page-size="1"'),
    );
    $('#n10').parentElement.remove();
    await settle();
    expect(shown()).to.equal('20');
  });
});

describe('a compare function that throws', () => {
  const numbers = span(1, 200).reverse();
  const markup = list(
    grid('<x-sortable-th field="n">N</x-sortable-th>', ...numbers.map(row)),
    'page-size="100"',
  );

  /** Its comparison fails once, at the given call. */
  function failingAt(call) {
    let calls = 0;
    return (table) => {
      table.querySelector('x-sortable-th').compare = (a, b) => {
        if (++calls === call) throw new Error('No order');
        return a - b;
      };
    };
  }

  it('at the start leaves every row as it was', async () => {
    const prepare = (table) => {
      table.querySelector('x-sortable-th').compare = () => {
        throw new Error('No order');
      };
    };
    const table = await mount('?sort=n', markup, {}, prepare);
    await until(() => table.error);
    expect(column()).to.eql(numbers);
  });

  it('in the middle of a sort leaves the page, and the same sort is then right', async () => {
    const table = await mount('', markup, {}, failingAt(150));
    await navigate(ASCENDING);
    expect([!!table.error, column()]).to.eql([true, numbers.slice(0, 100)]);
    await navigate({ page: 2 });
    expect(column()).to.eql(span(101, 200));
    await navigate({ page: 1 });
    expect(column()).to.eql(span(1, 100));
  });
});
