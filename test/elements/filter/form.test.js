import { expect } from '@open-wc/testing';
import { $, $$, click, column, listen, settle, travel, until, visit } from '../../support/harness.js';
import { grid, list, loaded, mockServer, mount, navigate, sortBy, spoken, type } from '../table/support.js';

const FORM = `<x-filter><form>
  <input type="search" name="q">
  <select name="kind"><option value="">Any</option><option>tree</option><option>herb</option></select>
  <input type="checkbox" name="leaf" value="broad"><input type="checkbox" name="leaf" value="needle">
  <input type="radio" name="zone" value=""><input type="radio" name="zone" value="north">
  <button>Search</button><button type="reset">Clear</button>
</form></x-filter>`;
const TABLE = grid(
  'Name|Kind|Leaf|Zone',
  'Oak|tree|broad|south',
  'Pine|tree|needle|north',
  'Oat|herb|blade|north',
  '松|tree|needle|east',
);
const open = (url, attributes) => visit(url, list(FORM + TABLE, attributes));
const box = () => $('[name=q]');
const submitted = () => String(new URLSearchParams(new FormData($('form'))));
const arrived = (search) =>
  until(() => decodeURI(location.search) === search, `the URL ${search}`).then(settle);

describe('<x-filter>', () => {
  it('fills every kind of control from the URL', async () => {
    await open('?q=pi&kind=tree&leaf=broad&leaf=needle&zone=north');
    expect([submitted(), column()]).to.eql(['q=pi&kind=tree&leaf=broad&leaf=needle&zone=north', ['Pine']]);
  });

  it('writes a submit at once, from page 1, and keeps sort, size and other parameters', async () => {
    await open('?tag=a&tag=b&sort=-name&size=1&page=2#top');
    box().value = 'oa';
    await click($('button'));
    expect([location.search, location.hash, column()]).to.eql([
      '?tag=a&tag=b&sort=-name&size=1&q=oa',
      '#top',
      ['Oat'],
    ]);
  });

  it('applies a choice at once', async () => {
    await open('');
    $('select').value = 'tree';
    $('select').dispatchEvent(new Event('change', { bubbles: true }));
    await settle();
    await click($('[value=broad]'));
    expect([location.search, column()]).to.eql(['?kind=tree&leaf=broad', ['Oak']]);
    await click($('[value=needle]'));
    await click($('[value=north]'));
    expect(column()).to.eql(['Pine']);
    await click($('[value=needle]'));
    await click($('[type=radio][value=""]'));
    expect(location.search).to.equal('?kind=tree&leaf=broad');
  });

  it('clears the search and filters on reset, also those that the server wrote into the markup', async () => {
    await visit(
      '?sort=name&q=oa&kind=tree&leaf=broad',
      list(FORM.replace('name="q"', 'name="q" value="oa"') + TABLE),
    );
    await click($('[type=reset]'));
    await arrived('?sort=name');
    expect([box().value, $('select').value, $$('[type=checkbox]:checked').length]).to.eql(['', '', 0]);
    expect(column()).to.have.length(4);
  });

  it('follows Back and a script, also in the box that has the focus', async () => {
    await open('?q=pine');
    type(box(), 'oak');
    await arrived('?q=oak');
    await travel(-1);
    expect([box().value, column()]).to.eql(['pine', ['Pine']]);
    await navigate({ search: 'oat', filters: { kind: ['herb'] } });
    expect([box().value, $('select').value]).to.eql(['oat', 'herb']);
  });

  it("keeps a router's history state", async () => {
    await open('');
    history.replaceState({ router: 7 }, '');
    await click($('[value=broad]'));
    expect([location.search, history.state]).to.eql(['?leaf=broad', { router: 7 }]);
  });

  it('fires filter-change once, and not for a change of sort', async () => {
    const stage = await open('?q=oa');
    const changes = listen(stage, 'filter-change');
    await click($('[value=broad]'));
    await sortBy('name');
    expect(changes.map(({ search, filters }) => [search, filters])).to.eql([['oa', { leaf: ['broad'] }]]);
  });

  it('announces the count', async () => {
    await open('');
    for (const [search, count] of [
      ['oa', '2 results'],
      ['oak', '1 result'],
      ['elm', '0 results'],
    ]) {
      type(box(), search);
      await until(() => spoken() === count, count);
    }
  });

  it('shows markup in a search as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await open(`?q=${encodeURIComponent(markup)}`);
    expect([box().value, $$('img').length]).to.eql([markup, 0]);
  });

  it("writes its list's prefix before each name", async () => {
    await open('?q=other', 'param-prefix="a-"');
    await click($('[value=needle]'));
    type(box(), 'pi');
    await until(() => column().length === 1);
    expect(Object.fromEntries(new URLSearchParams(location.search))).to.eql({
      q: 'other',
      'a-q': 'pi',
      'a-leaf': 'needle',
    });
  });

  it('serves the table that for names', async () => {
    await visit(
      '?leaf=needle',
      FORM.replace('<x-filter', '<x-filter for="plants"') + list(TABLE, 'id="plants"'),
    );
    expect(column()).to.eql(['Pine', '松']);
    type(box(), 'pi');
    await until(() => column().length === 1);
  });

  it("keeps another filter's values", async () => {
    await visit('?name=oa', list(`${FORM}<x-filter><form><input name="name"></form></x-filter>${TABLE}`));
    await click($('[value=north]'));
    expect([location.search, column()]).to.eql(['?name=oa&zone=north', ['Oat']]);
  });

  it('takes a form that arrives late', async () => {
    await visit('?kind=herb', list(`<x-filter></x-filter>${TABLE}`));
    $('x-filter').innerHTML = FORM.replace(/<\/?x-filter>/g, '');
    await settle();
    expect([$('select').value, column()]).to.eql(['herb', ['Oat']]);
  });

  it('leaves the URL alone with navigation="none"', async () => {
    await open('?q=pine', 'navigation="none"');
    type(box(), 'oak');
    await until(() => column().join() === 'Oak');
    expect(location.search).to.equal('?q=pine');
  });
});

