import { expect } from '@open-wc/testing';
import { grid, list, mockServer, mount, navigate, pageOf, records } from './support.js';

const answer = ({ page, size = 10 }) => ({
  rows: pageOf(page, size),
  total: 45,
  meta: { page: Number(page) },
});
const api = (markup = list(grid('Id'), 'server src="/api"')) =>
  mount('', markup, { fetcher: mockServer(answer) });

describe('table.reply', () => {
  it('is the JSON of the page on screen, through a walk and a failure', async () => {
    const table = await api();
    await navigate({ page: 2 });
    await table.allRows();
    table.fetcher.answer = () => new Response('', { status: 500 });
    await navigate({ page: 3 });
    expect(table.reply).to.eql(answer({ page: 2 }));
  });

  it('is that of the last page under "Show more"', async () => {
    const table = await api(
      `<x-table server src="/api">${grid('Id')}<x-pager mode="more"></x-pager></x-table>`,
    );
    await navigate({ page: 2 });
    expect(table.reply.meta).to.eql({ page: 2 });
  });

  it('is what load returned', async () => {
    const reply = answer({ page: 1 });
    expect((await mount('', list(grid('Id')), { load: () => reply })).reply).to.equal(reply);
  });

  it("is a file's JSON, and nothing for an array", async () => {
    const file = { rows: records(0, 45), sum: 7 };
    const table = await mount('?page=2', list(grid('Id'), 'src="/all.json"'), {
      fetcher: mockServer(() => file),
    });
    expect(table.reply).to.eql(file);
    expect((await mount('', list(grid('Id')), { rows: file.rows })).reply).to.equal(undefined);
  });
});
