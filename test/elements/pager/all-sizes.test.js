import { expect } from '@open-wc/testing';
import 'x-pager/locales/de';
import { $, column, listen, messages, part, settle, visit } from '../../support/harness.js';
import {
  grid,
  loaded,
  mockServer,
  mount,
  navigate,
  pageOf,
  records,
  span,
  summary,
} from '../table/support.js';

const table = (attributes = '', { sizes = '10 25 all', rows = [] } = {}) =>
  `<x-table sortable ${attributes}>${grid('Id', ...rows)}<x-pager summary page-sizes="${sizes}"></x-pager></x-table>`;
const picker = () => part($('x-pager'), 'size');
const offered = () => [...picker().options].map((option) => option.text);

async function choose(value) {
  picker().value = value;
  picker().dispatchEvent(new Event('change'));
  await loaded();
}

/** Opens a table, and gives the most rows that it ever held. */
async function mostDrawn(url, markup, properties) {
  let most = 0;
  const observer = new MutationObserver((changes) => {
    most = Math.max(most, changes.filter(({ addedNodes }) => addedNodes[0]?.localName === 'tr').length);
  });
  await mount(url, markup, properties, (host) => observer.observe(host, { subtree: true, childList: true }));
  observer.disconnect();
  return most;
}

describe('page-sizes with all', () => {
  it('shows every row, says so in the URL, and keeps the size a number', async () => {
    await visit('?page=3', table('', { rows: span(1, 45) }));
    const changes = listen($('x-table'), 'page-change');
    expect(offered()).to.eql(['10', '25', 'All']);
    await choose('all');
    expect([location.search, column(), summary()]).to.eql(['?size=all', span(1, 45), '1–45 of 45']);
    expect([changes[0].pageSize, $('x-table').state.pageSize]).to.eql([10_000, 10_000]);
    await navigate({ sort: [{ field: 'id', direction: 'desc' }] });
    expect([location.search, column().length, picker().value]).to.eql(['?size=all&sort=-id', 45, 'all']);
    await choose('10');
    expect([location.search, column().length, messages]).to.eql(['?sort=-id', 10, []]);
  });

  it('passes max-page-size, which still caps a number', async () => {
    const fetcher = mockServer(() => records(0, 45));
    await mount('?size=all', table('src="/all.json" max-page-size="30" lang="de"'), { fetcher });
    expect([column().length, picker().selectedOptions[0].text]).to.eql([45, 'Alle']);
    await mount('?size=10000', table('max-page-size="30"'), { rows: records(0, 45) });
    expect(column()).to.have.length(30);
  });

  it('is the default size where it is not listed', async () => {
    await mount('?size=all', table('', { sizes: '10 25' }), { rows: records(0, 45) });
    expect([column(), offered()]).to.eql([span(1, 10), ['10', '25']]);
  });

  it('is never asked of a server', async () => {
    const fetcher = mockServer(({ page, size }) => ({ rows: pageOf(page, size), total: 45 }));
    await mount('?size=all', table('server src="/api"'), { fetcher });
    expect(fetcher.requests.map(({ url }) => url.search)).to.eql(['?page=1&size=10']);
    expect(offered()).to.eql(['10', '25']);
  });

  it('never draws a list of over 10,000 rows, and follows the rows as they change', async () => {
    const many = records(0, 10_001, 10_001);
    expect(await mostDrawn('?size=all&page=2', table(), { rows: many })).to.equal(10);
    expect([column(), offered()]).to.eql([span(11, 20), ['10', '25']]);
    $('x-table').rows = records(0, 45);
    await loaded();
    expect([column().length, picker().value]).to.eql([45, 'all']);
    $('x-table').rows = many;
    await loaded();
    expect([column().length, offered()]).to.eql([10, ['10', '25']]);
  });

  it('is not offered by a pager with no table', async () => {
    await visit('?size=all', '<x-pager summary total="45" page-sizes="10 all"></x-pager>');
    await settle();
    expect([summary(), offered()]).to.eql(['1–10 of 45', ['10']]);
  });
});
