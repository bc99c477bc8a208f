import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ceilings } from '../../scripts/ceilings.js';
import { type Library, read } from '../libraries.js';
import { type Section, section, table, verdict, whole } from '../report.js';
import type { Bench } from '../tab.js';

const gzipped = (file: Buffer): number => gzipSync(file, { level: 9 }).length;

/** What an application's bundler takes for one import, Lit included. */
function bundled(entry: string): Buffer {
  const stdin = {
    contents: `import '${entry}';`,
    resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
  };
  return Buffer.from(buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].contents);
}

function row(name: string, { js, css }: Library['files'], limit?: number): string[] {
  const judged = limit ? [`at most ${whole(limit)}`, verdict(gzipped(js), limit)] : ['', ''];
  return [name, whole(gzipped(js)), css ? whole(gzipped(css)) : 'in the script', ...judged];
}

export const size = async ({ peers }: Bench): Promise<Section> =>
  section(
    'Size',
    table(
      ['Bytes, gzipped at level 9', 'Script', 'Stylesheet', 'Mark', 'Met'],
      [
        ...Object.entries(ceilings).map(([file, limit]) =>
          row(`\`${file}\``, { js: read(`../dist/${file}`) }, limit),
        ),
        row("`import 'x-pager/pager'`, by esbuild", { js: bundled('x-pager/pager') }),
        ...peers.map((peer) => row(peer.name, peer.files)),
      ],
    ),
  );
