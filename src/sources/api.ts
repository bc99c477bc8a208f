import { missingFileMessage } from '../core/dialect-files.js';
import type { Dialect } from '../core/dialects.js';
import type { ListState, Page } from '../core/types.js';
import { warn } from '../core/warn.js';
import { type ApiOptions, dialectOf, requestUrl } from './api-request.js';
import { getText } from './http.js';
import { parseJson, rowsAt } from './json.js';
import { extentOf, flatten } from './reply.js';
import type { LoadOptions } from './server-page.js';
import { serverSource } from './server.js';
import type { Source } from './source.js';

/** A JSON API. Every request goes to `src` itself, so a `fetcher` and its tokens go nowhere else. */
export function apiSource(options: ApiOptions, columns: () => string[]): Source {
  const { rowsPath, totalPath } = options;
  const dialect = dialectOf(options);
  let hasSentTotal = false;

  async function load(state: ListState, { signal, conditions }: LoadOptions): Promise<Page> {
    const missingFile = missingFileMessage(options.srcDialect);
    if (missingFile) throw new Error(missingFile);

    const url = requestUrl(options, { state, conditions, columns: columns() }, dialect);
    const init = { signal, headers: { Accept: 'application/json, */*', ...dialect.headers } };
    const { text, headers } = await getText(url, init, options);

    const reply = parseJson(text);
    const rows = flatten(rowsAt(reply, rowsPath ?? dialect.rows), dialect.values);
    const page: Page = { ...extentOf(reply, headers, dialect), rows };
    if (page.total === undefined) reportMissingTotal(page, state);
    else hasSentTotal = true;

    // An API with no page parameter sends its first page, whatever the URL says.
    if (!dialect.pageParam) page.page = 1;
    return page;
  }

  /** It is an error where a total was promised, and a warning where the list can do without. */
  function reportMissingTotal({ hasNext }: Page, { cursor }: ListState): void {
    const message = missingTotalMessage(dialect);
    if (totalPath) throw new Error(message);
    const needsNoTotal = hasNext !== undefined || Boolean(cursor);
    if (needsNoTotal) return;
    if (dialect.counts || hasSentTotal) throw new Error(message);
    warn(options, message);
  }

  return serverSource(load, dialect);
}

function missingTotalMessage({ total, totalHeader }: Required<Dialect>): string {
  const place = totalHeader ? `the ${totalHeader} header, which CORS must expose` : `"${total}"`;
  return `The reply has no total in ${place}. Set total-path or src-dialect.`;
}
