import { expect } from '@open-wc/testing';
import { configure } from 'x-pager';
import { $, $$, click, column, pageLink, part, settle, until, visit } from '../../support/harness.js';
import { grid, list, loaded, mockServer, mount, navigate, pageOf, records } from '../table/support.js';
import { SEARCH, sortBy, span, step, summary, type } from '../table/support.js';

describe('a lang that changes', () => {
  before(() => configure({ locales: { de: { rowsOf: '{from}–{to} von {total}' } } }));

  const places = {
    'inside a shadow root': (host) => (host.shadowRoot.firstChild.lang = 'de'),
    'on the host of a shadow root': (host) => (host.lang = 'de'),
    'on the table itself': (host) => (host.shadowRoot.querySelector('x-table').lang = 'de'),
    'with a move into another language': (host) => $('[lang=de]').append(host),
  };
  for (const [place, change] of Object.entries(places)) {
    it(`${place} is followed by numbers and labels`, async () => {
      await visit('', '<section></section><div lang="de"></div>');
      const root = $('section').attachShadow({ mode: 'open' });
      root.innerHTML = `<div>${list('<table><thead><tr><th data-format="number">Id</table>')}</div>`;
      root.querySelector('x-table').rows = records(1000, 2000, 3000);
      const shown = () => [
        column(0, root.querySelector('table'))[0],
        part(root.querySelector('x-pager'), 'summary').textContent,
      ];
      await settle();
      expect(shown()).to.eql(['1,001', '1–10 of 2,000']);
      change($('section'));
      await settle();
      expect(shown()).to.eql(['1.001', '1–10 von 2.000']);
    });
  }
});

describe('a pager outside its table', () => {
  const table = (id) => `<x-table id="${id}" param-prefix="a-">${grid('Id', ...span(1, 25))}</x-table>`;
  const cases = {
    'the table gets its id': ['for="a"', table(''), () => ($('x-table').id = 'a')],
    'it gets its for': ['', table('a'), () => $('x-pager').setAttribute('for', 'a')],
    'its for is corrected': ['for="b"', table('a'), () => ($('x-pager').for = 'a')],
    'the table arrives': ['for="a"', '', () => ($('div').innerHTML = table('a'))],
    'the table is replaced': ['for="a"', table('a'), () => ($('div').innerHTML = table('a'))],
  };
  for (const [name, [attributes, markup, change]] of Object.entries(cases)) {
    it(`pages it once ${name}`, async () => {
      await visit('', `<x-pager summary ${attributes}></x-pager><div>${markup}</div>`);
      change();
      await settle();
      expect(summary()).to.equal('1–10 of 25');
      await step('next');
      expect([location.search, summary(), column()]).to.eql(['?a-page=2', '11–20 of 25', span(11, 20)]);
    });
  }
});

/** Runs an action, and gives the callbacks of the timers that it left waiting. */
async function timersLeftBy(action) {
  const real = { setTimeout, setInterval, clearTimeout, clearInterval };
  const waiting = new Map();
  for (const name of ['setTimeout', 'setInterval']) {
    window[name] = (callback, delay, ...values) => {
      const fire = () => {
        if (name === 'setTimeout') waiting.delete(id);
        callback(...values);
      };
      const id = real[name].call(window, fire, delay);
      waiting.set(id, String(callback));
      return id;
    };
  }
  window.clearTimeout = window.clearInterval = (id) => {
    waiting.delete(id);
    real.clearTimeout.call(window, id);
  };
  try {
    await action();
    return [...waiting.values()];
  } finally {
    Object.assign(window, real);
  }
}

