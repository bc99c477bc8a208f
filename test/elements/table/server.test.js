import { expect } from '@open-wc/testing';
import {
  $,
  click,
  column,
  entriesAddedBy,
  isShown,
  listen,
  messages,
  pageLink,
  part,
  settle,
  until,
} from '../../support/harness.js';
import {
  canStep,
  errorText,
  goTo,
  grid,
  json,
  list,
  loaded,
  mockServer,
  mount,
  navigate,
} from './support.js';
import { pageOf, records, SEARCH, span, step, summary } from './support.js';

const honest = ({ page, size }) => ({ rows: pageOf(page, size), total: 45 });
const status = (code) => new Response('', { status: code });

const open = (url, answer = honest, attributes = '', inside = SEARCH + grid('Id')) =>
  mount(url, list(inside, `server src="/api" ${attributes}`), { fetcher: mockServer(answer) });

/** Holds each reply back until the test calls the function that is added for it. */
function hold(fetcher, answer = honest) {
  const held = [];
  fetcher.answer = (query) => new Promise((resolve) => held.push(() => resolve(answer(query))));
  return held;
}

describe('requests to a server', () => {
  it('are one for a deep link, with all its values', async () => {
    const { fetcher } = await open('?q=oak&page=2');
    expect(fetcher.requests.map(({ url }) => Object.fromEntries(url.searchParams))).to.eql([
      { q: 'oak', page: '2', size: '10' },
    ]);
  });

  it('are one for each change and each reload(), and none for another parameter', async () => {
    const table = await open('');
    await navigate({ page: 2 });
    history.replaceState(null, '', '?page=2&tab=b');
    dispatchEvent(new PopStateEvent('popstate'));
    await loaded();
    table.reload();
    await loaded();
    expect(table.fetcher.requests.map(({ url }) => url.searchParams.get('page'))).to.eql(['1', '2', '2']);
  });

  for (const [outcome, late] of [
    ['answers', { rows: [{ id: 'a' }], total: 1 }],
    ['fails', status(500)],
  ]) {
    it(`let the latest win, though an earlier one ${outcome} after it`, async () => {
      const table = await open('');
      const errors = listen(table, 'load-error');
      const held = hold(table.fetcher, ({ q }) =>
        q === 'a' ? late : { rows: [{ id: 'b' }, { id: 'bb' }], total: 2 },
      );
      for (const [at, search] of ['a', 'b'].entries()) {
        table.navigate({ search });
        await until(() => held[at]);
      }
      expect(table.fetcher.requests.slice(1).map(({ signal }) => signal.aborted)).to.eql([true, false]);
      held[1]();
      await loaded();
      held[0]();
      await loaded();
      expect([column(), summary(), errorText(), errors.length]).to.eql([
        ['b', 'bb'],
        '1–2 of 2',
        undefined,
        0,
      ]);
    });
  }

  it('leave the old rows and their summary on screen, marked busy', async () => {
    const table = await open('');
    const held = hold(table.fetcher);
    const look = () => [column()[0], summary(), table.loading, table.getAttribute('aria-busy')];
    await goTo(2);
    expect(look()).to.eql(['1', '1–10 of 45', true, 'true']);
    held[0]();
    await loaded();
    expect(look()).to.eql(['11', '11–20 of 45', false, null]);
  });

  it('are aborted when the table leaves the page', async () => {
    const table = await open('');
    hold(table.fetcher);
    await goTo(2);
    table.remove();
    expect(table.fetcher.requests[1].signal.aborted).to.equal(true);
  });

  it('keep the focus on Next, and bring the top of the list into view', async () => {
    const table = await open('', honest, '', grid('Id') + '<div style="height: 300vh"></div>');
    part($('x-pager'), 'next').focus();
    await until(() => table.getBoundingClientRect().top < 0);
    await step('next');
    await loaded();
    expect($('x-pager').shadowRoot.activeElement?.part.contains('next')).to.equal(true);
    await until(() => table.getBoundingClientRect().top > -1);
  });

  it('leave the order and the search to the server', async () => {
    await open('?sort=-id&q=nothing');
    expect(column()).to.eql(span(1, 10));
  });
});

