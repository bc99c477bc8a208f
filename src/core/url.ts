import { attempt } from './attempt.js';
import { sameJson } from './equal.js';

const NOWHERE = 'http://localhost/';

/** Parses a whole URL or a request's path, and never throws. `//a/b` is a path here, not another host. */
export function toUrl(url: string | URL): URL {
  const text = String(url).replace(/^(?=[/\\]{2})/, '/.');
  return attempt(() => new URL(text, globalThis.location?.href ?? NOWHERE)) ?? new URL(NOWHERE);
}

/** The URL without its origin, in a form that a browser cannot read as another host. */
export const localHref = (url: URL): string =>
  url.pathname.replace(/^(?=\/\/)/, '/.') + url.search + url.hash;

const isNamed = (key: string | undefined, name: string, anyCase?: boolean): boolean =>
  anyCase ? key?.toLowerCase() === name.toLowerCase() : key === name;

/** All the values of one parameter. */
export const readParam = (url: URL, name: string, anyCase?: boolean): string[] =>
  [...url.searchParams].filter(([key]) => name && isNamed(key, name, anyCase)).map(([, value]) => value);

/** Sets one parameter in its place. `URLSearchParams` would encode all the others afresh. */
export function writeParam(url: URL, name: string, values: string[], anyCase?: boolean): void {
  if (!name || sameJson(readParam(url, name, anyCase), values)) return;
  const written = values.map((value) =>
    // Not every server reads + as a space. Commas and dollar signs are legal as they are.
    String(new URLSearchParams([[name, value]]))
      .replaceAll('+', '%20')
      .replace(/%2[4C]/g, decodeURIComponent),
  );
  const pairs = (url.search ? url.search.slice(1).split('&') : []).flatMap((pair) =>
    isNamed([...new URLSearchParams('&' + pair).keys()][0], name, anyCase) ? written.splice(0) : pair,
  );
  const query = [...pairs, ...written].join('&');
  url.search = query && '?' + query;
}

/** Sets each parameter of a query such as `tab=orders&tag=a&tag=b`. */
export function writeParams(url: URL, query?: ConstructorParameters<typeof URLSearchParams>[0]): void {
  const params = new URLSearchParams(query);
  for (const [name] of params) writeParam(url, name, params.getAll(name));
}
