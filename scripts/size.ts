// Prints the size of every script and entry, and fails if one is over its ceiling.
import { addedSizes, entrySizes, scriptSizes, type Size } from './sizes.js';

function line({ name, bytes, ceiling, aim }: Size): string {
  const limit = ceiling ?? aim;
  const figure = `  ${name.padEnd(26)}${String(bytes).padStart(7)}`;
  if (!limit) return figure;
  const verdict = bytes > limit ? `${bytes - limit} over` : 'within';
  return `${figure}  ${verdict} its ${ceiling ? 'ceiling' : 'aim'} of ${limit}`;
}

const groups: Record<string, Size[]> = {
  'Files in dist/, in bytes, gzipped': scriptSizes(),
  'Imports, bundled by esbuild': entrySizes(),
  'Added to x-pager/table/markup': addedSizes(),
};

for (const [title, sizes] of Object.entries(groups)) {
  console.log([title, ...sizes.map(line)].join('\n'));
  if (sizes.some(({ bytes, ceiling = Infinity }) => bytes > ceiling)) process.exitCode = 1;
}
