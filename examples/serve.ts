// Serves the examples and their API on this machine. PORT chooses the port.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bundle } from './bundle.js';
import { htmxPage } from './htmx/page.js';
import { listProducts } from './products.js';
import { reactPage } from './react/page.js';
import { turboPage, turboTablePage } from './turbo/page.js';

type Reply = [type: string, body: string];
type Route = (url: URL) => Promise<Reply>;

const examples = ['react', 'vue', 'vue-hash', 'turbo', 'htmx'];

const page =
  (example: string | undefined, render: (url: URL) => string | Promise<string>): Route =>
  async (url) => [
    'text/html',
    `<!doctype html>
    <html lang="en">
      <head>
        <title>x-pager examples</title>
        <meta name="viewport" content="width=device-width">
        <link rel="icon" href="data:,">
        <style>body { font-family: system-ui } th, td { padding: 0.25em 2em 0.25em 0; text-align: start }</style>
        ${example ? `<script type="module" src="/${example}.js"></script>` : ''}
      </head>
      <body><main id="app">${await render(url)}</main></body>
    </html>`,
  ];

const routes: Record<string, Route> = {
  '/': page(undefined, () => examples.map((name) => `<p><a href="/${name}">${name}</a></p>`).join('')),
  '/react': page('react', reactPage),
  '/vue': page('vue', () => ''),
  '/vue-hash': page('vue-hash', () => ''),
  '/turbo': page('turbo', turboPage),
  '/turbo/table': page('turbo', turboTablePage),
  '/htmx': page('htmx', htmxPage),
  '/api/products': async (url) => ['application/json', JSON.stringify(await listProducts(url))],
};
for (const name of examples)
  routes[`/${name}.js`] = async () => ['text/javascript', await bundle(`${name}/main`)];

const origin = (): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const server = createServer(async (request, response) => {
  try {
    const url = new URL(origin() + request.url);
    if (!routes[url.pathname]) return response.writeHead(404).end('Not found');
    const [type, body] = await routes[url.pathname](url);
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end('Server error');
  }
});

server.listen(Number(process.env.PORT ?? 8100), '127.0.0.1', () => console.log(`Examples: ${origin()}/`));
