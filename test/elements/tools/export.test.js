// Which rows <x-export> saves, and how it behaves while it does.
import { expect } from '@open-wc/testing';
import 'x-pager/locales/de';
import { $, $$, click, messages, settle, until, visit } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import {
  grid,
  list,
  loaded,
  mockServer,
  mount,
  navigate,
  pageOf,
  SEARCH,
  span,
  spoken,
} from '../table/support.js';
import {
  downloads,
  ended,
  EXPORT,
  exported,
  exportError,
  exportPart,
  savedLines,
  savedText,
  start,
} from './export-support.js';

const PEOPLE = grid('Name|Age', 'Zoë|30', 'Ann|1,200.5', 'Bob|7', 'Cy|');

/** A server of 250 rows, whose second page waits for `release`. */
async function mountHeld(secondPage = (page) => page) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  async function load({ page, pageSize, search }) {
    const total = search ? 3 : 250;
    const answer = { rows: pageOf(page, pageSize, total), total };
    return page === 2 ? held.then(() => secondPage(answer)) : answer;
  }
  const table = await mount('', list(SEARCH + EXPORT + grid('Id')), { load });
  exportPart('button').focus();
  await press('Enter');
  await until(() => exportPart('progress').value > 0);
  return { table, release };
}

/** Rows in the browser that take many slices of time to read. */
function mountSlow() {
  function id(value) {
    for (const end = performance.now() + 2; performance.now() < end;);
    return String(value);
  }
  return mount('', list(SEARCH + EXPORT + grid('Id')), { rows: pageOf(1, 200, 200), cells: { id } });
}

describe('<x-export>', () => {
  it('saves the matching rows of every page, in order, with a byte-order mark and CRLF', async () => {
    await visit(
      '?q=o&sort=age',
      list(`${SEARCH}<x-export filename="people"></x-export>${PEOPLE}`, 'page-size="1"'),
    );
    await exported();
    expect(await savedText()).to.equal('\uFEFFName,Age\r\nBob,7\r\nZoë,30\r\n');
    expect(downloads.map((link) => link.download)).to.eql(['people.csv']);
    await until(() => spoken() === 'Rows exported: 2');
  });

  for (const [attributes, line] of [
    ['lang="de"', 'Ann;1200,5'],
    ['lang="de-CH"', 'Ann;1200.5'],
    ['lang="es-MX"', 'Ann,1200.5'],
    ['filename="a.tsv"', 'Ann\t1200.5'],
  ]) {
    it(`writes ${line} under ${attributes}`, async () => {
      await visit('', `<x-export for="t" ${attributes}></x-export>${list(PEOPLE, 'id="t"')}`);
      expect((await exported())[2]).to.equal(line);
    });
  }

  it('has the label of the language, or its own content', async () => {
    await visit('', list(`<x-export lang="de">\n</x-export><x-export>Save</x-export>${PEOPLE}`));
    const labels = $$('x-export').map(({ shadowRoot }) =>
      shadowRoot.querySelector('button').textContent.trim(),
    );
    expect(labels).to.eql(['CSV exportieren', '']);
    await expect($('x-table')).to.be.accessible();
  });

  it('does not submit the form around it', async () => {
    await visit('', `<form>${list(EXPORT + PEOPLE)}</form>`);
    $('form').onsubmit = () => expect.fail('The form was submitted.');
    exportPart('button').focus();
    await press('Enter');
    await ended();
    expect(downloads.map((link) => link.download)).to.eql(['export.csv']);
  });

  it('walks the pages of an API', async () => {
    const fetcher = mockServer(({ page = 1, size = 10 }) => ({ rows: pageOf(page, size, 230), total: 230 }));
    await mount('?page=3', list(EXPORT + grid('Id'), 'server src="/api"'), { fetcher });
    expect(await exported()).to.eql(['Id', ...span(1, 230)]);
  });

  it('says so where there are no columns', async () => {
    await visit('', `<x-table items="li">${EXPORT}<ul><li>a<li>b</ul></x-table>`);
    await start();
    await ended();
    expect([exportError(), downloads.length]).to.satisfy(
      ([text, count]) => /no columns/.test(text) && !count,
    );
  });
});

