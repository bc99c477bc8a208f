import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  $,
  $$,
  click,
  column,
  entriesAddedBy,
  isShown,
  listen,
  messages,
  part,
} from '../../support/harness.js';
import { settle, travel, until, visit } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import { address, announced, wouldFollow } from '../../support/links.js';
import { errorText, grid, loaded, mockServer, mount, navigate, pageOf } from '../table/support.js';
import { records, span, summary, texts, tr } from '../table/support.js';

const pager = (attributes = '') => `<x-pager mode="more" summary ${attributes}></x-pager>`;
const table = (attributes = '', rows = [], pagerAttributes = '') =>
  `<x-table sortable ${attributes}>${grid('Id', ...rows)}${pager(pagerAttributes)}</x-table>`;
const link = () => part($('x-pager'), 'more') ?? $('x-pager [part~=more]');
const shownRows = () => $$('tbody tr').filter(isShown);
const ids = (rows) => rows.map(({ id }) => id);
const html200 = (body) => new Response(`<!doctype html>${body}`);
const queryOf = (url) => Object.fromEntries(new URLSearchParams(url));

async function more() {
  await click(link());
  await loaded();
}

/** Ten of 45 records, from the page or the cursor of a query. */
function slice({ page = 1, cursor, sort }, byCursor) {
  const skip = byCursor ? Number(cursor?.slice(1) ?? 0) : (page - 1) * 10;
  const rows = records(skip, 10).map(({ id }) => ({ id: sort?.length ? 46 - id : id }));
  return { rows, total: 45, ...(byCursor && { nextCursor: skip < 40 ? `c${skip + 10}` : null }) };
}

function drawn(query, byCursor, pagerAttributes) {
  const { rows, nextCursor } = slice(query, byCursor);
  const extent = `total="45" ${nextCursor ? `next-cursor="${nextCursor}"` : ''}`;
  return table(`server id="list" ${extent}`, ids(rows), pagerAttributes);
}

const api = (byCursor) => (url, attributes) =>
  mount(url, table('server src="/api"', [], attributes), {
    fetcher: mockServer((query) => slice(query, byCursor)),
  });
const serverHtml = (byCursor) => (url, attributes) =>
  mount(url, drawn(queryOf(url), byCursor, attributes), {
    fetcher: mockServer((query) => html200(drawn(query, byCursor, attributes))),
  });

const servers = {
  'an API': api(false),
  'an API of cursors': api(true),
  "a server's HTML": serverHtml(false),
  "a server's HTML with cursors": serverHtml(true),
};
const sources = {
  markup: (url, attributes) => mount(url, table('', span(1, 45), attributes), {}),
  'an array': (url, attributes) => mount(url, table('', [], attributes), { rows: records(0, 45) }),
  'a file': (url, attributes) =>
    mount(url, table('src="/all.json"', [], attributes), { fetcher: mockServer(() => records(0, 45)) }),
  load: (url, attributes) => mount(url, table('', [], attributes), { load: async (state) => slice(state) }),
  ...servers,
};

for (const [name, open] of Object.entries(sources)) {
  describe(`mode="more" over ${name}`, () => {
    it('adds a page under the same rows, focuses its first, and Back takes it away', async () => {
      const host = await open('');
      const before = shownRows();
      expect(address(link())).to.equal('/list?page=2');
      expect(await announced(more)).to.eql(['1–20 of 45']);
      expect([location.search, column(), summary()]).to.eql(['?page=2', span(1, 20), '1–20 of 45']);
      expect(before.every((row, at) => row === shownRows()[at])).to.equal(true);
      expect(focused() === shownRows()[10]).to.equal(true);
      expect([host.pageRows.length, (await host.allRows()).length]).to.eql([20, 45]);
      await travel(-1);
      await loaded();
      expect([column(), before[0] === shownRows()[0], messages]).to.eql([span(1, 10), true, []]);
    });

    it('restores pages 1 to 3, and starts again after a sort', async () => {
      await open('?page=3');
      expect([column(), summary()]).to.eql([span(1, 30), '1–30 of 45']);
      await navigate({ sort: [{ field: 'id', direction: 'desc' }] });
      expect([location.search, column()]).to.eql(['?sort=-id', span(36, 45).reverse()]);
      await more();
      expect(column()).to.eql(span(26, 45).reverse());
      await travel(-2);
      await loaded();
      expect(column()).to.eql(span(1, 30));
    });

    it('shows the whole list for a page past its end, with no link', async () => {
      await open('?page=99999');
      expect([location.search, column(), summary()]).to.eql(['?page=5', span(1, 45), '1–45 of 45']);
      expect(Boolean(link())).to.equal(false);
    });

    it('loads by itself while the link is in view, with no history entry and no focus', async () => {
      const added = await entriesAddedBy(async () => {
        await open('', 'auto-load style="position:fixed;top:0"');
        await until(() => column().length === 45);
        expect([column(), location.search]).to.eql([span(1, 45), '?page=5']);
        expect([focused().localName, scrollY]).to.eql(['body', 0]);
      });
      expect(added).to.equal(0);
    });
  });
}

