import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { type Input, inputs } from './inputs.js';
import type { Library } from './libraries.js';
import { htmlOf, loadPages, pathOf } from './load-pages.js';
import { ordinaryHtml, ordinaryPages } from './ordinary-pages.js';

const TYPES: Record<string, string> = {
  html: 'text/html',
  css: 'text/css',
  js: 'text/javascript',
  json: 'application/json',
};

const PAGE = `<!doctype html>
<html lang="en">
<title>Benchmark</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="library.css">
<script src="library.js"></script>
<script src="/harness.js"></script>
<body><main></main>`;

/**
 * Serves `/LIBRARY/index.html` and `/INPUT.json` on the loopback address, until the process ends. The libraries' files
 * are also under `/gzip/`, compressed.
 */
export async function serve(libraries: Library[]): Promise<string> {
  const harness = buildSync({
    entryPoints: [fileURLToPath(new URL('page/harness.ts', import.meta.url))],
    bundle: true,
    write: false,
    globalName: 'harness',
  });
  const files = new Map<string, string | Buffer>([['/harness.js', harness.outputFiles[0].text]]);
  for (const { name, files: own } of libraries) {
    files.set(`/${name}/index.html`, PAGE);
    files.set(`/${name}/library.js`, own.js);
    files.set(`/${name}/library.css`, own.css ?? '');
  }
  for (const page of ordinaryPages) files.set(`/${page.library}/ordinary.html`, ordinaryHtml(page));
  for (const [path, file] of [...files]) files.set(`/gzip${path}`, gzipSync(file, { level: 9 }));
  files.set('/blank.html', '<!doctype html><title>Benchmark</title><link rel="icon" href="data:,">');
  for (const page of loadPages) files.set(pathOf(page), Buffer.from(htmlOf(page)));

  const server = createServer((request, response) => {
    const path = decodeURI(request.url!.split('?')[0]);
    const input = /^\/(\w+)\.json$/.exec(path)?.[1] ?? '';
    if (!files.has(path) && Object.hasOwn(inputs, input)) {
      files.set(path, Buffer.from(JSON.stringify(inputs[input as Input]())));
    }
    const type = TYPES[path.split('.').pop()!] ?? 'text/plain';
    if (path.startsWith('/gzip/')) response.setHeader('content-encoding', 'gzip');
    response.writeHead(files.has(path) ? 200 : 404, { 'content-type': `${type}; charset=utf-8` });
    response.end(files.get(path));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
