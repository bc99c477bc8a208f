import { expect } from '@open-wc/testing';
import {
  $,
  $$,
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
import {
  address,
  headerTable,
  numberTable,
  set,
  target,
  visitPager,
  wouldFollow,
} from '../../support/links.js';

const TYPES = ['before-navigate', 'page-change', 'sort-change', 'filter-change'];
const pagers = (navigation) => `<x-pager total="90" navigation="${navigation}"></x-pager>`.repeat(3);
const plain = ({ url, ...rest }) => ({ ...rest, url: address(url) });

/** Gathers every event of a list that reaches an element. */
function hear(element) {
  const events = [];
  for (const type of TYPES) element.addEventListener(type, (event) => events.push(event));
  return events;
}
const types = (events) => events.map((event) => event.type);

describe('events', () => {
  it('do not fire at start-up', async () => {
    const stage = await visit('?page=2&sort=-n&q=1', '');
    const events = hear(stage);
    const table = `<x-table page-size="2" sortable>${numberTable(20)}<x-pager></x-pager></x-table>`;
    await set(stage, { innerHTML: table });
    expect([column(), types(events)]).to.eql([['17', '16'], []]);
  });

  it('tell of a click before the URL changes, and after', async () => {
    const pager = await visitPager('?page=2', 'total="90" navigation="push"');
    const events = hear(pager);
    const urls = [];
    for (const type of TYPES) pager.addEventListener(type, () => urls.push(address()));
    await click(pageLink(pager, 5));
    expect(types(events)).to.eql(['before-navigate', 'page-change']);
    expect(urls).to.eql(['/list?page=2', '/list?page=5']);
    const [before, change] = events;
    expect(plain(before.detail)).to.include({ url: '/list?page=5', replace: false });
    expect(before.detail.state.page).to.equal(5);
    expect(plain(change.detail)).to.eql({ page: 5, previousPage: 2, pageSize: 10, url: '/list?page=5' });
    expect(events.map((event) => [event instanceof CustomEvent, event.composed, event.cancelable])).to.eql([
      [true, true, true],
      [true, true, false],
    ]);
  });

  it('say when the entry is to be replaced', async () => {
    const pager = await visitPager('', 'total="90" navigation="replace"');
    const asked = listen(pager, 'before-navigate');
    pager.navigate({ page: 2 });
    expect(asked.map((detail) => detail.replace)).to.eql([true]);
  });

  for (const navigation of ['link', 'push']) {
    it(`stop at a cancelled before-navigate, under ${navigation}`, async () => {
      const stage = await visit('', pagers(navigation));
      const events = hear(stage);
      stage.addEventListener('before-navigate', (event) => event.preventDefault());
      expect(await wouldFollow(part($('x-pager'), 'next'))).to.equal(false);
      expect([types(events), address(), $('x-pager').page]).to.eql([['before-navigate'], '/list', 1]);
    });
  }

  it('fire just before the browser follows a link', async () => {
    const changes = listen(await visit('', pagers('link')), 'page-change');
    expect(await wouldFollow(part($('x-pager'), 'next'))).to.equal(true);
    expect(changes.map(plain)).to.eql([{ page: 2, previousPage: 1, pageSize: 10, url: '/list?page=2' }]);
  });

  it('fire for a script, Back and Forward', async () => {
    const changes = listen(await visit('', pagers('push')), 'page-change');
    $('x-pager').navigate({ page: 4 });
    await travel(-1);
    await travel(1);
    expect(changes.map((change) => `${change.previousPage}→${change.page}`)).to.eql(['1→4', '4→1', '1→4']);
  });

  it('tell of a new sort, and of the return to page 1 that it brings', async () => {
    const events = hear(
      await visit('?page=3', headerTable('field="a, b" navigation="push"') + pagers('push')),
    );
    await click(part($('x-sortable-th'), 'link'));
    expect(types(events)).to.have.members(['before-navigate', 'sort-change', 'page-change']);
    expect(plain(events.find((event) => event.type === 'sort-change').detail)).to.eql({
      sort: ['a', 'b'].map((field) => ({ field, direction: 'asc' })),
      url: '/list?sort=a,b',
    });
  });

  it('tell of a new search and filters', async () => {
    const changes = listen(await visit('', pagers('push')), 'filter-change');
    $('x-pager').navigate({ search: 'oak', filters: { tag: ['x'] } });
    await settle();
    expect(changes.map(plain)).to.eql([{ search: 'oak', filters: { tag: ['x'] }, url: '/list?q=oak&tag=x' }]);
  });

  it('do not fire for a change that changes nothing, or for a new fragment', async () => {
    const events = hear(await visit('?page=2', pagers('push')));
    $('x-pager').navigate({ page: 2 });
    location.hash = 'top';
    await until(() => target($('x-pager'), 'next') === '/list?page=3#top');
    expect(types(events)).to.eql([]);
  });

  it('leave a shadow root once', async () => {
    await visit('', '<div></div>');
    const root = $('div').attachShadow({ mode: 'open' });
    await set(root, { innerHTML: pagers('push') });
    const changes = listen($('div'), 'page-change');
    await click(part(root.lastChild, 'next'));
    expect(changes.length).to.equal(1);
  });

  const modifiers = [
    { ctrlKey: true },
    { metaKey: true },
    { shiftKey: true },
    { altKey: true },
    { button: 1 },
  ];
  for (const modifier of modifiers) {
    it(`leave a click with ${JSON.stringify(modifier)} to the browser`, async () => {
      const events = hear(await visit('', pagers('push') + headerTable('field="a" navigation="push"')));
      expect(await wouldFollow(part($('x-pager'), 'next'), modifier)).to.equal(true);
      expect(await wouldFollow(part($('x-sortable-th'), 'link'), modifier)).to.equal(true);
      expect([types(events), address()]).to.eql([[], '/list']);
    });
  }
});

describe('three pagers on one list', () => {
  const inTable = `<x-table page-size="2">${numberTable(9)}${'<x-pager></x-pager>'.repeat(3)}</x-table>`;

  for (const [where, markup] of Object.entries({ 'on their own': pagers('push'), 'in a table': inTable })) {
    it(`${where} each hear a change once, and one copy bubbles: the clicked one's, else the first's`, async () => {
      await visit('', markup);
      const all = $$('x-pager');
      const heard = [...all, ...$$('x-table')].map((element) => listen(element, 'page-change'));
      const bubbled = [];
      const note = (event) => bubbled.push(all.indexOf(event.target));
      document.addEventListener('page-change', note);
      await click(part(all[1], 'next'));
      expect(all.map((pager) => pager.page)).to.eql([2, 2, 2]);
      await travel(-1);
      document.removeEventListener('page-change', note);
      expect(bubbled).to.eql([1, 0]);
      for (const changes of heard) expect(changes.map((change) => change.page)).to.eql([2, 1]);
    });
  }
});
