import { expect } from '@open-wc/testing';
import {
  $,
  click,
  column,
  listen,
  pageLink,
  part,
  settle,
  travel,
  until,
  visit,
} from '../../support/harness.js';
import { errorText, goTo, grid, loaded, mockServer, mount, navigate, pageOf, SEARCH } from './support.js';
import { sortBy, span, summary, texts, type } from './support.js';

/** The list as a server draws it. A search finds three rows. */
function drawn({ page = 1, q, sort }, attributes = 'navigation="push"') {
  const total = q ? 3 : 45;
  const ids = pageOf(page, 10, total).map(({ id }) => (sort ? total + 1 - id : id));
  return `<x-table server id="list" total="${total}" ${attributes}>${SEARCH}
    ${grid('<x-sortable-th field="id" initial-direction="desc">Id</x-sortable-th>', ...ids)}
    <a class="older" href="?page=${Number(page) + 1}">Older</a><x-pager summary></x-pager></x-table>`;
}

const page = (body) => new Response(`<!doctype html><title>List</title><h1>New</h1>${body}`);

function open(url, attributes) {
  const fetcher = mockServer((query) => page(drawn(query, attributes)));
  const first = drawn(Object.fromEntries(new URLSearchParams(url)), attributes);
  return mount(url, `<h1>Old</h1>${first}`, { fetcher });
}

describe("a server's own HTML", () => {
  it('is shown as it came, with no request', async () => {
    const { fetcher } = await open('?page=2');
    expect([column(), summary(), fetcher.requests.length]).to.eql([span(11, 20), '11–20 of 45', 0]);
  });

  it('leaves its links to the browser by default', async () => {
    const table = await open('', '');
    let isTaken;
    const stay = (event) => {
      isTaken = event.defaultPrevented;
      event.preventDefault();
    };
    addEventListener('click', stay, { once: true });
    await goTo(2);
    expect([isTaken, table.fetcher.requests.length]).to.eql([false, 0]);
  });

  it("is fetched from the link's own URL and origin, and only the list is swapped", async () => {
    const { fetcher } = await open('?tab=a');
    await goTo(3);
    await loaded();
    expect(fetcher.requests.map(({ url, mode }) => [url.href, mode])).to.eql([
      [location.href, 'same-origin'],
    ]);
    expect([location.search, column(), summary()]).to.eql(['?tab=a&page=3', span(21, 30), '21–30 of 45']);
    expect(texts('h1')).to.eql(['Old']);
  });

  it("follows the server's plain links and Back", async () => {
    await open('');
    await click($('.older'));
    await loaded();
    expect([location.search, column()]).to.eql(['?page=2', span(11, 20)]);
    await travel(-1);
    await loaded();
    expect(column()).to.eql(span(1, 10));
  });

  it('keeps the focus on a sort link', async () => {
    await open('');
    part($('x-sortable-th'), 'link').focus();
    await sortBy('id');
    await loaded();
    expect([column()[0], $('th').getAttribute('aria-sort')]).to.eql(['45', 'descending']);
    expect(document.activeElement.localName).to.equal('x-sortable-th');
  });

  it('brings its new total, and does not disturb typing', async () => {
    const table = await open('');
    const input = $('input');
    const loads = listen(table, 'rows-load');
    table.fetcher.answer = (query) => {
      if (query.q === 'oa') type(input, 'oak', { isComposing: true });
      return page(drawn(query).replace('name="q"', `name="q" value="${query.q}"`));
    };
    type(input, 'oa');
    await until(() => loads[0]);
    expect([loads[0], summary()]).to.eql([{ total: 3 }, '1–3 of 3']);
    expect([input.value, document.activeElement === input]).to.eql(['oak', true]);
  });

  it('keeps the old rows while it loads, and lets the latest request win', async () => {
    const table = await open('');
    const held = [];
    table.fetcher.answer = (query) => new Promise((resolve) => held.push(() => resolve(page(drawn(query)))));
    await goTo(2);
    await goTo(3);
    expect([column()[0], table.getAttribute('aria-busy')]).to.eql(['1', 'true']);
    for (const release of held.reverse()) {
      release();
      await loaded();
    }
    expect(column()).to.eql(span(21, 30));
  });

  it('does not pass a tick on to the record that takes its place', async () => {
    const table = await open('');
    table.fetcher.answer = (query) =>
      page(drawn(query).replace(/<td>(\d+)/g, '<td><input type="checkbox" value="$1">$1'));
    await navigate({ page: 2 });
    await click($('[value="11"]'));
    await navigate({ page: 3 });
    expect($('[value="21"]').checked).to.equal(false);
  });

  it('is fetched for a link that was used before the document had finished loading', async () => {
    Object.defineProperty(document, 'readyState', { value: 'loading', configurable: true });
    try {
      await open('');
      await goTo(2);
    } finally {
      delete document.readyState;
      document.dispatchEvent(new Event('readystatechange'));
    }
    await loaded();
    expect([location.search, column()]).to.eql(['?page=2', span(11, 20)]);
  });

  it('is fetched again by reload()', async () => {
    const table = await open('');
    table.fetcher.answer = () => page(drawn({ q: 'fewer' }));
    table.reload();
    await loaded();
    expect(column()).to.eql(span(1, 3));
  });

  it('is left to the browser where the fetch fails', async () => {
    await visit('', `<iframe src="${new URL('server-page.html', import.meta.url)}"></iframe>`);
    const view = $('iframe').contentWindow;
    const find = (selector) => view.document.querySelector(selector);
    await until(() => find('x-pager') && view.document.readyState === 'complete');
    await settle();
    find('x-table').fetcher = async () => new Response('', { status: 500 });
    await click(pageLink(find('x-pager'), 2));
    await until(() => find('x-table') && !find('x-table').fetcher, 'a new document');
    expect(view.location.search).to.equal('?page=2');
  });

  // With a URL to go to, the page would leave for it. In memory there is none.
  const failures = {
    'HTTP 500': [() => new Response('', { status: 500 }), /500/],
    'a page without the list': [() => page('<form>Log in</form>'), /id "list"/],
  };
  for (const [name, [answer, cause]] of Object.entries(failures)) {
    it(`names ${name} and keeps the rows, with navigation="none"`, async () => {
      const table = await open('', 'navigation="none"');
      table.fetcher.answer = answer;
      await navigate({ page: 2 });
      expect(errorText()).to.match(cause);
      expect(column()).to.eql(span(1, 10));
    });
  }
});
