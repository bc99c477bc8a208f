import { once } from 'node:events';
import { after, test } from 'node:test';
import jsonServer from 'json-server';
import { apiPage, visit } from './list-page.js';
import { testNumberedApi } from './numbered.js';
import { TREES } from './trees.js';

const server = jsonServer
  .create()
  .use(jsonServer.defaults({ logger: false, readOnly: true }), jsonServer.router({ trees: TREES }))
  .listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => {
  server.close();
  server.closeAllConnections();
});

const url = apiPage('json-server', `http://127.0.0.1:${server.address().port}/trees`);

testNumberedApi(url, { _page: '2', _limit: '10', _sort: 'name', _order: 'desc', q: 'oak' });

test('a select filters its column', async (context) => {
  const list = await visit(context, `${url}?page=5`);
  await list.choose('[name=kind]', 'elm');
  await list.expect(TREES.filter((tree) => tree.kind === 'elm').slice(0, 10), '1–10 of 32');
});
