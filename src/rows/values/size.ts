import { quantity } from './quantity.js';
import type { Kind } from './reader.js';

const PREFIXES = ['kilo', 'mega', 'giga', 'tera', 'peta'];

/** A scale for each prefix, under the name that `nameOf` gives it. */
function scalesBy(base: number, nameOf: (prefix: string) => string): Record<string, number> {
  return Object.fromEntries(PREFIXES.map((prefix, index) => [nameOf(prefix), base ** (index + 1)]));
}

const units = { byte: 1, ...scalesBy(1000, (prefix) => `${prefix}byte`) };
/** `kib`, `mib` and so on. */
const binaryUnits = scalesBy(1024, (prefix) => `${prefix[0]}ib`);
/** `k`, `m` and so on. */
const initials = scalesBy(1024, (prefix) => prefix[0]);

const writtenSize = quantity(units, binaryUnits);
const listedSize = quantity(units, { ...binaryUnits, ...initials });

/** Whether `512B` and `4K` are bytes, as `ls -h` writes them, and not billions and thousands. */
function isFileListing(texts: string[]): boolean {
  const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  if (!has(/^\d+b$/)) return false;
  // No count is written 3G.
  if (has(/\dg$/)) return true;
  // Bytes are whole, so 1.5B is a count.
  if (has(/[.,]\d+b$/)) return false;
  // Few counts have 4K beside 0B or 512B.
  return has(/^(0|\d{3,4})b$/) && has(/\dk$/);
}

/** File sizes: `40 kB`, `900 MiB`, `1,5 Go`, and a file listing's `512B`, `4.0K`, `3G`. */
export const size: Kind = (texts, lang) => {
  const kind = isFileListing(texts) ? listedSize : writtenSize;
  return kind(texts, lang);
};