describe('a table that is removed while it loads', () => {
  for (const [name, attributes] of Object.entries({ load: '', fetcher: 'server src="/api"' })) {
    it(`aborts its ${name}, leaves no timer, and loads when it is back`, async () => {
      const page = () => ({ rows: pageOf(1, 10), total: 45 });
      const good = name === 'load' ? async () => page() : mockServer(page);
      const stalled = [];
      let isStalling = false;
      const ask = (what, options) =>
        isStalling ? new Promise(() => stalled.push(options.signal)) : good(what, options);
      const table = await mount('', list(SEARCH + grid('Id'), attributes), { [name]: ask });
      const home = table.parentNode;

      isStalling = true;
      const timers = await timersLeftBy(async () => {
        await sortBy('id');
        type($('input'), '1');
        table.remove();
        await settle();
      });
      expect([timers, stalled.map((signal) => signal.aborted)]).to.eql([[], [true]]);

      isStalling = false;
      home.append(table);
      await loaded();
      expect([table.error, column()]).to.eql([undefined, span(1, 10)]);
    });
  }
});

describe('a keystroke just before a move', () => {
  for (const moved of ['x-filter', 'x-table']) {
    for (const isLater of [false, true]) {
      it(`is applied when the ${moved} is put back ${isLater ? 'later' : 'at once'}`, async () => {
        await visit('', list(SEARCH + grid('Name', 'Ann', 'Bob')));
        const element = $(moved);
        const home = element.parentNode;
        type($('input'), 'bo');
        element.remove();
        if (isLater) await settle();
        home.append(element);
        await until(() => location.search === '?q=bo');
        await settle();
        expect([$('input').value, column()]).to.eql(['bo', ['Bob']]);
      });
    }
  }
});

describe('a property that was set before the element upgraded', () => {
  /** The elements in a template stay plain until they join the page. */
  async function upgradeWith(markup, properties) {
    const stage = await visit('', '');
    const template = Object.assign(document.createElement('template'), { innerHTML: markup });
    Object.assign(template.content.firstChild, properties);
    expect(template.content.firstChild.shadowRoot).to.equal(null);
    stage.append(template.content);
    await settle();
  }

  it('beats the attribute of a table, until that is set again', async () => {
    await upgradeWith(list(grid('Id'), 'page-size="5"'), { pageSize: 2, rows: records(0, 9) });
    expect([$('x-table').pageSize, column()]).to.eql([2, span(1, 2)]);
    $('x-table').setAttribute('page-size', '3');
    await settle();
    expect(column()).to.eql(span(1, 3));
  });

  it('beats the attribute of a pager', async () => {
    await upgradeWith('<x-pager summary total="50" page-size="5"></x-pager>', { pageSize: 2, total: 9 });
    expect(summary()).to.equal('1–2 of 9');
  });
});

describe('a deep link with a search that finds one row of markup', () => {
  it('is corrected to page 1', async () => {
    await visit('?page=3&q=in', list(grid('Name', 'Ann', 'Linus')));
    expect([location.search, column()]).to.eql(['?q=in', ['Linus']]);
  });

  it('stays where that row is the only one, and may be a placeholder', async () => {
    await visit('?page=3&q=in', list(grid('Name', 'Loading…')));
    expect(location.search).to.equal('?page=3&q=in');
  });
});

describe('rows that are taken away for a while', () => {
  const rows = records(0, 45).map(({ id }) => ({ id, kind: id % 2 ? 'odd' : 'even' }));
  const setRows = (value) => {
    $('x-table').rows = value;
    return loaded();
  };

  for (const [columns, markup] of Object.entries({ written: grid('Id|Kind'), made: '' })) {
    for (const none of [undefined, null, []]) {
      it(`come back on page 3 after ${JSON.stringify(none)}, with ${columns} columns`, async () => {
        await mount('?page=3', list(markup), { rows });
        await setRows(none);
        expect($$('td')).to.eql([]);
        await setRows(rows);
        expect([location.search, column()]).to.eql(['?page=3', span(21, 30)]);
      });
    }

    it(`follow a search made meanwhile, and none stays hidden, with ${columns} columns`, async () => {
      await mount('?page=3', list(markup), { rows });
      await setRows(undefined);
      await navigate({ search: 'even' });
      await setRows(rows);
      expect([summary(), column()[0]]).to.eql(['1–10 of 22', '2']);
      await navigate({ search: '' });
      await click(pageLink($('x-pager'), 3));
      expect(column()).to.eql(span(21, 30));
    });
  }
});
