import { expect } from '@open-wc/testing';
import { configure, joinRouter } from 'x-pager';
import {
  $,
  click,
  column,
  listen,
  messages,
  pageLink,
  part,
  settle,
  travel,
  until,
  visit,
} from '../../support/harness.js';

const PAGE = '/app?page=4&q=real';
const here = () => location.href.slice(location.origin.length);
const first = (table) => column(0, table)[0];
const next = (pager = $('x-pager')) => part(pager, 'next');

const rows = (prefix) =>
  Array.from({ length: 50 }, (_, at) => `<tr id="${prefix}${at + 1}"><td>Row ${at + 1}</td></tr>`).join('');
const list = (attributes = 'url-part="hash"', { pager = '', filter = '', prefix = 'r' } = {}) => `
  <x-table ${attributes}>
    <x-filter>${filter}</x-filter>
    <table>
      <thead><tr><th><x-sortable-th field="name">Name</x-sortable-th></th></tr></thead>
      <tbody>${rows(prefix)}</tbody>
    </table>
    <x-pager ${pager}></x-pager>
  </x-table>`;

async function setHash(hash) {
  const changed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
  location.hash = hash;
  await changed;
  await settle();
}

describe('url-part="hash"', () => {
  afterEach(() => configure({ urlPart: undefined }));

  it('reads the route, and draws whole links that keep the rest of the URL', async () => {
    await visit(`${PAGE}#!/orders?tab=a+b&page=2#top`, list());
    expect(first()).to.equal('Row 11');
    expect(next().getAttribute('href')).to.equal(`${location.origin}${PAGE}#!/orders?tab=a+b&page=3#top`);
    expect(part($('x-sortable-th'), 'link').hash).to.equal('#!/orders?tab=a+b&sort=name#top');
    expect($('x-pager').urlPart).to.equal('hash');
    expect(messages).to.eql([]);
  });

  it('is set by a property or for the site, and a bad value gets a message', async () => {
    await visit('/app?page=4#/orders?page=2', list('url-part="fragment"'));
    expect(first()).to.equal('Row 31');
    expect(messages.join()).to.match(/url-part .*query, hash/);
    $('x-table').urlPart = 'hash';
    await settle();
    expect(first()).to.equal('Row 11');

    configure({ urlPart: 'hash' });
    await visit('/app?page=4#/orders?page=3', list(''));
    expect(first()).to.equal('Row 21');
  });

  for (const navigation of ['link', 'push', 'replace']) {
    it(`under ${navigation}, a click moves the rows, and tells listeners and the router once`, async () => {
      const stage = await visit(`${PAGE}#/orders`, list(`url-part="hash" navigation="${navigation}"`));
      history.pushState({ router: 1 }, '', location.href);
      const changes = listen(stage, 'page-change');
      const heard = [];
      const hear = (event) => heard.push(event.newURL ?? event.type);
      for (const type of ['popstate', 'hashchange']) addEventListener(type, hear);
      await click(next());
      for (const type of ['popstate', 'hashchange']) removeEventListener(type, hear);

      expect([here(), first()]).to.eql([`${PAGE}#/orders?page=2`, 'Row 11']);
      expect(changes.map(({ url }) => url.href)).to.eql([location.href]);
      expect(heard).to.eql(['popstate', location.href]);
      expect(history.state).to.eql({ router: 1 });

      // Back counts the new entries, since `history.length` stops growing once the history is full.
      await travel(-1);
      const before = navigation === 'replace' ? null : { router: 1 };
      expect([here(), history.state, first()]).to.eql([`${PAGE}#/orders`, before, 'Row 1']);
    });
  }

  it('under none, neither reads nor writes the hash, and links stay in the route', async () => {
    await visit(`${PAGE}#/orders?page=3`, list('url-part="hash" navigation="none"'));
    expect(next().href).to.equal(`${location.origin}${PAGE}#/orders?page=2`);
    await click(next());
    expect([here(), first()]).to.eql([`${PAGE}#/orders?page=3`, 'Row 11']);
  });

  it('a pager on its own follows a click, a new hash and Back, with one event for each', async () => {
    const stage = await visit(PAGE, '<x-pager url-part="hash" total="90"></x-pager>');
    const changes = listen(stage, 'page-change');
    await click(next());
    expect(here()).to.equal(`${PAGE}#?page=2`);
    await setHash('#?page=5');
    await travel(-1);
    await click(pageLink($('x-pager'), 1));
    expect(here()).to.equal(`${PAGE}#`);
    expect(changes.map(({ page }) => page)).to.eql([2, 5, 2, 1]);
  });

  it('corrects a page past the end', async () => {
    await visit(`${PAGE}#/orders?page=99`, list());
    await until(() => here() === `${PAGE}#/orders?page=5`);
  });

  it('keeps the page in the path of the route', async () => {
    await visit(`${PAGE}#/orders/2`, list('url-part="hash" path-template="/orders/{page}"'));
    await click(next());
    expect([here(), first()]).to.eql([`${PAGE}#/orders/3`, 'Row 21']);
  });

  for (const url of [
    'https://other.test/elsewhere?page=5#/orders?page=2',
    '/app#/orders?page=2',
    '#/orders?page=2',
    '/orders?page=2',
  ]) {
    it(`takes the router's url as ${url}, and leaves a cancelled move to the router`, async () => {
      const stage = await visit(`${PAGE}#/old`, list(`url-part="hash" url="${url}"`));
      expect(first()).to.equal('Row 11');
      const asked = listen(stage, 'before-navigate');
      const changes = listen(stage, 'page-change');
      stage.addEventListener('before-navigate', (event) => event.preventDefault());
      await click(next());
      expect(asked[0].url.href).to.equal(`${location.origin}${PAGE}#/orders?page=3`);
      expect([here(), first()]).to.eql([`${PAGE}#/old`, 'Row 11']);

      history.pushState(null, '', asked[0].url);
      $('x-table').url = url.replace('page=2', 'page=3');
      await settle();
      expect([first(), changes.length]).to.eql(['Row 21', 1]);
    });
  }

  it('joinRouter is given the route of a list in the hash, and the path of any other', async () => {
    await visit('/app#!/orders', list('id="a" url-part="hash"') + list('id="b"', { prefix: 's' }));
    const asked = [];
    const leave = joinRouter((href) => asked.push(href));
    await click(next($('#a x-pager')));
    await click(next($('#b x-pager')));
    leave();
    expect(asked).to.eql(['/orders?page=2', '/app?page=2#!/orders']);
  });

  it("gives a route's own url the page's #!, and keeps its fragment", async () => {
    await visit(`${PAGE}#!/old`, list('url-part="hash" url="/orders?page=2#top"'));
    expect(next().hash).to.equal('#!/orders?page=3#top');
  });

  for (const navigation of ['link', 'push']) {
    it(`under ${navigation}, a form is filled from the route and submits to it`, async () => {
      const filter = `<form><input name="q"><select name="sort"><option value="name">Up<option value="-name">Down</select></form>`;
      await visit(
        `${PAGE}#/orders?q=row&sort=-name&page=2`,
        list(`url-part="hash" navigation="${navigation}"`, { filter }),
      );
      expect([$('input').value, $('select').value]).to.eql(['row', '-name']);
      $('input').value = 'Row 4';
      $('form').requestSubmit();
      await settle();
      expect([here(), first()]).to.eql([`${PAGE}#/orders?q=Row%204&sort=-name`, 'Row 49']);
      await travel(-1);
      expect($('input').value).to.equal('row');
    });
  }

  it('Enter applies a filter that has no form', async () => {
    await visit(`${PAGE}#/orders`, '<x-filter url-part="hash"><input name="q"></x-filter>');
    $('input').value = '#1';
    $('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    await settle();
    expect(here()).to.equal(`${PAGE}#/orders?q=%231`);
  });

  it("takes no route for a row's id, and follows the route's own fragment", async () => {
    await visit('/app#r23', list());
    await setHash('#r33');
    expect([here(), first()]).to.eql(['/app#r33', 'Row 1']);
    await setHash('#/orders');
    await setHash('#/orders#r23');
    await until(() => first() === 'Row 21');
    expect(here()).to.equal('/app#/orders?page=3#r23');
  });

  it('adds pages under mode="more"', async () => {
    await visit(`${PAGE}#/orders?page=2`, list(undefined, { pager: 'mode="more"' }));
    await click(part($('x-pager'), 'more'));
    expect([here(), column().length]).to.eql([`${PAGE}#/orders?page=3`, 30]);
  });

  it("sends the state to an API in that one's real query", async () => {
    configure({ urlPart: 'hash' });
    await visit(`${PAGE}#/orders?page=2&q=x`, '<x-table server><x-pager></x-pager></x-table>');
    const asked = [];
    const fetcher = async (url) => {
      asked.push(String(url).slice(location.origin.length));
      return Response.json({ rows: Array(10).fill({ name: 'x' }), total: 50 });
    };
    Object.assign($('x-table'), { fetcher, src: '/api' });
    await until(() => next()?.href);
    await click(next());
    expect(asked).to.eql(['/api?page=2&size=10&q=x', '/api?page=3&size=10&q=x']);
  });

  for (const pager of ['total="90"', 'total="90" mode="more"']) {
    it(`says that a server cannot draw rows for a hash, under <x-pager ${pager}>`, async () => {
      await visit('/app#/orders', list('id="orders" server url-part="hash"', { pager }));
      expect($('x-table').error).to.equal(undefined);
      const walk = await $('x-table')
        .allRows()
        .catch((error) => error);
      expect(walk.message).to.match(/never sees the hash/);
      await setHash('#/orders?page=2');
      await until(() => $('x-table').error);
      expect($('x-table').error.message).to.match(/never sees the hash.*src/);
    });
  }

  it('a hash list and a query list on one page each keep their own state and events', async () => {
    await visit(
      '/app?page=2#/orders?page=4',
      list('id="a" url-part="hash"') + list('id="b"', { prefix: 's' }),
    );
    const changes = ['#a', '#b'].map((id) => listen($(id), 'page-change'));
    await click(next($('#a x-pager')));
    await click(next($('#b x-pager')));
    expect(here()).to.equal('/app?page=3#/orders?page=5');
    expect([first($('#a table')), first($('#b table'))]).to.eql(['Row 41', 'Row 21']);
    expect(changes.map((each) => each.map(({ page }) => page))).to.eql([[5], [3]]);
  });
});
