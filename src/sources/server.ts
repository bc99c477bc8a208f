import type { Dialect } from '../core/dialects.js';
import { toWhole } from '../core/text.js';
import type { ListState, Page } from '../core/types.js';
import { type PageResult, checkLength, type Source } from './source.js';

/** Gets one page from anywhere. An error with a `status` of 400, 404 or 416 may mean a page past the end. */
export type Load = (state: ListState, options: { signal: AbortSignal }) => Promise<Page> | Page;

type Found = PageResult & Page & { page: number; pageSize: number };

const wrongTotal = (total: unknown, page: number, count: number): Error =>
  new Error(`The total is wrong: got ${JSON.stringify(total)}, with ${count} rows on page ${page}.`);

/** A list that a server pages. It finds out the size that the server really uses, and where the list ends. */
export function serverSource(ask: Load, { offset, maxSize = Infinity }: Dialect = { offset: true }): Source {
  /** The size that the server was seen to use, for each size, search and filters that it was asked for. */
  const sizes = new Map<string, number>();
  const keyOf = ({ pageSize, search, filters }: ListState): string =>
    JSON.stringify([pageSize, search, filters]);

  async function get(
    state: ListState,
    signal: AbortSignal,
  ): Promise<Found & { refusal?: unknown; stated?: number }> {
    const { page, cursor } = state;
    const wanted = Math.min(state.pageSize, maxSize);
    const pageSize = sizes.get(keyOf(state)) ?? wanted;
    let reply: Page & { refusal?: unknown };
    try {
      signal.throwIfAborted();
      reply = await ask({ ...state, pageSize: offset ? pageSize : wanted }, { signal });
    } catch (refusal) {
      if (![400, 404, 416].includes((refusal as Response)?.status) || (page < 2 && !cursor)) throw refusal;
      reply = { rows: [], refusal };
    }
    if (!Array.isArray(reply?.rows))
      throw new Error('load must give an object with an array of rows: { rows, total }.');
    checkLength(reply.rows.length);
    const total = toWhole(reply.total);
    if (total === undefined && reply.total != null) throw wrongTotal(reply.total, page, reply.rows.length);
    const [nextCursor, prevCursor] = [reply.nextCursor || undefined, reply.prevCursor || undefined];
    const stated = toWhole(reply.pageSize);
    if (stated) sizes.set(keyOf(state), stated);
    return {
      ...reply,
      total,
      cursor,
      nextCursor,
      prevCursor,
      page: toWhole(reply.page) || page,
      pageSize,
      stated,
    };
  }

  /** With no total, the last page is found by halving. It is most often the page just before. */
  async function lastPage(state: ListState, first: Found, signal: AbortSignal): Promise<Found> {
    let [good, bad] = [first, state.page];
    for (let page = bad - 1; good.hasNext && page > good.page; page = Math.floor((good.page + bad) / 2)) {
      const found = await get({ ...state, page }, signal);
      if (found.rows.length)
        good = { ...found, hasNext: found.hasNext ?? found.rows.length >= found.pageSize };
      else bad = page;
    }
    return { ...good, hasNext: false };
  }

  async function load(state: ListState, signal: AbortSignal, isRepeat?: boolean): Promise<Found> {
    const found = await get(state, signal);
    const { page, pageSize: asked, total, hasNext, refusal, stated } = found;
    const count = found.rows.length;
    const loadFirst = (): Promise<Found> => load({ ...state, page: 1, cursor: undefined }, signal);
    if (state.cursor ?? found.nextCursor) return refusal ? loadFirst() : found;

    if (page > 1 && (!count || (page - 1) * (stated || asked) >= total!)) {
      const first = await loadFirst();
      const last = first.total === undefined ? first.pages : Math.ceil(first.total / first.pageSize);
      if (last === undefined) return first.nextCursor ? first : lastPage(state, first, signal);
      if (last >= page && (first.pageSize === asked || isRepeat))
        throw refusal ?? wrongTotal(first.total, page, count);
      return last > 1 ? load({ ...state, page: Math.min(page, last) }, signal, true) : first;
    }

    // A short page is the last one, or shows the server's cap. Where that is unclear, page 1 tells.
    const reached = (page - 1) * asked + count;
    const isLast = !hasNext && count <= asked && reached === (total ?? reached);
    const fits = isLast || !count || (count === asked && hasNext !== false);
    const pageSize = stated || (fits ? asked : hasNext || page < 2 ? count : (await loadFirst()).pageSize);
    // A first page that holds the whole list says nothing of the size.
    if (pageSize !== asked && (page > 1 || hasNext || count < total!)) {
      sizes.set(keyOf(state), pageSize);
      if (offset && page > 1 && !isRepeat) return load(state, signal, true);
    }

    const seen = (page - 1) * pageSize + count;
    if (seen > total! || (total! > seen && !count) || (hasNext === false && total! > page * pageSize))
      throw wrongTotal(total, page, count);
    return { ...found, pageSize, hasNext: hasNext ?? (count > 0 && count >= pageSize) };
  }

  return { load: ({ state, signal }) => load(state, signal), reset: () => sizes.clear() };
}
