const QUOTED = String.raw`"(?:[^"\\]|\\.)*"?`;
/** It captures the URL and its parameters. No part can fail once it has begun, so the time is linear. */
const LINK = new RegExp(`<([^<>]*)>((?:${QUOTED}|[^",<])*)`, 'g');
const PARAMETER = new RegExp(String.raw`([^\s;=]+)(?:\s*=\s*(${QUOTED}|[^;]*))?`, 'g');

/** The URL for each relation of a header such as `</cities?page=3>; rel="next last", </cities>; rel=prev`. */
export function parseLinks(header: string | null): Map<string, string> {
  const links = new Map<string, string>();
  for (const [, url, parameters] of (header ?? '').matchAll(LINK)) {
    const [, , rel = ''] = [...parameters.matchAll(PARAMETER)].find(([, name]) => /^rel$/i.test(name)) ?? [];
    for (const word of rel.toLowerCase().split(/["'\s]/)) {
      const relation = word === 'previous' ? 'prev' : word;
      if (!links.has(relation)) links.set(relation, url);
    }
  }
  return links;
}
