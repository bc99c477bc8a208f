import { attempt } from './attempt.js';
import { sameJson } from './equal.js';

/** A parameter's name and values. One with no values is to be removed. */
export type Param = [name: string, values: string[]];

const NOWHERE = 'http://localhost/';

/** Parses a whole URL or a request's path, and never throws. `//a/b` is a path here, not another host. */
export function toUrl(url: string | URL): URL {
  const text = String(url).replace(/^(?=[/\\]{2})/, '/.');
  const base = /^https?:\/\//.test(text) ? undefined : (globalThis.location?.href ?? NOWHERE);
  return attempt(() => new URL(text, base)) ?? new URL(NOWHERE);
}

/** The URL without its origin, in a form that a browser cannot read as another host. */
export const localHref = (url: URL): string =>
  url.pathname.replace(/^(?=\/\/)/, '/.') + url.search + url.hash;

const isNamed = (key: string, name: string, anyCase?: boolean): boolean =>
  anyCase ? key.toLowerCase() === name.toLowerCase() : key === name;

/** All the values of one parameter. An empty name stands for a parameter that the dialect lacks. */
export function readParam(url: URL, name: string, anyCase?: boolean): string[] {
  if (!name) return [];
  if (!anyCase) return url.searchParams.getAll(name);
  return [...url.searchParams].filter(([key]) => isNamed(key, name, anyCase)).map(([, value]) => value);
}

/** Text that a query spells as it is. Most is, and is spared a `URLSearchParams` of its own. */
const PLAIN = /^[\w.,-]*$/;

/** `q=a%20b,c`. Not every server reads + as a space, and commas and dollar signs are legal as they are. */
function encodePair(name: string, value: string): string {
  if (PLAIN.test(name + value)) return `${name}=${value}`;
  return String(new URLSearchParams([[name, value]]))
    .replaceAll('+', '%20')
    .replaceAll('%2C', ',')
    .replaceAll('%24', '$');
}

/** `page%5Bsize%5D=5` gives `page[size]`. The leading & keeps a name's own question mark. */
function nameOfPair(pair: string): string {
  const [name] = pair.split('=', 1);
  return PLAIN.test(name) ? name : [...new URLSearchParams(`&${pair}`).keys()][0];
}

/** Sets one parameter in its place. `URLSearchParams` would encode all the others afresh. */
export function writeParam(url: URL, name: string, values: string[], anyCase?: boolean): void {
  if (!name || sameJson(readParam(url, name, anyCase), values)) return;
  const pairs = url.search ? url.search.slice(1).split('&') : [];
  const isOurs = (pair: string): boolean => isNamed(nameOfPair(pair), name, anyCase);
  const found = pairs.findIndex(isOurs);
  const place = found < 0 ? pairs.length : found;
  const query = [
    ...pairs.slice(0, place),
    ...values.map((value) => encodePair(name, value)),
    ...pairs.slice(place).filter((pair) => !isOurs(pair)),
  ].join('&');
  url.search = query && `?${query}`;
}

/** Sets each parameter of a query such as `tab=orders&tag=a&tag=b`. */
export function writeParams(url: URL, query?: ConstructorParameters<typeof URLSearchParams>[0]): void {
  if (!query) return;
  const params = new URLSearchParams(query);
  for (const name of new Set(params.keys())) writeParam(url, name, params.getAll(name));
}

export const withoutHash = (href: string): string => href.split('#')[0];
