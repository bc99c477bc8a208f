import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import '../../support/tools.js';
import { $, $$, click, column, listen, messages, part, settle, until } from '../../support/harness.js';
import {
  errorText,
  grid,
  list,
  loaded,
  mockServer,
  mount,
  navigate,
  records,
  span,
  spoken,
} from './support.js';

const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
const down = () => new Response('', { status: 500 });

let data;
beforeEach(() => (data = records(0, 15).map(({ id }) => ({ id, note: 'old' }))));
const slice = ({ page = 1 }) => ({
  rows: structuredClone(data.slice(page * 10 - 10, page * 10)),
  total: data.length,
});
const drawn = (query, attributes) =>
  list(
    grid('Id|Note', ...slice(query).rows.map(({ id, note }) => `<a href="#${id}">${id}</a>|${note}`)),
    `server id="list" total="${data.length}" navigation="push" ${attributes}`,
  );

const cells = { id: (id) => html`<a href="#${id}">${id}</a>` };
const ofData =
  (source, answer) =>
  (attributes = '') =>
    mount('', list(grid('Id|Note'), `${source} ${attributes}`), { cells, fetcher: mockServer(answer) });
const servers = {
  'a file': ofData('src="/all.json"', () => data),
  'an API': ofData('server src="/api"', slice),
  "a server's HTML": (attributes = '') =>
    mount('', drawn({}, attributes), {
      fetcher: mockServer((query) => new Response(drawn(query, attributes))),
    }),
};

/** Puts the focus and a selection in the second row, and gives the check that both are still there. */
function useRow() {
  const link = $$('tbody tr')[1].querySelector('a,input');
  link.focus();
  getSelection().selectAllChildren(link.closest('tr').lastElementChild);
  return () => expect([document.activeElement === link, String(getSelection()).trim()]).to.eql([true, 'old']);
}

for (const [name, open] of Object.entries(servers)) {
  describe(`a refresh of ${name}`, () => {
    it('is not seen or heard, and leaves alone a row that has not changed', async () => {
      const table = await open();
      const changes = [];
      new MutationObserver((all) => changes.push(...all)).observe(table, {
        attributeFilter: ['loading', 'aria-busy'],
      });
      const check = useRow();
      data[0].note = 'new';
      data.splice(4, 0, ...data.splice(0, 1));
      const said = spoken();
      table.reload({ quiet: true });
      await until(() => column(1)[4] === 'new');
      await pause(100);
      expect([changes.length, spoken(), column().slice(0, 5)]).to.eql([0, said, ['2', '3', '4', '5', '1']]);
      check();
    });

    it('keeps the rows when it fails, says so once, and tries again', async () => {
      const table = await open('refresh="0.02"');
      const errors = listen(table, 'load-error');
      const { answer } = table.fetcher;
      let failures = 0;
      table.fetcher.answer = () => new Response('', { status: 500 + (failures++ % 2) });
      await until(() => failures > 3);
      expect([column(), errors.length, errorText().includes('500'), messages]).to.eql([
        span(1, 10),
        1,
        true,
        [],
      ]);
      expect(table.readCell(table.pageRows[0], 'note').text).to.equal('old');
      data[0].note = 'new';
      table.fetcher.answer = answer;
      await until(() => column(1)[0] === 'new');
      await settle();
      expect([errorText(), table.error]).to.eql([undefined, undefined]);
    });

    it('gives way to the reader, whose page is then new too', async () => {
      const table = await open();
      data[10].note = 'new';
      table.reload({ quiet: true });
      await table.updateComplete;
      await navigate({ page: 2 });
      await until(() => column(1)[0] === 'new');
      expect(column()).to.eql(span(11, 15));
    });

    for (const quiet of [false, true]) {
      it(`brings rows where reload({ quiet: ${quiet} }) comes faster than the server answers`, async () => {
        const table = await open();
        const timer = setInterval(() => table.reload({ quiet }), 10);
        data[0].note = 'new';
        await until(() => column(1)[0] === 'new').finally(() => clearInterval(timer));
        data[0].note = 'last';
        table.reload({ quiet });
        await until(() => column(1)[0] === 'last');
      });
    }
  });
}