describe('a failed request', () => {
  const failures = {
    'a network failure': [() => Promise.reject(new TypeError('Failed to fetch')), /network/i],
    'a time-out': [() => new Promise(() => {}), /timed out/, 200],
    'a body that stalls': [() => new Response(new ReadableStream()), /timed out/, 200],
    'HTTP 401': [() => status(401), /401/],
    'HTTP 404': [() => status(404), /404/],
    'HTTP 503': [() => status(503), /503/],
    'a login page': [() => new Response('<!doctype html><form>Log in</form>'), /HTML.*JSON/],
    'broken JSON': [() => new Response('{"rows": ['), /JSON/],
    'an empty body': [() => new Response(null, { status: 204 }), /empty/],
    'rows under another key': [() => ({ items: [], count: 0 }), /"rows".*items/],
    'rows that are no array': [() => ({ rows: 'none', total: 45 }), /array/],
    'a missing total': [({ page }) => ({ rows: pageOf(page, 10) }), /total/],
    'a total that is no number': [({ page }) => ({ rows: pageOf(page, 10), total: 'many' }), /total.*many/],
    'a negative total': [({ page }) => ({ rows: pageOf(page, 10), total: -1 }), /total.*-1/],
    'a total below the rows sent': [({ page }) => ({ rows: pageOf(page, 10), total: 3 }), /total.*3/],
    'a total with no rows behind it': [() => ({ rows: [], total: 45 }), /total.*45/],
  };
  for (const [name, [answer, cause, timeout]] of Object.entries(failures)) {
    it(`names ${name}, keeps the rows, and retries the same page`, async () => {
      const table = await open('');
      const errors = listen(table, 'load-error');
      table.fetcher.answer = answer;
      table.timeout = timeout;
      await navigate({ page: 2 });
      expect(errorText()).to.match(cause);
      expect(errors.map(({ error }) => cause.test(error.message))).to.eql([true]);
      expect([column(), summary(), location.search]).to.eql([span(1, 10), '1–10 of 45', '?page=2']);

      table.fetcher.answer = honest;
      table.timeout = undefined;
      await click(part(table, 'retry'));
      await loaded();
      expect([column(), errorText()]).to.eql([span(11, 20), undefined]);
    });
  }

  it('keeps a deep link, and claims no empty list', async () => {
    const table = await open('?page=3', () => status(500));
    expect([location.search, !!part(table, 'empty')]).to.eql(['?page=3', false]);
    expect(errorText()).to.include('500');
  });

  it('is tried again by a second click on the same page link', async () => {
    const table = await open('');
    table.fetcher.answer = () => status(500);
    await goTo(2);
    await loaded();
    table.fetcher.answer = honest;
    await goTo(2);
    await loaded();
    expect(column()).to.eql(span(11, 20));
  });

  it("shows the author's error slot, only while there is an error", async () => {
    const table = await open('', honest, '', '<p slot="error">Sorry</p>');
    expect(isShown($('p'))).to.equal(false);
    table.fetcher.answer = () => status(500);
    await navigate({ page: 2 });
    expect(isShown($('p'))).to.equal(true);
  });

  it('names the header of a total that CORS hides', async () => {
    await open('', () => pageOf(1, 10), 'src-dialect="json-server"');
    expect(errorText()).to.include('X-Total-Count');
  });
});

describe('a bookmark past the end', () => {
  const orRefuse = (rows, code, reply) => (rows.length ? reply(rows) : status(code));
  const servers = {
    'an empty page': ['default', honest],
    'the last page': [
      'default',
      ({ page }) => ({ ...honest({ page: Math.min(page, 5), size: 10 }), page: Math.min(page, 5) }),
    ],
    'the last page, and does not say so': [
      'default',
      ({ page }) => honest({ page: Math.min(page, 5), size: 10 }),
    ],
    404: ['drf', ({ page }) => orRefuse(pageOf(page, 10), 404, (results) => ({ results, count: 45 }))],
    400: [
      'wordpress',
      ({ page }) => orRefuse(pageOf(page, 10), 400, (rows) => json(rows, { headers: { 'X-WP-Total': 45 } })),
    ],
    416: [
      'postgrest',
      ({ offset }) =>
        orRefuse(records(offset, 10), 416, (rows) => json(rows, { headers: { 'Content-Range': '*/45' } })),
    ],
    'an empty page and no total': ['default', ({ page }) => ({ rows: pageOf(page, 10), hasNext: page < 5 })],
  };
  for (const [name, [dialect, answer]] of Object.entries(servers)) {
    it(`reaches the last page where the server answers ${name}`, async () => {
      const added = await entriesAddedBy(async () => {
        await open('?page=99', answer, `src-dialect="${dialect}"`);
        expect([column(), location.search, errorText()]).to.eql([span(41, 45), '?page=5', undefined]);
        expect(canStep('next')).to.equal(false);
      });
      expect(added).to.equal(0);
    });
  }

  it('shows the empty state where the list has no rows', async () => {
    const table = await open('?page=4', () => ({ rows: [], total: 0 }));
    expect([isShown(part(table, 'empty')), errorText()]).to.eql([true, undefined]);
  });

  it('goes to the first page where its cursor is refused', async () => {
    await open('?cursor=old', ({ cursor }) =>
      cursor ? status(404) : { rows: pageOf(1, 10), nextCursor: 'n' },
    );
    expect([column(), location.search]).to.eql([span(1, 10), '']);
  });
});

