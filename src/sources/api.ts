import type { Dialect } from '../core/dialects.js';
import { fullDialect, type UrlFormat } from '../core/settings.js';
import { requestParams } from '../core/state-params.js';
import type { ListState, Page } from '../core/types.js';
import { writeParam, writeParams } from '../core/url.js';
import { warn } from '../core/warn.js';
import type { JsonOptions } from './file.js';
import { getText } from './http.js';
import { parseJson, rowsAt } from './json.js';
import { extentOf, flatten } from './reply.js';
import { serverSource } from './server.js';
import type { Source } from './source.js';

type ApiOptions = JsonOptions & { searchParam?: string };

/** A JSON API. Every request goes to `src` itself, so a `fetcher` and its tokens go nowhere else. */
export function apiSource(options: ApiOptions): Source {
  const { rowsPath, totalPath } = options;
  const dialect = dialectOf(options);
  let hasSentTotal = false;

  async function load(state: ListState, { signal }: { signal: AbortSignal }): Promise<Page> {
    if (state.search && !dialect.searchParam) {
      warn(options, 'src-dialect has no search parameter. Set search-param.');
    }
    const url = requestUrl(options.src!, state, dialect);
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

/** The API's dialect, with what the table's own options add to it. */
function dialectOf({ srcDialect, searchParam = '', totalPath }: ApiOptions): Required<Dialect> {
  const dialect = { ...fullDialect(srcDialect) };
  dialect.searchParam ||= searchParam;
  if (totalPath) {
    dialect.total = totalPath;
    dialect.totalHeader = '';
  }
  return dialect;
}

/** `/api/cities` gives `/api/cities?page=2&size=10&sort=-name`. */
function requestUrl(src: string, state: ListState, dialect: Required<Dialect>): URL {
  const url = new URL(src, document.baseURI);
  const format = { ...dialect, filterFields: Object.keys(state.filters) } as UrlFormat;
  const params = Object.values(requestParams(state, format)).flat();
  for (const [name, values] of params) {
    // A parameter that the state leaves empty keeps the value that `src` gives it.
    const [value] = values;
    if (value) writeParam(url, name, values);
  }
  writeParams(url, dialect.params);
  return url;
}

function missingTotalMessage({ total, totalHeader }: Required<Dialect>): string {
  const place = totalHeader ? `the ${totalHeader} header, which CORS must expose` : `"${total}"`;
  return `The reply has no total in ${place}. Set total-path or src-dialect.`;
}
