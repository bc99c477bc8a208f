// What the scripts and entries weigh, and may weigh: in bytes, gzipped at level 9, with Lit included. Bytes are saved
// by deleting, or by moving code to an entry of its own. Never write tighter source for them, and raise no ceiling.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export interface Size {
  name: string;
  bytes: number;
  /** To pass it fails the build. */
  ceiling?: number;
  /** What the design hopes for. */
  aim?: number;
}

const CEILINGS: Record<string, number> = {
  'x-pager.links.min.js': 31_500,
  'x-pager.min.js': 108_000,
  'x-pager.tools.min.js': 38_000,
};

/** The entries that bring a source. The others add to one of these. */
const AIMS: Record<string, number> = {
  'table/markup': 68_000,
  'table/rows': 68_000,
  'table/file': 72_000,
  'table/api': 62_000,
  'table/html': 46_000,
};

const root = new URL('../', import.meta.url);

export const gzipped = (file: Uint8Array): number => gzipSync(file, { level: 9 }).length;

const namesIn = (folder: string, ending: string): string[] =>
  readdirSync(new URL(folder, root)).filter((name) => name.endsWith(ending));

/** What an application's bundler takes for some imports. */
function bundled(...entries: string[]): number {
  const contents = entries.map((entry) => `import '${`x-pager/${entry}`.replace(/\/$/, '')}';`).join('');
  const stdin = { contents, resolveDir: fileURLToPath(root) };
  return gzipped(buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].contents);
}

export const scriptSizes = (): Size[] =>
  [...namesIn('dist', '.min.js'), ...namesIn('dist', '.css')].map((name) => ({
    name,
    bytes: gzipped(readFileSync(new URL(`dist/${name}`, root))),
    ceiling: CEILINGS[name],
  }));

export const entrySizes = (): Size[] =>
  ['', 'pager', 'sortable-th', 'filter', 'table', 'tools', ...Object.keys(AIMS)].map((entry) => ({
    name: entry ? `x-pager/${entry}` : 'x-pager',
    bytes: bundled(entry),
    aim: AIMS[entry],
  }));

/** What each feature and tool adds to `x-pager/table/markup`. */
export function addedSizes(): Size[] {
  const base = bundled('table/markup');
  return ['table', 'tools']
    .flatMap((folder) => namesIn(`src/${folder}`, '.ts').map((file) => `${folder}/${file.slice(0, -3)}`))
    .filter((entry) => !AIMS[entry])
    .map((entry) => ({ name: `x-pager/${entry}`, bytes: bundled('table/markup', entry) - base }));
}
