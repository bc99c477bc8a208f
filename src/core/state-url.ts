import { attempt } from './attempt.js';
import { sameJson } from './equal.js';
import { actionRoute, routeOf, withRoute } from './hash-route.js';
import { allowedSize, pagePath, parseState } from './read-state.js';
import { type Settings, type UrlFormat, urlFormatOf } from './settings.js';
import { LINK_PARAMS } from './state-params.js';
import { excerpt, toWhole } from './text.js';
import type { ListState } from './types.js';
import { toUrl, writeParam, writeParams } from './url.js';
import { warn } from './warn.js';

/** The page that holds the first row of `from` once pages are `pageSize` long. */
export const pageAtSize = (from: Pick<ListState, 'page' | 'pageSize'>, pageSize: number): number =>
  Math.floor(((from.page - 1) * from.pageSize) / pageSize) + 1;

/** Whether a change gives the list other rows, or another order. */
function changesRows(before: ListState, change: Partial<ListState>, format: UrlFormat): boolean {
  const after = { ...before, ...change };
  const differs = (part: keyof ListState): boolean =>
    change[part] !== undefined &&
    !sameJson(LINK_PARAMS[part](before, format), LINK_PARAMS[part](after, format));
  return differs('sort') || differs('search') || differs('filters');
}

/** A change with what follows from it. Each key of the result is a part of the URL to write. */
function withConsequences(
  before: ListState,
  change: Partial<ListState>,
  format: UrlFormat,
): Partial<ListState> {
  const leavesPage = change.page !== undefined || 'cursor' in change || changesRows(before, change, format);
  if (leavesPage) return { ...change, page: change.page ?? 1, cursor: change.cursor };
  if (!change.pageSize) return change;
  const pageSize = allowedSize(change.pageSize, format);
  const startsAgain = format.loadsMore && pageSize !== before.pageSize;
  return { ...change, page: startsAgain ? 1 : pageAtSize(before, pageSize) };
}

function applyChange(before: ListState, change: Partial<ListState>, format: UrlFormat): ListState {
  const { sort = before.sort, search = before.search, filters = before.filters, cursor } = change;
  const page = toWhole(change.page ?? before.page) || 1;
  const pageSize = allowedSize(change.pageSize ?? before.pageSize, format);
  return { page, pageSize, sort, search, filters, cursor };
}

/** Leads a URL to the `action`, and returns false if that is on another origin. */
function followAction(url: URL, action: string): boolean {
  const route = attempt(() => new URL(action, url));
  // Not `origin`, which is "null" for every file and for every other scheme.
  if (route?.protocol !== url.protocol || route.host !== url.host) return false;
  url.pathname = route.pathname;
  writeParams(url, route.search);
  return true;
}

/** A script may filter by a field that no control has. */
function withFilterFields(format: UrlFormat, filters: ListState['filters']): UrlFormat {
  return { ...format, filterFields: [...new Set([...(format.filterFields ?? []), ...Object.keys(filters)])] };
}

/** Writes a change into the path and query of a URL, whose state is `before`. */
function writeChange(
  url: URL,
  before: ListState,
  asked: Partial<ListState>,
  format: UrlFormat,
  action?: string,
): URL {
  const change = withConsequences(before, asked, format);
  const after = applyChange(before, change, format);

  for (const [part, paramsOf] of Object.entries(LINK_PARAMS)) {
    if (!(part in change)) continue;
    for (const [name, values] of paramsOf(after, format)) {
      if (!name && values.length > 0) warn(format, `The dialect has no parameter for ${part}.`);
      writeParam(url, name, values, format.anyCase);
    }
  }

  const { pathTemplate, firstPath } = format;
  if (action && !followAction(url, action)) {
    warn(format, `action must be a route of the same origin; got "${excerpt(action)}".`);
  }
  if (pathTemplate) url.pathname = pagePath((after.page === 1 && firstPath) || pathTemplate, after.page);
  writeParams(url, format.linkParams);
  return url;
}

/** `stateUrl` for settings that were already checked. `state` spares it the reading of the URL. */
export function changeUrl(
  from: string | URL,
  asked: Partial<ListState>,
  settings: UrlFormat,
  state?: ListState,
): URL {
  const page = toUrl(from);
  const format = asked.filters ? withFilterFields(settings, asked.filters) : settings;
  const before = state && !asked.filters ? state : parseState(page, format);
  const { action } = format;
  if (format.urlPart !== 'hash') return writeChange(page, before, asked, format, action);
  return withRoute(
    page,
    writeChange(routeOf(page), before, asked, format, action && actionRoute(action, page)),
  );
}

/**
 * The URL after a change of state. All other parameters keep their bytes and order. A new sort, search
 * or filter leads to page 1 and a new size keeps the first row in view, unless the change names a page.
 */
export const stateUrl = (url: string | URL, change: Partial<ListState>, settings?: Settings): URL =>
  changeUrl(url, change, urlFormatOf(settings));
