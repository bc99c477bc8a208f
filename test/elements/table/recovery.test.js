import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, column, messages, part, settle, visit } from '../../support/harness.js';
import { errorText, grid, json, list, loaded, mount, pageOf, records, span, step } from './support.js';
import { summary, thead } from './support.js';

const page = (number) => ({ rows: pageOf(number, 10), total: 45 });
const deny = () => {
  throw { message: 'denied' };
};

/** Every row in the table, shown or not. */
const allRows = () => $$('tbody tr').map((row) => row.cells[0].textContent.trim());

describe('a function that gives rows, and throws', () => {
  /** Each gives the properties of a table whose function calls `check` for page 2, and the error to expect. */
  const cases = {
    cells: (check) => [
      { rows: records(0, 45), cells: { id: (id) => (id === 15 && check()) || id } },
      /cells\.id threw: denied/,
    ],
    'cells over load': (check) => [
      { load: async (state) => page(state.page), cells: { id: (id) => (id === 15 && check()) || id } },
      /cells\.id threw: denied/,
    ],
    'a list in a template from cells': (check) => {
      const lazy = (id) => ({ [Symbol.iterator]: () => [(id === 15 && check()) || id].values() });
      return [
        { rows: records(0, 45), cells: { id: (id) => html`<b>${lazy(id)}</b>` } },
        /cells threw: denied/,
      ];
    },
    load: (check) => [{ load: async (state) => (state.page === 2 && check()) || page(state.page) }, /denied/],
    fetcher(check) {
      const fetcher = async (href) => {
        const number = Number(new URL(href, location.href).searchParams.get('page') ?? 1);
        return (number === 2 && check()) || json(page(number));
      };
      return [{ server: true, src: '/api', fetcher }, /denied/];
    },
  };

  const waysOut = {
    Retry: [() => click(part($('x-table'), 'retry')), span(11, 20)],
    'Next again': [() => step('next'), span(11, 20)],
    'another page': [() => $('x-table').navigate({ page: 3 }), span(21, 30)],
    'the page on screen': [() => $('x-table').navigate({ page: 1 }), span(1, 10)],
  };

  for (const [name, setUp] of Object.entries(cases)) {
    for (const [way, [recover, rows]] of Object.entries(waysOut)) {
      it(`${name}: shows the error over the old rows, and recovers by ${way}`, async () => {
        let isBroken = true;
        const [properties, message] = setUp(() => isBroken && deny());
        await mount('', list(grid('Id')), properties);
        await step('next');
        await loaded();
        expect(errorText()).to.match(message);
        expect([allRows(), summary()]).to.eql([span(1, 10), '1–10 of 45']);
        isBroken = false;
        await recover();
        await loaded();
        expect([errorText(), allRows(), column()]).to.eql([undefined, rows, rows]);
      });
    }
  }

  it('cells: good rows take the place of the one that it threw for', async () => {
    const cells = { id: (id) => id.toFixed() };
    const table = await mount('', list(grid('Id')), { rows: [...records(0, 4), { id: null }], cells });
    expect(errorText()).to.match(/cells\.id threw/);
    table.rows = records(0, 25);
    await loaded();
    expect([errorText(), allRows()]).to.eql([undefined, span(1, 10)]);
    await step('next');
    expect(allRows()).to.eql(span(11, 20));
  });
});

describe('a function that gives only words or a look, and throws', () => {
  const lazily = (text) => html`${{ [Symbol.iterator]: () => [text()].values() }}`;
  const cases = {
    view: ['view', (text) => ({ view: () => html`${text()}` })],
    'a list in a template from view': ['view', (text) => ({ view: () => lazily(text) })],
    labels: ['labels.rowsOf', (text) => ({ labels: { rowsOf: text } })],
  };
  for (const [title, [name, propertiesOf]] of Object.entries(cases)) {
    it(`${title}: is named once, the default stands in, and it is used when it works`, async () => {
      let isBroken = true;
      await visit('', list(grid('Id', ...span(1, 25))));
      const pager = $('x-pager');
      const find = (selector) => pager.querySelector(selector) ?? pager.shadowRoot.querySelector(selector);
      Object.assign(
        pager,
        propertiesOf(() => (isBroken ? deny() : 'mended')),
      );
      await settle();
      await click(find('[rel=next]'));
      expect([column(), find('[part=summary]').textContent]).to.eql([span(11, 20), '11–20 of 25']);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.contain(`${name} threw: denied`);
      isBroken = false;
      await click(find('[rel=next]'));
      expect(column()).to.eql(span(21, 25));
      expect(find('nav').textContent).to.contain('mended');
    });
  }
});

it('rows go before the footer of a table that has no body', async () => {
  await mount('', list(`<table>${thead('Id')}<tfoot><tr><td>Sum</tfoot></table>`), { rows: records(0, 2) });
  expect($$('tr').map((row) => row.textContent.trim())).to.eql(['Id', '1', '2', 'Sum']);
});

describe('junk in the sort of an array', () => {
  for (const [columns, markup] of Object.entries({ written: grid('Id'), made: '' })) {
    for (const field of ['constructor.caller', '__proto__', 'id.constructor.arguments', 'toString']) {
      it(`${field} is ignored, with ${columns} columns`, async () => {
        await mount(`?sort=${field},-id`, list(markup), { rows: records(0, 3) });
        expect([errorText(), column(), messages]).to.eql([undefined, ['3', '2', '1'], []]);
      });
    }

    it(`1,500 unknown terms read the rows no more than 8 do, with ${columns} columns`, async () => {
      async function readsFor(count) {
        let reads = 0;
        const counted = (trap) => [trap, (...values) => (reads++, Reflect[trap](...values))];
        const traps = Object.fromEntries(['get', 'has', 'getOwnPropertyDescriptor'].map(counted));
        const rows = records(0, 200, 200).map((row) => new Proxy(row, traps));
        await mount(`?sort=f${span(1, count).join(',f')}`, list(markup), { rows });
        expect([errorText(), column()]).to.eql([undefined, span(1, 10)]);
        return reads;
      }
      expect(await readsFor(1500)).to.be.within(1, await readsFor(8));
    });
  }
});

describe('a header that was written straight into a row', () => {
  const tables = {
    'with no field': '<table><tr><x-sortable-th>A</x-sortable-th><th>B</table>',
    'with a field': '<table><tr><x-sortable-th field="a">A</x-sortable-th><th>B</table>',
    'with no other cell': '<table><tr><x-sortable-th field="a">A</x-sortable-th></table>',
  };
  for (const [name, markup] of Object.entries(tables)) {
    it(`gets the message about <th>, ${name}`, async () => {
      await visit('', markup);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.contain('goes inside a cell: <th><x-sortable-th');
    });
  }
});