describe('a server with a page size of its own', () => {
  const servers = {
    'caps numbered pages': ['default', ({ page, size }) => honest({ page, size: Math.min(size, 8) })],
    'caps offsets': [
      'drf-offset',
      ({ offset, limit }) => ({ results: records(offset, Math.min(limit, 8)), count: 45 }),
    ],
    'sends more than was asked': ['default', ({ page }) => honest({ page, size: 20 })],
    'caps pages and has no total': ['default', ({ page }) => ({ rows: pageOf(page, 8), hasNext: page < 6 })],
  };
  const expectTrueSummary = () =>
    expect(summary().split(' ')[0]).to.equal(`${column()[0]}–${column().at(-1)}`);

  for (const [name, [dialect, answer]] of Object.entries(servers)) {
    it(`skips no row if it ${name}`, async () => {
      await open('', answer, `src-dialect="${dialect}"`);
      const seen = column();
      while (canStep('next') && seen.length < 50) {
        await step('next');
        await loaded();
        expectTrueSummary();
        seen.push(...column());
      }
      expect(seen).to.eql(span(1, 45));
    });

    // With no total, one reply cannot tell a capped last page from a short one.
    for (const page of name.includes('no total') ? [2, 5] : [2, 3, 5, 6]) {
      it(`has a true summary on a deep link to page ${page} if it ${name}`, async () => {
        await open(`?page=${page}`, answer, `src-dialect="${dialect}"`);
        expect(errorText()).to.equal(undefined);
        expectTrueSummary();
      });
    }
  }
});

describe('a load function', () => {
  const load = async ({ page, pageSize }) => honest({ page, size: pageSize });
  const openWith = (url, load) => mount(url, list(SEARCH + grid('Id')), { load });

  it('is called once for a deep link, with the state and a signal', async () => {
    const calls = [];
    await openWith('?page=2&size=5&sort=-id&q=oak', (state, { signal }) => {
      calls.push({ ...state, hasSignal: signal instanceof AbortSignal });
      return load(state);
    });
    expect(calls).to.have.length(1);
    const sort = [{ field: 'id', direction: 'desc' }];
    expect(calls[0]).to.deep.include({
      page: 2,
      pageSize: 5,
      sort,
      search: 'oak',
      filters: {},
      hasSignal: true,
    });
    expect([column(), summary(), messages]).to.eql([span(6, 10), '6–10 of 45', []]);
  });

  it('may give no total, and then none is invented', async () => {
    await openWith('', async ({ page }) => ({ rows: pageOf(page, 10), hasNext: true }));
    expect([summary(), canStep('next'), !!pageLink($('x-pager'), 2)]).to.eql(['1–10', true, false]);
  });

  const failures = {
    rejects: [() => Promise.reject(new Error('The index is down')), /The index is down/],
    throws: [({ missing }) => missing.rows, /missing|rows/],
    'gives a bare array': [async () => pageOf(1, 10), /rows, total/],
    'gives nothing': [async () => {}, /rows, total/],
  };
  for (const [name, [failing, cause]] of Object.entries(failures)) {
    it(`shows the cause if it ${name}`, async () => {
      const table = await openWith('', failing);
      expect(errorText()).to.match(cause);
      table.load = load;
      await settle();
      await loaded();
      expect([column(), errorText()]).to.eql([span(1, 10), undefined]);
    });
  }
});