describe('refresh', () => {
  const open = servers['an API'];

  it('waits for the last one', async () => {
    const { fetcher } = await open('refresh="0.01"');
    Object.assign(fetcher, { answer: () => new Promise(() => {}), requests: [] });
    await pause(400);
    expect(fetcher.requests.map(({ signal }) => signal.aborted)).to.eql([false]);
  });

  it('waits for a hidden tab', async () => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    const { fetcher } = await open('refresh="0.01"');
    await pause(200);
    delete document.hidden;
    expect(fetcher.requests).to.have.length(1);
    document.dispatchEvent(new Event('visibilitychange'));
    await until(() => fetcher.requests.length > 2);
  });

  it('stops off the page, goes on when it is back, and stops at 0', async () => {
    const table = await open('refresh="0.01"');
    const { parentElement, fetcher } = table;
    const isAtRest = async () => {
      await pause(150);
      fetcher.requests = [];
      await pause(200);
      return fetcher.requests.length === 0;
    };
    table.remove();
    expect(await isAtRest()).to.equal(true);
    parentElement.append(table);
    await until(() => fetcher.requests.length > 0);
    table.refresh = 0;
    expect([await isAtRest(), messages]).to.eql([true, []]);
  });

  it("keeps what was typed around a server's rows", async () => {
    const page = () => drawn({}, '').replace('<table>', '<p><input name="reason"></p><table>');
    const table = await mount('', page(), { fetcher: mockServer(() => new Response(page())) });
    $('input').value = 'spam';
    data[0].note = 'new';
    table.reload({ quiet: true });
    await until(() => column(1)[0] === 'new');
    expect($('input').value).to.equal('spam');
  });

  it('can be retried by hand', async () => {
    const table = await open();
    table.fetcher.answer = down;
    table.reload({ quiet: true });
    await until(errorText);
    table.fetcher.answer = slice;
    await click(part(table, 'retry'));
    await loaded();
    expect(errorText()).to.equal(undefined);
  });

  it('does not keep a walk waiting, nor does reload()', async () => {
    const table = await open('refresh="0.01"');
    const timer = setInterval(() => table.reload(), 10);
    await pause(30);
    expect(await table.allRows().finally(() => clearInterval(timer))).to.eql(data);
  });

  it('says what it takes', async () => {
    await open('refresh="5s"');
    expect(messages.join()).to.contain('refresh must be a number of seconds');
  });
});

describe('new rows', () => {
  const head =
    '<table><thead><tr><th data-field="id"><x-selection name="id"></x-selection></th><th>Note</th></tr></thead></table>';

  it("leave the focus on a selection's box, and selected text, in a row that has not changed", async () => {
    const table = await mount('', list(head), { rows: data });
    const check = useRow();
    table.rows = structuredClone([{ id: 0, note: 'new' }, ...data.slice(1, 4), data[0]]);
    await loaded();
    check();
    table.rows = structuredClone(data.slice(0, 4).reverse());
    await loaded();
    check();
  });

  it('keep a tick under row-key, though the record has changed', async () => {
    const pick = () => html`<input type="checkbox" />`;
    const rows = (note) => ['a', 'b'].map((code) => ({ code, note }));
    const table = await mount('', list(grid('Note|Pick'), 'row-key="code"'), {
      rows: rows('old'),
      cells: { pick },
    });
    await click($('input'));
    table.rows = rows('new').reverse();
    await loaded();
    expect([column(), $$('input').map((box) => box.checked)]).to.eql([
      ['new', 'new'],
      [false, true],
    ]);
  });
});

describe("a new srcDialect's request function", () => {
  const dialectFor = (team) => ({ request: () => [['team', team]] });
  const teams = ({ fetcher }) => fetcher.requests.map(({ url }) => url.searchParams.get('team'));

  it('loads again if it asks for something else, and only then', async () => {
    const table = await mount('', list(grid('Id'), 'server src="/api"'), {
      srcDialect: dialectFor('a'),
      fetcher: mockServer(slice),
    });
    for (const team of ['a', 'b', 'b']) {
      table.srcDialect = dialectFor(team);
      await loaded();
    }
    await navigate({ page: 2 });
    expect(teams(table)).to.eql(['a', 'b', 'b']);
  });
});
