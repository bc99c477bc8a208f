import { gzipSync } from 'node:zlib';
import { type Library, read, xPager } from '../libraries.js';
import { section, table, verdict, whole } from '../report.js';
import type { Bench } from '../tab.js';

const gzipped = (file: Buffer): number => gzipSync(file, { level: 9 }).length;

function row(name: string, { js, css }: Library['files'], limit?: number): string[] {
  const judged = limit ? [`at most ${whole(limit)}`, verdict(gzipped(js), limit)] : ['', ''];
  return [name, whole(gzipped(js)), css ? whole(gzipped(css)) : 'in the script', ...judged];
}

export const size = async ({ peers }: Bench): Promise<string> =>
  section(
    'Size',
    table(
      ['Bytes, gzipped at level 9', 'Script', 'Stylesheet', 'Mark for the script', 'Met'],
      [
        row('`x-pager.links.min.js`', { js: read('../dist/x-pager.links.min.js') }, 14_000),
        row('`x-pager.min.js`', xPager.files, 26_000),
        ...peers.map((peer) => row(peer.name, peer.files)),
      ],
    ),
  );
