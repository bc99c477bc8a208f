import { quantity } from './quantity.js';
import type { Kind } from './reader.js';

const units: Record<string, number> = { byte: 1 };
const spellings: Record<string, number> = {};
const initials: Record<string, number> = {};
['kilo', 'mega', 'giga', 'tera', 'peta'].forEach((prefix, index) => {
  units[prefix + 'byte'] = 1000 ** (index + 1);
  spellings[prefix[0] + 'ib'] = initials[prefix[0]] = 1024 ** (index + 1);
});

const [written, listed] = [quantity(units, spellings), quantity(units, { ...spellings, ...initials })];

/** File sizes: `40 kB`, `900 MiB`, `1,5 Go`, and a file listing's `512B`, `4.0K`, `3G`. */
export const size: Kind = (texts, lang) => {
  const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  // B is also a billion. No count has G beside it, and few run from thousands to hundreds of whole billions.
  const isListing =
    has(/^\d+b$/) && (has(/\dg$/) || (has(/^(0|\d{3,4})b$/) && has(/\dk$/) && !has(/[.,]\d+b$/)));
  return (isListing ? listed : written)(texts, lang);
};
