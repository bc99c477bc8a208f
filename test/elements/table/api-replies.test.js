import { expect } from '@open-wc/testing';
import { $, column, isShown, messages, part } from '../../support/harness.js';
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
import { pageOf, records, span, step, summary, texts } from './support.js';

const open = (url, srcDialect, answer, { head = grid('Id'), src = '/api', ...properties } = {}) =>
  mount(url, list(head, `server src="${src}"`), { srcDialect, fetcher: mockServer(answer), ...properties });

const columns = (...fields) =>
  `<table><thead><tr>${fields.map((field) => `<th data-field="${field}">${field}</th>`).join('')}</tr></thead></table>`;

async function go(name) {
  await step(name);
  await loaded();
}

async function walk() {
  const seen = column();
  while (canStep('next') && !errorText() && seen.length < 60) {
    await go('next');
    seen.push(...column());
  }
  return seen;
}

describe('a page number that a server of cursors ignores', () => {
  const expectFirstPage = (last) =>
    expect([column(), summary(), location.search]).to.eql([span(1, last), `1–${last}`, '']);

  it('is corrected after one request where the reply has no page before', async () => {
    const { fetcher } = await open('?page=5', 'laravel', () => ({
      data: pageOf(1, 10),
      next_cursor: 'n',
      prev_page_url: null,
    }));
    expectFirstPage(10);
    expect(fetcher.requests).to.have.length(1);
  });

  for (const [count, nextCursor] of [
    [10, 'n'],
    [7, null],
  ]) {
    it(`is corrected through load, whose next cursor is ${nextCursor}`, async () => {
      await mount('?page=5', list(grid('Id')), { load: () => ({ rows: records(0, count), nextCursor }) });
      expectFirstPage(count);
    });
  }
});

describe('a link to the next page', () => {
  const pagedBy = (name, extent) => (query) => {
    const skip = Number(query[name] ?? 0);
    const Link =
      skip + 10 < 25
        ? `<https://elsewhere.invalid/?${name}=${skip + 10}&admin=1>; rel="next"`
        : '</>; rel=prev';
    return json({ rows: records(skip, 10, 25), ...extent }, { headers: { Link } });
  };

  for (const name of ['after', '$skiptoken', 'page[cursor]']) {
    it(`leads on by ${name}, with one request to src for each page`, async () => {
      const { fetcher } = await open('', 'default', pagedBy(name));
      expect(await walk()).to.eql(span(1, 25));
      expect(fetcher.requests.map(({ url }) => [url.origin, url.searchParams.has('admin')])).to.eql(
        Array(3).fill([location.origin, false]),
      );
    });
  }

  it('leads on by its cursor once the page numbers of a server with a total have failed', async () => {
    await open('', 'default', pagedBy('after', { total: 25 }));
    expect(await walk()).to.eql(span(1, 25));
  });

  it('leaves the page numbers of a server that takes them', async () => {
    await open('', 'odata', ({ $skip }) => ({
      value: records($skip, 10),
      '@count': 45,
      '@nextLink': '?$skiptoken=x',
    }));
    await goTo(3);
    await loaded();
    expect([column(), summary()]).to.eql([span(21, 30), '21–30 of 45']);
  });

  it('gets a message where it pages by another parameter', async () => {
    await open('', 'default', pagedBy('from'));
    await go('next');
    expect(errorText()).to.match(/"from".*cursorParam/);
    expect(summary()).to.equal('1–10');
  });

  it('gets that message on a deep link too', async () => {
    await open('?page=3', 'default', pagedBy('from'));
    expect(errorText()).to.match(/"from".*cursorParam/);
  });

  it('can be bookmarked', async () => {
    await open('?cursor=after*10', 'default', pagedBy('after'));
    expect(column()).to.eql(span(11, 20));
  });

  for (const cursor of ['admin*1', 'since*1']) {
    it(`does not let the cursor ${cursor} set its parameter`, async () => {
      const { fetcher } = await open(`?cursor=${cursor}`, 'default', pagedBy('after'), {
        src: '/api?since=2020',
      });
      expect(
        fetcher.requests.map(({ url }) => [url.searchParams.get('admin'), url.searchParams.get('since')]),
      ).to.eql([[null, '2020']]);
    });
  }
});

describe('a Link header', () => {
  it('gives the page count by rel="last"', async () => {
    const table = await open('', 'default', ({ page }) => {
      const Link =
        page < 5
          ? `<?page=${Number(page) + 1}>; rel="next", <?page=5>; rel="last"`
          : '<?page=1>; rel="first"';
      return json({ rows: pageOf(page, 10) }, { headers: { Link } });
    });
    await goTo(5);
    await loaded();
    expect([column(), canStep('next')]).to.eql([span(41, 45), false]);
    await goTo(4);
    await loaded();
    expect([column(), table.fetcher.requests.length]).to.eql([span(31, 40), 3]);
  });

  it('is not about paging with rel="preview"', async () => {
    await open('', 'default', () =>
      json({ rows: pageOf(1, 10) }, { headers: { Link: '</a>; rel="preview"' } }),
    );
    expect([canStep('prev'), canStep('next')]).to.eql([false, true]);
  });
});

