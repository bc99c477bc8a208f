import { attempt } from '../../core/attempt.js';
import { missingFileMessage } from '../../core/dialect-files.js';
import type { Dialect } from '../../core/dialects.js';
import { sameJson } from '../../core/equal.js';
import type { ApiQuestion } from '../../core/request-shape.js';
import { fullDialect } from '../../core/settings.js';
import type { ListState, Page } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import { textOf } from '../../rows/fields.js';
import { type ApiOptions, dialectOf, requestUrl } from './request/url.js';
import { getText } from '../shared/http/http.js';
import { withRelated } from './reply/included.js';
import { parseJson, pick, rowsAt } from '../shared/json/json.js';
import { splitCursor } from './reply/link-cursor.js';
import { withLinks } from './reply/links.js';
import { extentOf, flatten, linksOf } from '../shared/json/reply.js';
import type { Reply } from './paging/server-page.js';
import { serverWords } from '../shared/http/failures.js';
import { type PagedServer, pagedServer } from './paging/page-finder.js';
import type { LoadOptions } from '../../elements/table/options.js';
import type { PageOfRows } from '../shared/pages.js';
import { countsFromOne, isEmptyHal, otherPage } from './reply/spring.js';

const NO_CONTENT = 204;

/** What a request may say of the table as it is now. */
type TableFacts = Pick<ApiQuestion, 'columns' | 'headers' | 'searchFields'>;

