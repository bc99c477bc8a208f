import type { Dialect } from '../core/dialects.js';
import { toWhole } from '../core/text.js';
import type { Page } from '../core/types.js';
import { readParam, toUrl } from '../core/url.js';
import { pick } from './json.js';

/** What a reply says of its list, by its dialect. A URL in it is read for its cursor, and never followed. */
export function extentOf(reply: unknown, headers: Headers, dialect: Required<Dialect>): Omit<Page, 'rows'> {
  const link = headers.get('link');
  const linked = (rel: string): string | null | undefined =>
    // A Link header that pages, but has no such link, says that there is no such page.
    new RegExp(`<([^<>]*)>[^<]*rel="?[^",;]*\\b${rel}`, 'i').exec(link!)?.[1] ??
    (/rel="?(next|prev|first|last)/i.test(link!) ? null : undefined);
  const [next, previous] = (['next', 'previous'] as const).map((key) => {
    const [inHeader, inBody] = [linked(key.slice(0, 4)), pick(reply, dialect[key])];
    return inHeader ?? (inBody === undefined ? inHeader : inBody);
  });
  const cursorOf = (path: string, url: unknown): string | undefined =>
    (pick(reply, path) as string) ||
    (typeof url === 'string' ? readParam(toUrl(url), dialect.cursorParam)[0] : undefined) ||
    undefined;

  const [last, nextCursor] = [pick(reply, dialect.last), pick(reply, dialect.nextCursor)];
  const inHeader = dialect.totalHeader && headers.get(dialect.totalHeader)?.replace(/.*\//, '');
  return {
    total: (inHeader === '*' ? undefined : (inHeader ?? pick(reply, dialect.total) ?? undefined)) as number,
    page: toWhole(pick(reply, dialect.page)) || undefined,
    pageSize: toWhole(pick(reply, dialect.size)) || undefined,
    hasNext:
      next !== undefined
        ? !!next
        : last !== undefined
          ? !last
          : nextCursor === undefined
            ? undefined
            : !!nextCursor,
    hasPrevious: !!previous,
    nextCursor: cursorOf(dialect.nextCursor, next),
    prevCursor: cursorOf(dialect.prevCursor, previous),
  };
}

/** JSON:API keeps a row's values under `attributes`. */
export const flatten = (rows: unknown[], path?: string): unknown[] =>
  path ? rows.map((row) => ({ ...(row as object), ...(pick(row, path) as object) })) : rows;