for (const [name, open] of Object.entries(servers)) {
  describe(`mode="more" and the requests to ${name}`, () => {
    it('makes one for a double click', async () => {
      const { fetcher } = await open('?page=2');
      expect(fetcher.requests).to.have.length(2);
      await click(link());
      if ($('x-table').loading) link().click();
      await loaded();
      expect([column(), location.search, fetcher.requests.length]).to.eql([span(1, 30), '?page=3', 3]);
    });

    for (const [way, control] of Object.entries({ link, button: () => part($('x-table'), 'retry') })) {
      it(`keeps the rows when one fails, and the ${way} asks again for that page alone`, async () => {
        const { fetcher } = await open('?page=2');
        const { answer } = fetcher;
        fetcher.answer = () => new Response('', { status: 500 });
        await more();
        expect([column(), summary()]).to.eql([span(1, 20), '1–20 of 45']);
        expect(errorText()).to.contain('500');
        Object.assign(fetcher, { answer, requests: [] });
        control().focus();
        await press('Enter');
        await loaded();
        expect([column(), fetcher.requests.length, errorText()]).to.eql([span(1, 30), 1, undefined]);
        expect(focused() === shownRows()[20]).to.equal(true);
      });
    }
  });
}

describe('mode="more"', () => {
  const endless = ({ page }) => ({ rows: pageOf(page, 10, Infinity), hasNext: true });

  it('keeps ticks and typed text', async () => {
    const cells = { id: () => html`<input type="checkbox" /><input />` };
    await mount('', table(), { cells, load: async (state) => slice(state) });
    await click($('input'));
    $$('input')[3].value = 'note';
    await more();
    expect([$('input').checked, $$('input')[3].value]).to.eql([true, 'note']);
  });

  it('restores at most 50 pages from a server, and goes on from there', async () => {
    let requests = 0;
    await mount('?page=99999', table(), { load: (state) => (requests++, endless(state)) });
    expect([requests, location.search, summary()]).to.eql([50, '?page=50', '1–500']);
    await more();
    expect([requests, summary()]).to.eql([51, '1–510']);
  });

  it('restores at most 10,000 rows in the browser', async () => {
    await mount('?page=99999', table('page-size="1000" hidden'), { rows: records(0, 30_000, 30_000) });
    expect([location.search, summary()]).to.eql(['?page=10', '1–10,000 of 30,000']);
  });

  it('shows the pages before one that fails on a reload', async () => {
    const load = (state) => (state.page === 3 ? Promise.reject(new Error('Down')) : slice(state));
    await mount('?page=4', table(), { load });
    expect([column(), location.search]).to.eql([span(1, 20), '?page=4']);
    expect(errorText()).to.contain('Down');
  });

  it('finds the end of a list that has no total and a full last page', async () => {
    await mount('?page=2', table(), { load: ({ page }) => ({ rows: pageOf(page, 10, 20) }) });
    link().focus();
    await more();
    expect([column(), location.search, Boolean(link())]).to.eql([span(1, 20), '?page=2', false]);
    expect(focused().localName).to.equal('nav');
  });

  it('shows once a row that the server has pushed onto the next page', async () => {
    await mount('?page=2', table(), {
      load: ({ page }) => ({ rows: records((page - 1) * 9, 10), total: 45 }),
    });
    expect(column()).to.eql(span(1, 19));
  });

  it('says when a cursor has expired, and a retry starts from the first page', async () => {
    let isExpired = true;
    const load = (state) => {
      if (state.cursor && isExpired) throw Object.assign(new Error('Bad cursor'), { status: 400 });
      return slice(state, true);
    };
    await mount('', table(), { load });
    await more();
    expect(column()).to.eql(span(1, 10));
    expect(errorText()).to.contain('changed on the server');
    isExpired = false;
    await more();
    expect(column()).to.eql(span(1, 20));
  });

  it('goes on from a cursor in the URL', async () => {
    await servers['an API of cursors']('?cursor=c20');
    await more();
    expect([column(), location.search]).to.eql([span(21, 40), '?cursor=c20&page=2']);
  });

  it('counts pages in a dialect that has only cursors', async () => {
    await mount('', table('dialect="drf-cursor"'), { load: (state) => slice(state, true) });
    await more();
    expect([column(), location.search, messages]).to.eql([span(1, 20), '?page=2', []]);
  });

  it('starts again at page 1 with another size', async () => {
    await sources.markup('?page=4', 'page-sizes="5 10 all"');
    Object.assign(part($('x-pager'), 'size'), { value: '5' }).dispatchEvent(new Event('change'));
    await loaded();
    expect([location.search, column()]).to.eql(['?size=5', span(1, 5)]);
  });

  it('follows a change of mode', async () => {
    await servers['an API']('?page=2');
    $('x-pager').mode = 'simple';
    await loaded();
    expect(column()).to.eql(span(11, 20));
  });

  it('keeps its rows through printing, and through showRow for one of them', async () => {
    const host = await sources['an array']('?page=3');
    dispatchEvent(new Event('beforeprint'));
    dispatchEvent(new Event('afterprint'));
    expect([await host.showRow(host.rows[0]), column()]).to.eql([true, span(1, 30)]);
    expect([await host.showRow(host.rows[44]), column()]).to.eql([true, span(1, 45)]);
  });

  it("adds a server's cards with their wrappers, and its grand total once", async () => {
    const cards = ({ page = 1 }) =>
      `<x-table server id="list" items=".card" total="3" page-size="2"><ul>${pageOf(page, 2, 3)
        .map(({ id }) => `<li><p class="card">${id}</p></li>`)
        .join('')}</ul>${pager()}</x-table>`;
    await mount('', cards({}), { fetcher: mockServer((query) => html200(cards(query))) });
    await more();
    expect(texts('ul > li > .card')).to.eql(['1', '2', '3']);

    const rows = (query) => [tr(...ids(slice(query).rows)), '<tr data-pinned><td>Sum</td></tr>'];
    const list = (query) => table('server id="list" total="45"', rows(query));
    await mount('', list({}), { fetcher: mockServer((query) => html200(list(query))) });
    await more();
    expect(column()).to.eql([...span(1, 20), 'Sum']);
  });

  it('does not scroll, even where only what lies below the rows is in view', async () => {
    await visit('', `<p style="height:200vh"></p>${table('', span(1, 45))}<p style="height:200vh">End</p>`);
    $('x-pager').scrollIntoView();
    await settle();
    const top = scrollY;
    await more();
    expect([column().length, scrollY]).to.eql([20, top]);
    scrollTo(0, 0);
  });

  it('is drawn in a skin', async () => {
    await sources.markup('', 'view="bootstrap5"');
    expect([link().className, link().textContent.trim()]).to.eql(['page-link', 'Show more']);
    await more();
    expect(column()).to.eql(span(1, 20));
    await expect($('x-table')).to.be.accessible();
  });

  it('is a plain link where there is no table', async () => {
    await visit('?page=2', pager('total="45"'));
    const changes = listen($('x-pager'), 'page-change');
    expect([address(link()), await wouldFollow(link()), changes[0].page]).to.eql(['/list?page=3', true, 3]);
  });
});

describe('auto-load', () => {
  it('waits until the link is in view', async () => {
    await visit('', `<style>td { height: 20vh }</style>${table('', span(1, 45), 'auto-load')}`);
    await settle();
    expect(column()).to.have.length(10);
    link().scrollIntoView({ block: 'end' });
    const top = scrollY;
    await until(() => column().length > 10);
    await settle();
    await settle();
    expect([column().length, scrollY]).to.eql([20, top]);
    scrollTo(0, 0);
  });

  it('stops at an error, and goes on after a retry', async () => {
    let failures = 0;
    const load = async (state) => {
      if (state.page === 2 && failures++ === 0) throw new Error('Down');
      return slice(state);
    };
    await mount('', table('', [], 'auto-load style="position:fixed;top:0"'), { load });
    await until(errorText);
    for (let frame = 0; frame < 5; frame++) await settle();
    expect([column().length, failures]).to.eql([10, 1]);
    await click(part($('x-table'), 'retry'));
    await until(() => column().length === 45);
  });

  it('says so where it would have to leave the page', async () => {
    await visit('', pager('total="45" auto-load'));
    await settle();
    expect(location.search).to.equal('');
    expect(messages.join()).to.contain('auto-load needs');
  });
});
