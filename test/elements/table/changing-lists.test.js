import { expect } from '@open-wc/testing';
import { $, click, column, part } from '../../support/harness.js';
import {
  errorText,
  grid,
  list,
  loaded,
  mockServer,
  mount,
  navigate,
  pageOf,
  records,
  span,
  summary,
} from './support.js';

const refusal = (table) =>
  table.allRows().then(
    (rows) => `${rows.length} rows`,
    ({ message }) => message,
  );
const refused = (status) => new Response('', { status });
const api = (answer, attributes = '', url = '') =>
  mount(url, list(grid('Id|Kind'), `server src="/api" ${attributes}`), { fetcher: mockServer(answer) });
const asked = ({ fetcher }, name) => fetcher.requests.map(({ url }) => url.searchParams.get(name));
const cut = (rows, page, size) => ({ rows: rows.slice((page - 1) * size, page * size), total: rows.length });

describe('row-key', () => {
  it('ends each order that is sent, once, and stays out of the URL', async () => {
    const table = await api(({ page }) => cut(records(0, 45), page, 10), 'row-key="id"');
    await navigate({ sort: [{ field: 'id', direction: 'desc' }] });
    await navigate({ sort: [{ field: 'kind', direction: 'desc' }] });
    expect([asked(table, 'sort'), location.search]).to.eql([[null, '-id', '-kind,id'], '?sort=-kind']);
  });

  it('is given to load', async () => {
    let fields;
    const load = ({ sort }) => ((fields = sort.map(({ field }) => field)), { rows: [] });
    await mount('?sort=kind', list(grid('Id|Kind'), 'row-key="code"'), { load });
    expect(fields).to.eql(['kind', 'code']);
  });
});

describe('a walk', () => {
  /** Breaks ties otherwise for each page, as a database may, unless the order ends in a unique field. */
  const tied =
    (key) =>
    ({ page, size, sort }) => {
      const rows = records(0, 250, 250).map(({ id }) => ({ [key]: id, kind: 'a' }));
      return cut(sort.endsWith(key) || page % 2 ? rows : rows.reverse(), page, size);
    };

  for (const key of ['id', 'code']) {
    it(`refuses ties among rows with ${key}, names the ways out, and works under row-key`, async () => {
      const message = await refusal(await api(tied(key), '', '?sort=kind'));
      for (const way of ['row-key', '<x-export href>', 'all-name']) expect(message).to.contain(way);
      expect(await refusal(await api(tied(key), `row-key="${key}"`, '?sort=kind'))).to.equal('250 rows');
    });
  }

  const changes = {
    'a row is edited and moves to the top': (rows) => rows.unshift({ ...rows.pop(), kind: 'b' }),
    'a row is edited and moves to the end': (rows) => rows.push({ ...rows.shift(), kind: 'b' }),
    'the first row goes and a last one comes': (rows) => rows.push({ id: rows.shift().id + 1000 }),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`refuses where ${name}`, async () => {
      const rows = records(0, 250, 250);
      const table = await api(({ page, size }) => (page === '2' && change(rows), cut(rows, page, size)));
      expect(await refusal(table)).to.contain('changed');
    });
  }

  it('takes twins on one page', async () => {
    const table = await api(({ page, size }) => cut(Array(30).fill({ kind: 'a' }), page, size));
    expect(await refusal(table)).to.equal('30 rows');
  });

  it('takes the lines of an order, which share its id, on two pages', async () => {
    const lines = records(0, 45).map(({ id }) => ({ id: Math.ceil(id / 3), kind: `line ${id}` }));
    expect(await refusal(await api(({ page }) => ({ ...cut(lines, page, 10), size: 10 })))).to.equal(
      '45 rows',
    );
  });

  it("does not take a capped page for the whole list on the word of the author's total", async () => {
    const answer = ({ page, size }) => ({ rows: pageOf(page, Math.min(size, 20), 45) });
    expect(await refusal(await api(answer, 'total="45"'))).to.equal('45 rows');
  });

  for (const status of [400, 404, 422]) {
    it(`fails where a page that was named gets ${status}, as does the table`, async () => {
      const table = await api(({ page }) =>
        page > 3 ? refused(status) : { rows: pageOf(page, 10), hasNext: true },
      );
      expect(await refusal(table)).to.contain(`HTTP ${status}`);
      await navigate({ page: 4 });
      expect(errorText()).to.contain(`HTTP ${status}`);
    });
  }

  it('refuses a list that the server cuts short', async () => {
    const table = await api(
      ({ page, size }) => cut(records(0, 45), page, size),
      `src-dialect='{"maxTotal":45}'`,
    );
    expect(await refusal(table)).to.contain('stops at 45 rows');
  });

  const counted = (total) => (page, size) => ({ rows: pageOf(page, size, total), total });
  const long = counted(12_000);
  const limits = {
    'has no limit': [({ page, size }) => long(page, size), 12_000, 3],
    'caps at 1,000': [({ page, size }) => long(page, Math.min(size, 1000)), 12_000, 13],
    'refuses over 1,000': [({ page, size }) => (size > 1000 ? refused(422) : long(page, size)), 12_000, 14],
    'refuses over 20': [({ page, size }) => (size > 20 ? refused(400) : counted(90)(page, size)), 90, 8],
    'refuses any other size': [
      ({ page, size }) => (size > 10 ? refused(400) : counted(30)(page, size)),
      30,
      7,
    ],
    'has cursors and no total': [
      ({ cursor = 0, size }) => {
        const rows = records(cursor, Math.min(size, 500), 1200);
        return { rows, nextCursor: rows.at(-1).id < 1200 ? String(rows.at(-1).id) : null };
      },
      1200,
      3,
    ],
  };
  for (const [name, [answer, total, requests]] of Object.entries(limits)) {
    it(`takes ${requests} requests where the server ${name}`, async () => {
      const table = await api(answer);
      table.fetcher.requests = [];
      expect([await refusal(table), table.fetcher.requests.length]).to.eql([`${total} rows`, requests]);
    });
  }
});

