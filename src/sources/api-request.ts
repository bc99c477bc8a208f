import type { Dialect } from '../core/dialects.js';
import type { ApiQuestion } from '../core/request-shape.js';
import { fullDialect, type UrlFormat } from '../core/settings.js';
import { requestParams } from '../core/state-params.js';
import { writeParam, writeParams } from '../core/url.js';
import { warn } from '../core/warn.js';
import type { JsonOptions } from './file.js';

export type ApiOptions = JsonOptions & { searchParam?: string };

/** The API's dialect, with what the table's own options add to it. */
export function dialectOf({ srcDialect, searchParam = '', totalPath }: ApiOptions): Required<Dialect> {
  const dialect = { ...fullDialect(srcDialect) };
  dialect.searchParam ||= searchParam;
  if (totalPath) {
    dialect.total = totalPath;
    dialect.totalHeader = '';
  }
  return dialect;
}

/** `/api/cities` gives `/api/cities?page=2&size=10&sort=-name`. */
export function requestUrl(options: ApiOptions, { state }: ApiQuestion, dialect: Required<Dialect>): URL {
  if (state.search && !dialect.searchParam) {
    warn(options, 'src-dialect has no search parameter. Set search-param.');
  }
  const url = new URL(options.src!, document.baseURI);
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
