// Writes a static copy of the demo to site/, or to the folder given. It expects dist/ and demo/data/ to be built.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../', import.meta.url));
const [chosen] = process.argv.slice(2);
const site = chosen ? resolve(chosen) : join(root, 'site');

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(join(root, folder))
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

/** The mark tells a page's script and styles that there is no server. */
function writePage(from: string, to = from): void {
  const html = readFileSync(join(root, from), 'utf8');
  mkdirSync(dirname(join(site, to)), { recursive: true });
  writeFileSync(join(site, to), html.replace('<html ', '<html data-static '));
}

// Only site/ is ours to empty.
if (!chosen) rmSync(site, { recursive: true, force: true });
else if (existsSync(site) && readdirSync(site)[0]) {
  console.error(`The folder for the demo must be new or empty; got ${site}.`);
  process.exit(1);
}

for (const path of [
  ...filesIn('demo', /\.css$/),
  ...filesIn('demo/data', /^(scripts|\w+\.(json|csv))$/),
  ...filesIn('demo/data/vendor', /^bootstrap\d\.css$/),
  ...filesIn('dist', /\.css$/),
  ...filesIn('dist', /^x-pager(\.tools)?\.min\.js/),
  ...filesIn('dist/locales', /\.min\.js$/),
])
  cpSync(join(root, path), join(site, path), { recursive: true });
cpSync(join(root, 'demo/data/manual'), join(site, 'manual'), { recursive: true });

for (const path of ['index.html', ...filesIn('demo', /\.html$/), ...filesIn('demo/frames', /\.html$/)])
  writePage(path);
writePage('demo/needs-server.html', 'cities/index.html');

console.log(`The static demo is in ${site}`);