describe('typing', () => {
  /** Lets any debounce run out: a second list is typed in later, so it applies later. */
  async function debounced() {
    const holder = document.createElement('div');
    holder.innerHTML = list(FORM + TABLE, 'navigation="none"');
    $('x-filter').closest('div').append(holder);
    await settle();
    const input = Object.assign(holder.querySelector('input'), { value: 'oak' });
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await until(() => column(0, holder.querySelector('table')).length === 1);
    holder.remove();
  }

  it('applies once for keys in quick succession', async () => {
    const changes = listen(await open(''), 'filter-change');
    for (const text of ['o', 'oa', 'oak']) type(box(), text);
    await arrived('?q=oak');
    expect([changes.length, column()]).to.eql([1, ['Oak']]);
  });

  it('makes one history entry for a burst', async () => {
    await open('?before');
    for (const text of ['o', 'oa', 'oak']) {
      type(box(), text);
      await arrived(`?before&q=${text}`);
    }
    await travel(-1);
    expect([location.search, box().value]).to.eql(['?before', '']);
  });

  it('does not replace the entry of a sort that came between', async () => {
    await open('');
    type(box(), 'o');
    await arrived('?q=o');
    await sortBy('name');
    type(box(), 'oa');
    await arrived('?q=oa&sort=name');
    await travel(-1);
    expect(location.search).to.equal('?q=o&sort=name');
  });

  it('waits for an input method to finish', async () => {
    await open('');
    type(box(), 'まつ', { isComposing: true });
    await debounced();
    expect([location.search, box().value]).to.eql(['', 'まつ']);
    type(box(), '松', { isComposing: true });
    box().dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    await arrived('?q=松');
    expect(column()).to.eql(['松']);
  });

  it('keeps its spaces, caret and focus when it is applied', async () => {
    await open('');
    type(box(), ' oak  ');
    box().setSelectionRange(2, 2);
    await until(() => column().length === 1);
    await settle();
    expect([box().value, box().selectionStart, document.activeElement === box()]).to.eql([' oak  ', 2, true]);
  });

  it('survives a sort that comes before it is applied', async () => {
    await open('');
    type(box(), 'oa');
    box().blur();
    await sortBy('name');
    await until(() => column().length === 2);
    expect([box().value, new URLSearchParams(location.search).get('sort')]).to.eql(['oa', 'name']);
  });

  it('is not overwritten by the reply to an earlier search', async () => {
    const fetcher = mockServer(({ q }) => {
      if (q === 'o') type(box(), 'oak', { isComposing: true });
      return { rows: [{ name: q }], total: 1 };
    });
    await mount('', list(FORM + grid('Name'), 'server src="/api"'), { fetcher });
    type(box(), 'o');
    await until(() => column()[0] === 'o');
    await loaded();
    expect(box().value).to.equal('oak');
  });

  it('is not overwritten by a router that answers late', async () => {
    const stage = await open('', 'url="/list"');
    const asked = listen(stage, 'before-navigate');
    stage.addEventListener('before-navigate', (event) => event.preventDefault());
    for (const [at, text] of ['o', 'oak'].entries()) {
      type(box(), text);
      await until(() => asked[at]);
    }
    for (const { url } of asked) {
      $('x-table').url = String(url);
      await settle();
      expect(box().value).to.equal('oak');
    }
    expect(column()).to.eql(['Oak']);
  });

  it('waits for a submit where navigation is link', async () => {
    const stage = await visit('?sort=name&page=3', FORM);
    const asked = listen(stage, 'before-navigate');
    stage.addEventListener(
      'before-navigate',
      (event) => String(event.detail.url).includes('sort') && event.preventDefault(),
    );
    type(box(), 'elm');
    await debounced();
    const own = () => asked.map(({ url }) => new URL(url).search).filter((search) => search.includes('elm'));
    expect(own()).to.eql([]);
    await click($('button'));
    expect(own()).to.eql(['?sort=name&q=elm']);
  });
});