/** A JSON API. Every request goes to `src` itself, so a `fetcher` and its tokens go nowhere else. */
export function jsonApi(options: ApiOptions, table: () => TableFacts): PagedServer {
  const { rowsPath, totalPath } = options;
  const dialect = dialectOf(options);
  let hasSentTotal = false;
  /** What the first row to come has shown. */
  let rowShape: Pick<ApiQuestion, 'arrayLength'> | undefined;
  /** The total of the last reply, and the search and filters that it counts. */
  let counted: { matching: string; total?: number } | undefined;
  let lastQuestion: ApiQuestion | undefined;

  async function load(state: ListState, loadOptions: LoadOptions): Promise<Reply> {
    const missingFile = missingFileMessage(options.srcDialect);
    if (missingFile) throw new Error(missingFile);

    const { signal, conditions } = loadOptions;
    const question = { state: { ...state, cursor: undefined }, conditions, ...rowShape, ...table() };
    lastQuestion = question;
    const asked = { state, dialect: { ...dialect }, url: requestUrl(options, question, dialect) };
    const url = state.cursor ? cursorUrl({ ...question, state }, asked.url) : asked.url;
    const init = { signal, headers: requestHeaders(url, dialect) };
    const { text, status, headers } = await getText(url, init, options);
    if (status === NO_CONTENT) return { ...noRows(state), reply: undefined };
    const reply = parseJson(text);
    checkSuccess(pick(reply, dialect.error), url);

    const sent = { ...extentOf(reply, headers, dialect), rows: rowsOf(reply) };
    if (countsFromOne(reply, sent, asked)) {
      dialect.firstPage = 1;
      return load(state, loadOptions);
    }
    if (!rowShape && (await wasMisspelled(question, sent.rows, signal))) return load(state, loadOptions);
    const page = withLinks(sent, linksOf(reply, headers, dialect), asked);
    if (page.total === undefined) reportMissingTotal(page, state);
    else hasSentTotal = true;
    counted = { matching: matchingOf(state), total: page.total };
    const reach = (dialect as Dialect).maxRows?.(reply) ?? Infinity;
    if (Number(page.total) > reach) Object.assign(page, cutAt(reach, state.pageSize));

    // An API with no page parameter sends its first page, whatever the URL says.
    page.page = dialect.pageParam ? (page.page ?? otherPage(reply, asked)) : 1;
    const tellsEnd = (page.hasNext ?? page.nextCursor) !== undefined;
    return { ...page, reply, tellsEnd, mentionsCursors: pick(reply, dialect.nextCursor) !== undefined };
  }

  /** Learns the shape of the rows, and tells whether the request named by key the values of arrays. */
  async function wasMisspelled(
    question: ApiQuestion,
    rows: unknown[],
    signal: AbortSignal,
  ): Promise<boolean> {
    const [row] = rows;
    if (row !== undefined) rowShape = Array.isArray(row) ? { arrayLength: row.length } : {};
    if (!reliesOnKeys(question, dialect)) return false;
    if (!rowShape) {
      // The wrong keys may be why nothing matched. The plain first page has a row to go by.
      const state = { ...question.state, page: 1, sort: [], search: '', filters: {} };
      await load(state, { signal, conditions: [] });
    }
    return rowShape?.arrayLength !== undefined;
  }

  /** A cursor comes from the page's URL. One that would replace a filter or a parameter of `src` is refused. */
  function cursorUrl(question: ApiQuestion, withoutCursor: URL): URL {
    const { state } = question;
    const named = splitCursor(state.cursor);
    if (!named) return requestUrl(options, question, dialect);
    const [cursorParam, cursor] = named;
    if (withoutCursor.searchParams.has(cursorParam)) {
      throw Object.assign(new Error(`A cursor may not set "${cursorParam}".`), { status: 400 });
    }
    return requestUrl(options, { ...question, state: { ...state, cursor } }, { ...dialect, cursorParam });
  }

  function rowsOf(reply: unknown): unknown[] {
    const path = rowsPath ?? dialect.rows;
    const rows = isEmptyHal(reply, path) ? [] : rowsAt(reply, path);
    const { included, values } = dialect;
    return included ? withRelated(rows, pick(reply, included), values) : flatten(rows, values);
  }

  /** A list that has lost all its rows between two pages is more likely a fault. It is believed on a retry. */
  function noRows(state: ListState): Reply {
    if (state.page > 1 || state.cursor) return { rows: [], hasNext: false, hasPrevious: true };
    const had = counted?.matching === matchingOf(state) && Number(counted.total);
    counted = undefined;
    if (had) throw new Error(`The reply is empty, though the list had ${had} rows.`);
    return { rows: [], total: 0 };
  }

  /** A total at which the server stops counting still tells how many pages can be reached. */
  function withoutCappedTotal(page: PageOfRows): PageOfRows {
    const { total, pageSize } = page;
    return total && total === dialect.maxTotal ? { ...page, ...cutAt(total, pageSize) } : page;
  }

  /** What is known of a list that the server gives only this many rows of. */
  function cutAt(rows: number, pageSize: number): Partial<PageOfRows> {
    const cutShort = `The server stops at ${rows} rows, and more may match. Narrow it with a filter, or set the dialect's maxTotal.`;
    warn(options, cutShort);
    return { total: undefined, pages: Math.ceil(rows / pageSize), cutShort };
  }

  /** It is an error where a total was promised, and a warning where the list can do without. */
  function reportMissingTotal({ hasNext, pages }: Page, { cursor }: ListState): void {
    const { total, totalHeader } = dialect;
    const place = totalHeader ? `the ${totalHeader} header, which CORS must expose` : `"${total}"`;
    const message = `The reply has no total in ${place}. Set total-path or src-dialect.`;
    if (totalPath) throw new Error(message);
    const needsNoTotal = (hasNext ?? pages) !== undefined || Boolean(cursor);
    if (needsNoTotal) return;
    if (dialect.counts || hasSentTotal) throw new Error(message);
    warn(options, message);
  }

  /** A template may write the same `request` anew each time that it renders, so it is judged by what it asks. */
  function isOutdated(): boolean {
    const [old, fresh] = [dialect.request, fullDialect(options.srcDialect).request];
    if (old === fresh) return false;
    dialect.request = fresh;
    const [once, again, now] = [old, old, fresh].map((request) => attempt(() => [...request(lastQuestion!)]));
    // One that counts its calls never asks the same twice.
    return sameJson(once, again) ? !sameJson(once, now) : String(old) !== String(fresh);
  }

  const server = pagedServer(load, dialect);
  return {
    load: async (request) => withoutCappedTotal(await server.load(request)),
    isOutdated,
    reset(): void {
      counted = undefined;
      server.reset();
    },
  };
}

function requestHeaders(url: URL, { headers, sameOriginHeaders }: Dialect): Record<string, string> {
  const isSameOrigin = url.origin === globalThis.location?.origin;
  return { Accept: 'application/json, */*', ...headers, ...(isSameOrigin && sameOriginHeaders) };
}

/** Whether a dialect's function may have sorted or filtered by a column's key, which a row that is an array lacks. */
function reliesOnKeys({ state, conditions, columns }: ApiQuestion, { request }: Dialect): boolean {
  const usesColumns = state.sort.length > 0 || state.search !== '' || conditions.length > 0;
  const hasPlaces = columns.some((field) => /^\d+(\.|$)/.test(field));
  return Boolean(request) && usesColumns && !hasPlaces;
}

const matchingOf = ({ search, filters }: ListState): string => JSON.stringify([search, filters]);

/** Throws for a failure that came with a status of success. */
function checkSuccess(failure: unknown, url: URL): void {
  if (!failure || !textOf(failure)) return;
  const words = serverWords(failure) ?? serverWords({ errors: failure }) ?? serverWords(textOf(failure));
  throw new Error(`${url.pathname} answered with an error: ${words}`);
}
