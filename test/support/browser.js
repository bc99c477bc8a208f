// A browser and a loopback server for end-to-end tests. Both close when the test file ends.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browsers.js';

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.html': 'text/html',
};
export const root = new URL('../../', import.meta.url);

export async function launch() {
  const browser = await puppeteer.launch(launchOptions());
  after(() => browser.close());
  return browser;
}

/** Opens a URL in a new tab. `page.problems` gathers its uncaught errors and `console.error` calls. */
export async function open(browser, url) {
  const page = await browser.newPage();
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
  if (url) await page.goto(url);
  return page;
}

/** Serves /dist/, and gives every other request to `handle(url, response)`, which may return HTML. Returns the origin. */
export async function serve(handle) {
  const server = createServer(async (request, response) => {
    const url = new URL(`http://${request.headers.host}${request.url}`);
    if (url.pathname === '/favicon.ico') return response.writeHead(204).end();
    if (url.pathname.startsWith('/dist/')) {
      const body = await readFile(new URL('.' + url.pathname, root)).catch(() => undefined);
      return response
        .writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(url.pathname)] ?? 'text/plain' })
        .end(body);
    }
    const html = await handle(url, response, request);
    if (typeof html === 'string') response.setHeader('content-type', 'text/html; charset=utf-8').end(html);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  after(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** The text of one column's cells, in the rows that show. */
export const shownColumn = (page, column = 0, table = 'x-table') =>
  page.$$eval(
    `${table} tbody tr`,
    (rows, column) =>
      rows.filter((row) => row.checkVisibility()).map((row) => row.cells[column]?.textContent.trim()),
    column,
  );
