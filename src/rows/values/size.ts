import { quantity } from './quantity.js';
import type { Kind } from './reader.js';

const units: Record<string, number> = { byte: 1 };
const spellings: Record<string, number> = {};
['kilo', 'mega', 'giga', 'tera', 'peta'].forEach((prefix, index) => {
  units[prefix + 'byte'] = 1000 ** (index + 1);
  spellings[prefix[0] + 'ib'] = 1024 ** (index + 1);
});

/** File sizes: `40 kB`, `900 MiB`, `1,5 Go`. */
export const size: Kind = quantity(units, spellings);
