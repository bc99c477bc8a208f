import type { Dialect } from '../../../core/dialects.js';
import { toWhole } from '../../../core/text.js';
import type { Page } from '../../../core/types.js';
import { readParam, toUrl } from '../../../core/url.js';
import { pick } from './json.js';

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

const RELATIONS = ['first', 'prev', 'next', 'last'] as const;

/** The URLs that a reply gives for other pages. */
export type Links = Partial<Record<(typeof RELATIONS)[number], string>>;

/** A link in the header comes before one in the body. */
export function linksOf(reply: unknown, headers: Headers, dialect: Required<Dialect>): Links {
  const inHeader = parseLinks(headers.get('link'));
  const paths: Links = { prev: dialect.previous, next: dialect.next };
  const links = RELATIONS.map((rel) => [rel, inHeader.get(rel) ?? pick(reply, paths[rel])]);
  // The body may have a flag or a page's number in a link's place.
  return Object.fromEntries(links.filter(([, url]) => typeof url === 'string')) as Links;
}

/** What a reply says of its list, by its dialect. A URL in it is read for its cursor, and never followed. */
export function extentOf(reply: unknown, headers: Headers, dialect: Required<Dialect>): Omit<Page, 'rows'> {
  const inHeader = parseLinks(headers.get('link'));
  const total = totalOf(reply, headers, dialect);
  const next = nextOf(inHeader, pick(reply, dialect.next));
  const previous = inHeader.get('prev') ?? pick(reply, dialect.previous);
  const nextCursor = pick(reply, dialect.nextCursor);
  const prevCursor = pick(reply, dialect.prevCursor);
  return {
    // Passed on as it came, so that a total which is no number can be named in an error.
    total: total as number | undefined,
    page: toWhole(pick(reply, dialect.page)) || undefined,
    pageSize: toWhole(pick(reply, dialect.size)) || undefined,
    hasNext:
      hasNextPage(next, pick(reply, dialect.last), nextCursor) ??
      (total === undefined ? sliceGoesOn(reply, dialect) : undefined),
    hasPrevious: previous === undefined ? undefined : Boolean(previous),
    nextCursor: (nextCursor as string) || cursorIn(next, dialect),
    prevCursor: (prevCursor as string) || cursorIn(previous, dialect),
  };
}

/** The next page's URL or flag. It is null if the reply says that there is none, undefined if it is silent. */
function nextOf(inHeader: Map<string, string>, inBody: unknown): unknown {
  if (inHeader.has('next')) return inHeader.get('next');
  if (inBody !== undefined) return inBody;
  return RELATIONS.some((rel) => inHeader.has(rel)) ? null : undefined;
}

/** A slice in Spring's HAL has no total. Its last page is the one with no link to the next. */
function sliceGoesOn(reply: unknown, { pageIndex }: Required<Dialect>): boolean | undefined {
  const isSlice = pick(reply, '_links') !== undefined && pick(reply, pageIndex) !== undefined;
  return isSlice ? pick(reply, '_links.next') !== undefined : undefined;
}

function totalOf(reply: unknown, headers: Headers, { total, totalHeader }: Required<Dialect>): unknown {
  const header = totalHeader ? headers.get(totalHeader) : null;
  if (header === null) return pick(reply, total) ?? undefined;
  // `45`, `0-9/45`, or `0-9/*` where the server did not count.
  const count = header.slice(header.lastIndexOf('/') + 1);
  return count === '*' ? undefined : count;
}

/** By the first of three signs that the reply has. */
function hasNextPage(next: unknown, isLast: unknown, nextCursor: unknown): boolean | undefined {
  if (next !== undefined) return Boolean(next);
  if (isLast !== undefined) return !isLast;
  if (nextCursor !== undefined) return Boolean(nextCursor);
  return undefined;
}

/** `/cities?cursor=cD0x` gives `cD0x`. */
function cursorIn(url: unknown, { cursorParam }: Required<Dialect>): string | undefined {
  if (typeof url !== 'string') return undefined;
  const [cursor] = readParam(toUrl(url), cursorParam);
  return cursor || undefined;
}

/** Lifts the values at a path into each row. JSON:API keeps them under `attributes`. */
export function flatten(rows: unknown[], path?: string): unknown[] {
  if (!path) return rows;
  return rows.map((row) => ({ ...(row as object), ...(pick(row, path) as object) }));
}
