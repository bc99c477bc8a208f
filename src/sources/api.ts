import { warn } from '../core/warn.js';
import { fullDialect, type UrlFormat } from '../core/settings.js';
import { requestParams } from '../core/state-params.js';
import { writeParam, writeParams } from '../core/url.js';
import type { JsonOptions } from './file.js';
import { getText } from './http.js';
import { parseJson, rowsAt } from './json.js';
import { extentOf, flatten } from './reply.js';
import { serverSource } from './server.js';
import type { Source } from './source.js';

/** A JSON API. Every request goes to `src` itself, so a `fetcher` and its tokens go nowhere else. */
export function apiSource(options: JsonOptions & { searchParam?: string }): Source {
  const { rowsPath, totalPath } = options;
  const base = fullDialect(options.srcDialect);
  const dialect = {
    ...base,
    searchParam: base.searchParam || (options.searchParam ?? ''),
    ...(totalPath && { total: totalPath, totalHeader: undefined! }),
  };
  let hasCounted = false;

  return serverSource(async (state, { signal }) => {
    const url = new URL(options.src!, document.baseURI);
    const spelled = requestParams(state, {
      ...dialect,
      filterFields: Object.keys(state.filters),
    } as UrlFormat);
    for (const [name, values] of Object.values(spelled).flat()) if (values[0]) writeParam(url, name, values);
    if (state.search && !dialect.searchParam)
      warn(options, 'src-dialect has no search parameter. Set search-param.');
    writeParams(url, dialect.params);

    const [text, headers] = await getText(
      url,
      { signal, headers: { Accept: 'application/json, */*', ...dialect.headers } },
      options,
    );
    const reply = parseJson(text);
    const rows = flatten(rowsAt(reply, rowsPath ?? dialect.rows), dialect.values);
    const extent = extentOf(reply, headers, dialect);

    if (extent.total === undefined && (totalPath ?? (extent.hasNext === undefined && !state.cursor))) {
      const place = dialect.totalHeader
        ? `the ${dialect.totalHeader} header, which CORS must expose`
        : `"${dialect.total}"`;
      const message = `The reply has no total in ${place}. Set total-path or src-dialect.`;
      if (totalPath ?? (dialect.counts || hasCounted)) throw new Error(message);
      warn(options, message);
    }
    hasCounted ||= extent.total !== undefined;
    return { ...extent, rows, ...(!dialect.pageParam && { page: 1 }) };
  }, dialect);
}
