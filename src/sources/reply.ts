import type { Dialect } from '../core/dialects.js';
import { toWhole } from '../core/text.js';
import type { Page } from '../core/types.js';
import { readParam, toUrl } from '../core/url.js';
import { pick } from './json.js';

/** What a reply says of its list, by its dialect. A URL in it is read for its cursor, and never followed. */
export function extentOf(reply: unknown, headers: Headers, dialect: Required<Dialect>): Omit<Page, 'rows'> {
  const next = neighbour(headers, 'next', pick(reply, dialect.next));
  const previous = neighbour(headers, 'prev', pick(reply, dialect.previous));
  const nextCursor = pick(reply, dialect.nextCursor);
  const prevCursor = pick(reply, dialect.prevCursor);
  return {
    // Passed on as it came, so that a total which is no number can be named in an error.
    total: totalOf(reply, headers, dialect) as number | undefined,
    page: toWhole(pick(reply, dialect.page)) || undefined,
    pageSize: toWhole(pick(reply, dialect.size)) || undefined,
    hasNext: hasNextPage(next, pick(reply, dialect.last), nextCursor),
    hasPrevious: Boolean(previous),
    nextCursor: (nextCursor as string) || cursorIn(next, dialect),
    prevCursor: (prevCursor as string) || cursorIn(previous, dialect),
  };
}

/** A neighbouring page's URL or flag. It is null if the reply says that there is none, undefined if it is silent. */
function neighbour(headers: Headers, rel: 'next' | 'prev', inBody: unknown): unknown {
  // Link: </cities?page=3>; rel="next", </cities?page=1>; rel="prev"
  const links = headers.get('link') ?? '';
  const url = links.match(new RegExp(`<([^<>]*)>[^<]*rel="?[^",;]*\\b${rel}`, 'i'))?.[1];
  if (url !== undefined) return url;
  if (inBody !== undefined) return inBody;
  const hasPagingLinks = /rel="?(next|prev|first|last)/i.test(links);
  return hasPagingLinks ? null : undefined;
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