describe('"Show more" in a list that changes', () => {
  const PAGER = '<x-pager mode="more" summary></x-pager>';
  let ids;
  const ofData = (key) => () =>
    mount('', `<x-table server src="/api">${grid(key)}${PAGER}</x-table>`, {
      fetcher: mockServer(({ page }) =>
        cut(
          ids.map((id) => ({ [key]: id })),
          page,
          10,
        ),
      ),
    });
  const ofHtml = (name) => () => {
    const drawn = ({ page = 1 }) => {
      const rows = cut(ids, page, 10).rows.map((id) => `<tr ${name}="r${id}"><td>${id}</td></tr>`);
      return `<x-table server id="list" total="${ids.length}">${grid('Id', ...rows)}${PAGER}</x-table>`;
    };
    return mount('', drawn({}), { fetcher: mockServer((query) => new Response(drawn(query))) });
  };
  const sources = {
    'data with ids': ofData('id'),
    'data with none': ofData('name'),
    'HTML with ids': ofHtml('id'),
    'HTML with none': ofHtml('title'),
  };
  const changes = {
    'a row is deleted': () => ids.splice(2, 1),
    'a row is added at the top': () => ids.unshift('new'),
    'one is deleted, and two are added at the end': () => ids.push(`new${ids.shift()}`, 'new'),
  };
  async function more() {
    await click(part($('x-pager'), 'more'));
    await loaded();
  }

  for (const count of [3, 15]) {
    it(`shows each row once, in order, where ${count} are added at the top of a list with no total`, async () => {
      ids = span(1, 25);
      const answer = ({ page }) => ({
        rows: cut(ids, page, 10).rows.map((id) => ({ id })),
        hasNext: page * 10 < ids.length,
      });
      await mount('', `<x-table server src="/api">${grid('Id')}${PAGER}</x-table>`, {
        fetcher: mockServer(answer),
      });
      ids.unshift(...span(101, 100 + count));
      while (part($('x-pager'), 'more')) {
        await more();
        expect(ids.join()).to.contain(column().join());
      }
      expect(column()).to.eql(ids);
    });
  }

  for (const [name, open] of Object.entries(sources)) {
    for (const [what, change] of Object.entries(changes)) {
      it(`shows each row of ${name} once where ${what}`, async () => {
        ids = span(1, 25);
        await open();
        change();
        await more();
        expect(ids.join()).to.contain(column().join());
        await more();
        expect([column(), summary()]).to.eql([ids, `1–${ids.length} of ${ids.length}`]);
      });
    }
  }

  it('shows the row that a deletion has moved onto the only page', async () => {
    ids = span(1, 11);
    await ofData('id')();
    ids.shift();
    await more();
    expect(column()).to.eql(ids);
  });

  it('goes on in a list that never stops growing, and says so of one that never stops shrinking', async () => {
    ids = span(1, 45);
    const { fetcher } = await ofData('id')();
    const { answer } = fetcher;
    fetcher.answer = (query) => (ids.unshift(`new${ids.length}`), answer(query));
    await more();
    expect([column(), fetcher.requests.length]).to.eql([span(1, 19), 2]);
    fetcher.answer = (query) => (ids.shift(), answer(query));
    await more();
    expect([column(), errorText().includes('changed on the server')]).to.eql([span(1, 19), true]);
  });
});
