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

const INITIAL = /\d ?[kmgtp]$/;
const WHOLE_NUMBER = /^\d+$/;

/** Whether a cell of the column fits a pattern. */
type Has = (pattern: RegExp) => boolean;

/** `124k` beside `1.5 GB`. */
const namesBytes = (has: Has): boolean => has(/\d ?([kmgtp]ib?|[kmgtp]b|bytes?)$/);

/** No count is written `3G`. Alone, `500g` is a weight. */
const hasGiga = (has: Has): boolean => has(/\dg$/) && has(/\d[kmb]$/);

/** `ls -h` counts on to `1023K`, where a count would have become `1M`. */
const countsPastThousand = (has: Has): boolean => has(/^10[0-2]\d[km]$/) && has(/^\d\.\d[mg]$/);

/** Few counts have `4K` beside `0B` or `512B`. Bytes are whole, so `1.5B` is a count. */
const hasWholeBytes = (has: Has): boolean => has(/^(0|\d{3,4}) ?b$/) && has(/\d ?k$/) && !has(/[.,]\d+ ?b$/);

/** Each shows that `4K` and `512B` are bytes, and not thousands and billions. */
const SIGNS_OF_LISTING = [namesBytes, hasGiga, countsPastThousand, hasWholeBytes];

/** File sizes: `40 kB`, `900 MiB`, `1,5 Go`, and a file listing's `512`, `4.0K`, `3G`. */
export const size: Kind = (texts, lang) => {
  const has: Has = (pattern) => texts.some((text) => pattern.test(text));
  const isListing = has(INITIAL) && SIGNS_OF_LISTING.some((isShown) => isShown(has));
  if (!isListing) return writtenSize(texts, lang);

  const read = listedSize(texts, lang);
  if (!has(WHOLE_NUMBER)) return read;
  return (text) => (WHOLE_NUMBER.test(text) ? Number(text) : read(text));
};
