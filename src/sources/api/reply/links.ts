// What a reply's links to other pages tell. They are read, and never followed.
import type { Dialect } from '../../../core/dialects.js';
import { toWhole } from '../../../core/text.js';
import type { ListState, Page } from '../../../core/types.js';
import { readParam, toUrl } from '../../../core/url.js';
import { addedParams, linkCursor } from './link-cursor.js';
import type { Links } from '../../shared/json/reply.js';
import type { Reply } from '../paging/server-page.js';

/** What was asked. `url` is the request as it would be with no cursor. */
export interface Asked {
  state: ListState;
  url: URL;
  dialect: Required<Dialect>;
}

/** The page or offset that a link names. */
export function positionIn(
  link: string | URL | undefined,
  { pageParam }: Required<Dialect>,
): number | undefined {
  return link ? toWhole(readParam(toUrl(link), pageParam)[0]) : undefined;
}

/** Adds to a page what its links tell: how many pages there are, and cursors of other names than the dialect's. */
export function withLinks(page: Page, links: Links, asked: Asked): Reply {
  const pages = page.total === undefined ? pageCount(page, links, asked) : undefined;
  return { ...page, ...(pages && { pages }), ...waysOn(page, links, asked) };
}

function pageCount(
  { rows, hasNext }: Page,
  { first, last }: Links,
  { state, dialect }: Asked,
): number | undefined {
  if (state.cursor || rows.length === 0) return undefined;
  const position = positionIn(last, dialect);
  if (position === undefined) {
    // GitHub's last page has no link to itself.
    return first && hasNext === false ? state.page : undefined;
  }
  const size = hasNext ? rows.length : state.pageSize;
  const pages = 1 + (dialect.offset ? Math.ceil(position / size) : position - dialect.firstPage);
  return hasNext && pages <= state.page ? undefined : pages;
}

function waysOn(page: Page, { next, prev }: Links, { state, url, dialect }: Asked): Partial<Reply> {
  const cursorIn = (link?: string): string | undefined => link && linkCursor(toUrl(link), url, state.cursor);
  const nextCursor = page.nextCursor || cursorIn(next);
  if (state.cursor) return { nextCursor, prevCursor: page.prevCursor || cursorIn(prev) };
  if (!next || page.nextCursor) return {};

  const goesOnByPosition = (positionIn(next, dialect) ?? 0) > (positionIn(url, dialect) ?? Infinity);
  if (goesOnByPosition) return { spareCursor: nextCursor };
  // An OData server takes `$skip`, though its links have `$skiptoken`. Page numbers stay until they are seen to fail.
  const mayTakePosition = page.total !== undefined && dialect.pageParam !== '';
  if (nextCursor && !mayTakePosition) return { nextCursor };
  return { spareCursor: nextCursor, linkParams: addedParams(toUrl(next), url).map(([name]) => name) };
}
