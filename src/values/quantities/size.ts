import { quantity } from './quantity.js';
import type { Kind } from '../reader.js';

const PREFIXES = ['kilo', 'mega', 'giga', 'tera', 'peta'];

/** A scale for each prefix, under the name that `nameOf` gives it. */
function scalesBy(base: number, nameOf: (prefix: string) => string): Record<string, number> {
  return Object.fromEntries(PREFIXES.map((prefix, index) => [nameOf(prefix), base ** (index + 1)]));
}

const units = { byte: 1, ...scalesBy(1000, (prefix) => `${prefix}byte`) };
/** `kib`, `mib` and so on, which Kubernetes writes `ki` and `mi`. */
const binaryUnits = {
  ...scalesBy(1024, (prefix) => `${prefix[0]}ib`),
  ...scalesBy(1024, (prefix) => `${prefix[0]}i`),
};
/** `k`, `m` and so on. */
const initials = scalesBy(1024, (prefix) => prefix[0]);

const writtenSize = quantity(units, binaryUnits);
const listedSize = quantity(units, { ...binaryUnits, ...initials });

const WHOLE_NUMBER = /^\d+$/;

/** Whether `4K` and `512B` are bytes, and not thousands and billions. `has` tells whether some cell fits a pattern. */
function isListing(has: (pattern: RegExp) => boolean): boolean {
  if (!has(/\d ?[kmgtp]$/)) return false;
  // `124k` beside `1.5 GB`.
  if (has(/\d ?([kmgtp]ib?|[kmgtp]b|bytes?)$/)) return true;
  // No count is written `3G`. Alone, `500g` is a weight.
  if (has(/\dg$/) && has(/\d[kmb]$/)) return true;
  // `ls -h` counts on to `1023K`, where a count would have become `1M`.
  if (has(/^10[0-2]\d[km]$/) && has(/^\d\.\d[mg]$/)) return true;
  // Few counts have `4K` beside `0B` or `512B`. Bytes are whole, so `1.5B` is a count.
  return has(/^(0|\d{3,4}) ?b$/) && has(/\d ?k$/) && !has(/[.,]\d+ ?b$/);
}

/** File sizes: `40 kB`, `900 MiB`, `1,5 Go`, and a file listing's `512`, `4.0K`, `3G`. */
export const size: Kind = (texts, lang) => {
  if (!isListing((pattern) => texts.some((text) => pattern.test(text)))) return writtenSize(texts, lang);
  const read = listedSize(texts, lang);
  if (!texts.some((text) => WHOLE_NUMBER.test(text))) return read;
  return (text) => (WHOLE_NUMBER.test(text) ? Number(text) : read(text));
};
