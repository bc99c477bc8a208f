import { addedSizes, entrySizes, gzipped, scriptSizes, type Size } from '../../scripts/sizes.js';
import { type Section, section, type Table, table, verdict, whole } from '../report.js';
import type { Bench } from '../tab.js';

function row({ name, bytes, ceiling, aim }: Size): string[] {
  const limit = ceiling ?? aim;
  const judged = limit ? [`at most ${whole(limit)}`, verdict(bytes, limit)] : ['', ''];
  return [`\`${name}\``, whole(bytes), ...judged];
}

const ours = (title: string, sizes: Size[]): Table => table([title, 'Bytes', 'Mark', 'Met'], sizes.map(row));

export const size = async ({ peers }: Bench): Promise<Section> =>
  section(
    'Size',
    ours('File in `dist/`', scriptSizes()),
    ours('Import, by esbuild', entrySizes()),
    ours('Added to `x-pager/table/markup`', addedSizes()),
    table(
      ['Peer', 'Script', 'Stylesheet'],
      peers.map(({ name, files: { js, css } }) => [
        name,
        whole(gzipped(js)),
        css ? whole(gzipped(css)) : 'in the script',
      ]),
    ),
  );