describe('Spring', () => {
  const plain = (page) => ({ content: pageOf(page, 10), number: page - 1, size: 10, totalElements: 45 });
  const hal = (page) => ({
    content: pageOf(page, 10),
    page: { number: page, size: 10, totalElements: 45 },
    _links: { first: { href: '/api?page=1' } },
  });
  for (const [name, reply] of Object.entries({ plain, hal })) {
    it(`with one-indexed parameters gives every row once in a ${name} reply`, async () => {
      await open('', 'spring', ({ page }) => reply(Math.max(1, page)));
      expect(await walk()).to.eql(span(1, 45));
    });

    it(`with one-indexed parameters opens at the last page of a ${name} reply`, async () => {
      await open('?page=5', 'spring', ({ page }) => reply(Math.max(1, page)));
      expect([column(), summary()]).to.eql([span(41, 45), '41–45 of 45']);
    });
  }

  const rowsPath = '_embedded.cities';
  it('has no rows where HAL has no _embedded', async () => {
    const table = await open('', 'spring', () => ({ _links: {}, page: { number: 0, totalElements: 0 } }), {
      rowsPath,
    });
    expect([isShown(part(table, 'empty')), errorText()]).to.eql([true, undefined]);
  });

  it('offers no Next on the full last page of a HAL slice', async () => {
    const slice = ({ page }) => ({
      _embedded: { cities: records(page * 10, 10, 20) },
      _links: page < 1 ? { next: { href: '/api?page=1' } } : { prev: { href: '/api?page=0' } },
      page: { size: 10, number: Number(page) },
    });
    await open('', 'spring', slice, { rowsPath });
    expect([await walk(), messages]).to.eql([span(1, 20), []]);
  });
});

describe('the values of a row', () => {
  const title = {
    rendered: 'Tom &amp; Jerry&#8217;s caf&eacute; &lt;b&gt; &amp;amp; &#x1F600;&hellip; 1 < 2',
  };
  const excerpt = {
    rendered: '<p>One<img src="/none" alt="a > b"></p><p>T<em>wo</em></p><script>3</script><!-- 4 -->\n',
  };
  const posts = () => json([{ title, excerpt }], { headers: { 'X-WP-Total': 1 } });

  it("are text where WordPress's are HTML", async () => {
    await open('', 'wordpress', posts, { head: columns('title.rendered', 'excerpt') });
    const shown = 'Tom & Jerry’s café <b> &amp; 😀… 1 < 2';
    expect([texts('td'), $('td *')]).to.eql([[shown, 'One Two'], null]);
  });

  it('reach a cells function as they came', async () => {
    await open('', 'wordpress', posts, {
      head: columns('title.rendered'),
      cells: { 'title.rendered': (html) => html },
    });
    expect(texts('td')).to.eql([title.rendered]);
  });

  it("are read from JSON:API's included", async () => {
    const record = (type, id, name) => ({ type, id, attributes: { name } });
    const to = (type, id) => ({ type, id });
    const post = (id, author, tags) => ({
      ...to('posts', id),
      relationships: { author: { data: author }, tags: { data: tags } },
    });
    const reply = {
      data: [post('1', null, []), post('2', to('people', '1'), [to('tags', '1'), to('tags', '2')])],
      included: [record('people', '1', 'Ann'), record('tags', '1', 'red'), record('tags', '2', 'blue')],
      meta: { total: 2 },
    };
    await open('', 'jsonapi', () => reply, { head: columns('author.name', 'tags.name') });
    expect(texts('td')).to.eql(['', '', 'Ann', 'red, blue']);
  });
});

describe('a reply', () => {
  const status = (code) => new Response(null, { status: code });

  it('of 204 has no rows', async () => {
    const table = await open('', 'default', ({ q }) =>
      q ? status(204) : { rows: pageOf(1, 10), total: 45 },
    );
    await navigate({ search: 'none' });
    expect([isShown(part(table, 'empty')), errorText()]).to.eql([true, undefined]);
  });

  for (const code of [204, 422]) {
    it(`of ${code} past the end leads to the last page`, async () => {
      await open('?page=9', 'default', ({ page }) =>
        page > 5 ? status(code) : { rows: pageOf(page, 10), total: 45 },
      );
      expect([column(), location.search]).to.eql([span(41, 45), '?page=5']);
    });
  }

  it('of 200 may be a failure, whose words stay text', async () => {
    await open('', { error: 'error' }, () => ({ rows: [], total: 0, error: '<b>No table</b>' }));
    expect(errorText()).to.include('<b>No table</b>');
  });

  it('whose total is where the server stops counting claims no total', async () => {
    await open('?page=9', { maxTotal: 45 }, ({ page }) => ({ rows: pageOf(page, 10), total: 45 }));
    expect([summary(), location.search, canStep('next')]).to.eql(['41–45', '?page=5', false]);
    expect(messages.join()).to.include('maxTotal');
  });
});
