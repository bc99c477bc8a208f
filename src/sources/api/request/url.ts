import type { Dialect } from '../../../core/dialects.js';
import { sameJson } from '../../../core/equal.js';
import { quote } from '../../../core/filter-values.js';
import { dialects } from '../../../core/request-dialects.js';
import type { ApiQuestion } from '../../../core/request-shape.js';
import { searchWords } from '../../../core/search-words.js';
import { fullDialect, type Settings, type UrlFormat } from '../../../core/settings.js';
import { declaredSort, sortParams } from '../../../core/sort-terms.js';
import { positionParams } from '../../../core/state-params.js';
import { excerpt } from '../../../core/text.js';
import { readParam, writeParam, writeParams } from '../../../core/url.js';
import { optionFor } from '../../../rows/row-options.js';
import { pairsOf, PLAIN_FIELD, writeFilters, writePairs } from './filters.js';
import type { JsonOptions } from '../../../elements/table/options.js';

export type ApiOptions = JsonOptions & Pick<Settings, 'searchParam' | 'sizeParam' | 'defaultSort'>;

/** `{ ...dialects.postgrest, equals: 'like.{}' }` spells filters its own way, and the copied kinds must not overrule it. */
function overridesKinds(dialect: Dialect): boolean {
  const source =
    dialect.filters && Object.values(dialects).find(({ filters }) => filters === dialect.filters);
  if (!source) return false;
  const original = fullDialect(source);
  return (['filterParam', 'equals', 'anyOf'] as const).some((key) => dialect[key] !== original[key]);
}

/** Whether `search-param` is for the API too. Ransack would ignore a name such as `find`, which is no condition. */
function namesSearch({ srcDialect, searchParam }: ApiOptions): boolean {
  const dialect = fullDialect(srcDialect);
  return Boolean(
    searchParam && (!dialect.searchParam || (dialect.ransackNames && searchParam.includes('['))),
  );
}

/** The API's dialect, with what the table's own options add to it. */
export function dialectOf(options: ApiOptions): Required<Dialect> {
  const { srcDialect, searchParam, totalPath } = options;
  const dialect: Dialect = fullDialect(srcDialect);
  if (namesSearch(options)) dialect.searchParam = searchParam;
  if (overridesKinds(dialect)) delete dialect.filters;
  if (totalPath) {
    dialect.total = totalPath;
    dialect.totalHeader = '';
  }
  return dialect as Required<Dialect>;
}

/** Under `search-param="filter[search]"` a box named `q` is a filter to the page, but its author means the search. */
function withSearchBox(question: ApiQuestion, options: ApiOptions): ApiQuestion {
  const { state, conditions, columns } = question;
  const box = conditions.find(({ name, kind }) => name === 'q' && kind === 'contains');
  if (!box || !namesSearch(options) || state.search || columns.includes('q')) return question;

  const filters = Object.fromEntries(Object.entries(state.filters).filter(([name]) => name !== 'q'));
  return {
    ...question,
    state: { ...state, filters, search: box.values.join(' ') },
    conditions: conditions.filter((condition) => condition !== box),
  };
}

/** Returns the text that it wrote. */
function writeSearch(
  url: URL,
  search: string,
  { searchParam, wordSeparator, quoted, request }: Dialect,
): string {
  if (!searchParam && !request && search.trim()) {
    throw new Error('src-dialect has no search parameter. Set search-param, or use load.');
  }
  const whole = search && quoted ? quote(search) : search;
  const text = wordSeparator ? searchWords(search).map(quote).join(wordSeparator) : whole;
  if (text) writeParam(url, searchParam!, [text]);
  return searchParam ? text : '';
}

/** A filter may have taken the search's parameter. Ransack has a second name for each condition: `q[name_cont_all][]`. */
function keepSearch(url: URL, text: string, { searchParam, ransackNames }: Required<Dialect>): void {
  if (!text || readParam(url, searchParam)[0] === text) return;
  if (!ransackNames)
    throw new Error(
      `src-dialect cannot search and filter by ${searchParam}. Rename the control, or use load.`,
    );
  writeParam(url, searchParam.replace(/]$/, '_all][]'), [text]);
}

function writeSort(url: URL, { state, columns }: ApiQuestion, format: UrlFormat, options: ApiOptions): void {
  const { sortTerms, sortAs, sortParam, maxTerms, nest, filters, request } = format as Dialect;
  if (state.sort.length === 0) return;
  const declared = declaredSort(options.defaultSort, format);

  if (!sortTerms && !sortParam) {
    // `default-sort` may only tell which order the server has anyway.
    if (request || sameJson(state.sort, declared)) return;
    throw new Error('src-dialect has no sort parameter. Give the dialect a sortParam, or use load.');
  }

  // A table with no headers of its own takes any field that its URL names.
  const isSyntax = sortTerms ?? filters?.expression;
  const known = [...columns, ...declared.map(({ field }) => field)];
  const odd = isSyntax && state.sort.find(({ field }) => !known.includes(field) && !PLAIN_FIELD.test(field));
  if (odd)
    throw new Error(
      `Cannot sort by ${quote(excerpt(odd.field))}. Give the table a header with that data-field.`,
    );

  const sort = state.sort.map((term) => ({ ...term, field: optionFor(sortAs, term.field) ?? term.field }));
  if (!sortTerms) {
    for (const [name, values] of sortParams(sort, format)) writeParam(url, name, values);
    return;
  }
  // The terms of `src` would come first, and so decide the order.
  const [start] = sortTerms.asc.split(/[{=]/);
  for (const name of [...url.searchParams.keys()]) {
    if (start && (name.startsWith(start) || `${name}[` === start)) writeParam(url, name, []);
  }
  const pairs = sort
    .slice(0, maxTerms)
    .flatMap(({ field, direction }, index) =>
      pairsOf(sortTerms[direction], { field: field.replaceAll('.', nest!), index: String(index) }),
    );
  writePairs(url, pairs);
}

/**
 * `/api/cities` gives `/api/cities?page=2&size=10&sort=-name`. A parameter that the state leaves empty keeps the value
 * that `src` gives it. It throws for a search, sort or filter that the dialect cannot say.
 */
export function requestUrl(options: ApiOptions, asked: ApiQuestion, dialect: Required<Dialect>): URL {
  const url = new URL(options.src!, globalThis.document?.baseURI);
  const question = withSearchBox(asked, options);
  const { state } = question;
  const format = dialect as UrlFormat;

  for (const [name, values] of positionParams(state, format)) writeParam(url, name, values);
  // The dialect's own name stays beside it, since `size-param` may be meant for the page's URL alone.
  if (dialect.ransackNames && options.sizeParam) writeParam(url, options.sizeParam, [String(state.pageSize)]);
  writeSort(url, question, format, options);
  const search = writeSearch(url, state.search, dialect);
  writeFilters(url, question, dialect);
  keepSearch(url, search, dialect);
  if (state.cursor) writeParam(url, dialect.cursorParam, [state.cursor]);
  writePairs(url, [...((dialect as Dialect).request?.(question) ?? [])]);
  writeParams(url, dialect.params);
  return url;
}