describe('<x-export selected>', () => {
  const SELECTED = '<x-export selected></x-export>';
  const HEAD =
    '<table><thead><tr><th data-field="id"><x-selection name="id"></x-selection><th data-field="id">Id</table>';

  it('asks for a selection, and then saves it', async () => {
    await mount('?sort=-id', list(SELECTED + HEAD), { rows: pageOf(1, 5) });
    await start();
    await ended();
    expect([exportError(), downloads]).to.eql(['No rows are selected. Select some first.', []]);

    for (const at of [3, 0]) await click($$('tbody input')[at]);
    expect([await exported(), exportError()]).to.eql([['Id', '5', '2'], undefined]);
  });

  it('stops asking for a selection at the first tick', async () => {
    await mount('', list(SELECTED + HEAD), { rows: pageOf(1, 5) });
    await start();
    await ended();
    await click($$('tbody input')[0]);
    expect(exportError()).to.equal(undefined);
  });

  it("saves rows that were ticked on a server's other pages", async () => {
    const load = async ({ page, pageSize }) => ({ rows: pageOf(page, pageSize), total: 45 });
    await mount('', list(SELECTED + HEAD), { load });
    await click($$('tbody input')[1]);
    await navigate({ page: 3 });
    await click($$('tbody input')[0]);
    expect(await exported()).to.eql(['Id', '2', '21']);
  });

  it('saves the ticked rows of markup, also those that a search hides', async () => {
    const rows = ['Ann', 'Bob', 'Cy'].map(
      (name) => `<input type="checkbox" name="id" value="${name}">|${name}`,
    );
    await visit('', list(SEARCH + SELECTED + grid('<x-selection name="id"></x-selection>|Name', ...rows)));
    for (const at of [0, 2]) await click($$('tbody input')[at]);
    await navigate({ search: 'cy' });
    expect(await exported()).to.eql(['Name', 'Ann', 'Cy']);
  });

  it('names what is missing where the table has no selection', async () => {
    await visit('', list(SELECTED + PEOPLE));
    await start();
    await ended();
    expect(exportError()).to.contain('needs an <x-selection>');
    expect([messages.length, downloads]).to.eql([1, []]);
  });
});

describe('a long export', () => {
  it('shows progress, keeps the focus, and starts only once', async () => {
    const { release } = await mountHeld();
    await press('Enter');
    await expect($('x-export')).to.be.accessible();
    release();
    await ended();
    expect([downloads.length, focused() === exportPart('button')]).to.eql([1, true]);
  });

  const STOPS = {
    'its Cancel button': () => press('Tab').then(() => press('Enter')),
    Escape: () => press('Escape'),
  };
  for (const [name, stop] of Object.entries(STOPS)) {
    it(`is stopped by ${name}, and can start again`, async () => {
      const { release } = await mountHeld();
      await stop();
      release();
      await settle();
      expect([downloads, exportError(), exportPart('progress')]).to.eql([[], undefined, null]);
      expect(focused() === exportPart('button')).to.equal(true);
      expect(await exported()).to.have.length(251);
    });
  }

  it('stops when it is removed, and goes on when it is moved', async () => {
    const removed = await mountHeld();
    $('x-export').remove();
    removed.release();
    await settle();
    expect(downloads).to.eql([]);

    const moved = await mountHeld();
    moved.table.append($('x-export'));
    moved.release();
    await ended();
    expect(downloads).to.have.length(1);
  });

  it("shows a server's failure, and saves nothing", async () => {
    const { release } = await mountHeld(() => Promise.reject(new Error('Down for repairs')));
    release();
    await ended();
    expect(exportError()).to.match(/^Could not export the rows\. .*Down for repairs/);
    expect(downloads).to.eql([]);
  });

  it('refuses over 100,000 rows from a server', async () => {
    await mount('', list(EXPORT + grid('Id')), {
      load: async () => ({ rows: pageOf(1, 10), total: 100_001 }),
    });
    await start();
    await ended();
    expect(exportError()).to.contain('Narrow it with a filter');
    expect(downloads).to.eql([]);
  });

  it("keeps the filter that it began with, over a server's rows", async () => {
    const { release } = await mountHeld();
    await navigate({ search: 'x' });
    release();
    await ended();
    expect(await savedLines()).to.eql(['Id', ...span(1, 250)]);
  });

  it("saves nothing if a server's rows are reloaded", async () => {
    const { table, release } = await mountHeld();
    table.reload();
    await loaded();
    release();
    await ended();
    expect(exportError()).to.contain('changed');
    expect(downloads).to.eql([]);
  });

  it('keeps the filter that it began with, over rows in the browser', async () => {
    const table = await mountSlow();
    await start();
    await until(() => exportPart('progress').value > 0.3);
    table.navigate({ search: '7' });
    await ended();
    expect(await savedLines()).to.eql(['Id', ...span(1, 200)]);
  });

  it('saves nothing if the rows in the browser change', async () => {
    const table = await mountSlow();
    await start();
    await until(() => exportPart('progress').value > 0.3);
    table.rows = pageOf(1, 3);
    await ended();
    expect(exportError()).to.contain('changed');
    expect(downloads).to.eql([]);
  });
});
