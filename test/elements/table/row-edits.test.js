// An edit within a row has only that row read again, and shows what a fresh reading would.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { $, $$, column, isShown, settle, visit } from '../../support/harness.js';

const HEAD = '<thead><tr><th>Name</th><th>Amount</th><th>Status</th></tr></thead>';
const rowOf = (cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const tableOf = (body, attributes = '') =>
  `<x-table sortable page-size="5" filter-fields="status amount_min" ${attributes}>
    <table>${HEAD}<tbody>${body}</tbody><tfoot><tr><td>Sum</td></tr></tfoot></table><x-pager summary></x-pager>
  </x-table>`;
const STYLE = '<style>.gone { display: none }</style>';

const manyRows = (count) =>
  Array.from({ length: count }, (_, at) => rowOf([`Name ${at}`, at, at % 2 ? 'open' : 'done'])).join('');

/** The rows whose text was asked for while something ran. */
async function rowsReadBy(edit) {
  const original = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
  const read = new Set();
  Object.defineProperty(Node.prototype, 'textContent', {
    ...original,
    get() {
      read.add(this.closest?.('tbody tr'));
      return original.get.call(this);
    },
  });
  try {
    edit();
    await settle();
  } finally {
    Object.defineProperty(Node.prototype, 'textContent', original);
  }
  return read.size;
}

describe('an edit within a row', () => {
  const edits = {
    'a cell': (row) => (row.cells[0].textContent = 'Other name'),
    'the sorted cell': (row) => (row.cells[1].textContent = '1,000,000'),
    'a class': (row) => row.classList.add('marked'),
    'all its cells': (row) => (row.innerHTML = '<td>New name</td><td>7</td><td>done</td>'),
    'the footer': () => ($('tfoot td').textContent = '12'),
  };
  for (const [name, edit] of Object.entries(edits)) {
    it(`of ${name} leaves the other rows unread`, async () => {
      await visit('?sort=-amount&q=name&status=open', tableOf(manyRows(600)));
      expect(await rowsReadBy(() => edit($('tbody tr')))).to.be.below(30);
    });
  }

  it('is told from a new row, after which all are read', async () => {
    await visit('?sort=-amount', tableOf(manyRows(600)));
    const add = () => $('tbody').insertAdjacentHTML('beforeend', rowOf(['Last', 900, 'open']));
    expect(await rowsReadBy(add)).to.be.above(600);
    expect(column()[0]).to.equal('Last');
  });

  it('takes out a card that items no longer selects', async () => {
    const cards = [1, 2, 3].map((n) => `<li class="card" data-n="${n}">Card ${n}</li>`).join('');
    await visit('?sort=-n', `<x-table items=".card"><ul>${cards}</ul><x-pager></x-pager></x-table>`);
    $('[data-n="1"]').dataset.n = '9';
    await settle();
    expect($$('li').map((card) => card.dataset.n)).to.eql(['9', '3', '2']);
    $('li').className = '';
    await settle();
    expect($('x-table').matchCount).to.equal(2);
  });

  const name = fc.constantFrom('Ann', 'Bob', 'anna', 'May', 'April', '', '12');
  const amount = fc.constantFrom('5', '40', '300', '1,250', '1,5', '2 kB', '1 MB', '', 'pending');
  const status = fc.constantFrom('open', 'done', '');
  const cells = fc.tuple(name, amount, status);
  const change = fc.oneof(
    name.map((text) => (row) => (row.cells[0].textContent = text)),
    amount.map((text) => (row) => (row.cells[1].textContent = text)),
    status.map((text) => (row) => (row.cells[2].textContent = text)),
    fc.nat(99).map((value) => (row) => (row.cells[1].dataset.sort = value)),
    cells.map((texts) => (row) => (row.innerHTML = texts.map((text) => `<td>${text}</td>`).join(''))),
    fc.constantFrom('marked', 'gone', 'sortbottom').map((token) => (row) => row.classList.toggle(token)),
    fc.constantFrom('hidden', 'data-pinned').map((flag) => (row) => row.toggleAttribute(flag)),
  );
  const query = fc.constantFrom(
    'sort=amount',
    'sort=-name&q=an',
    'sort=-amount&status=open',
    'amount_min=30',
  );

  it('shows what a fresh table of the same rows shows', async function () {
    this.timeout(60_000);
    const seen = (table) => [
      table.matchCount,
      [...table.querySelectorAll('tbody tr')].filter(isShown).map((row) => row.id),
    ];
    const property = fc.asyncProperty(
      fc.array(cells, { minLength: 8, maxLength: 16 }),
      query,
      fc.array(fc.tuple(fc.nat(7), change), { minLength: 4, maxLength: 8 }),
      async (rows, search, steps) => {
        const body = rows.map((row, at) => rowOf(row).replace('<tr', `<tr id="r${at}"`)).join('');
        const stage = await visit(`?${search}`, STYLE + tableOf(body));
        const plain = document.createElement('tbody');
        plain.innerHTML = body;
        for (const [at, apply] of steps) {
          apply($(`#r${at}`));
          apply(plain.rows[at]);
          stage.insertAdjacentHTML('beforeend', tableOf(plain.innerHTML));
          await settle();
          const [edited, fresh] = $$('x-table');
          expect(seen(edited)).to.eql(seen(fresh));
          fresh.remove();
        }
      },
    );
    await fc.assert(property, { seed: 16, numRuns: 40, endOnFailure: true });
  });
});
