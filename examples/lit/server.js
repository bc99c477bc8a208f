import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { parseArgs } from 'node:util';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { productsPage } from './page.js';

const files = new Map([
  ['/client.js', ['text/javascript', readFileSync(new URL('dist/client.js', import.meta.url))]],
  ['/table.css', ['text/css', readFileSync(new URL(import.meta.resolve('x-pager/table.css')))]],
]);

const server = createServer(async ({ url }, response) => {
  const [type, body] = files.get(url) ?? ['text/html', await collectResult(render(await productsPage(url)))];
  response.setHeader('content-type', `${type}; charset=utf-8`).end(body);
});

const { port = 8080 } = parseArgs({ options: { port: { type: 'string' } } }).values;
server.listen(port, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
