// A JSON API, or a `load` function, as a source.
import type { Dialect } from '../../core/dialects.js';
import { memo } from '../../core/memo.js';
import { fullDialect } from '../../core/settings.js';
import type { ListState, Position } from '../../core/types.js';
import type { TableOptions } from '../../elements/table/options.js';
import { addPart, reading } from '../../elements/table/parts.js';
import type { PageRequest, RemoteSource, RowList, Walk } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import { DrawnView } from '../../views/drawn/view.js';
import { inTime } from '../shared/http/http.js';
import { type PageOfRows, walkPages } from '../shared/pages.js';
import { jsonApi } from './json-api.js';
import { type PagedServer, pagedServer } from './paging/page-finder.js';

/** The sizes that a walk tries, until the server takes one. The last that it tries is that of the page on screen. */
const WALK_SIZES = [10_000, 1000, 500, 100, 50, 20];
/** A list that is no longer than a larger size is walked by this one, which nearly every server takes. */
const USUAL_SIZE = 100;
const TOO_MANY_REQUESTS = 429;

/** Ends an order with the row's key. With no order, the server's own stands. */
function withTieBreaker(state: ListState, { rowKey, load, srcDialect }: TableOptions): ListState {
  const { sort } = state;
  const { sortParam, sortTerms, request }: Dialect = fullDialect(srcDialect);
  const isSent = sort.length > 0 && (load || sortParam || sortTerms || request);
  if (!rowKey || !isSent || sort.some(({ field }) => field === rowKey)) return state;
  return { ...state, sort: [...sort, { field: rowKey, direction: 'asc' }] };
}

function serverOf({ host, columns }: Table): PagedServer {
  const { load } = host;
  if (load) return pagedServer((state, options) => inTime(load(state, options), host, options.signal));
  return jsonApi(host, () => ({
    columns: columns.authorFields,
    headers: columns.all.map(({ field, header }) => ({ field, cell: header })),
    searchFields: host.searchFields as string[] | undefined,
  }));
}

class ApiSource implements RemoteSource {
  readonly isLocal = false;
  readonly view: DrawnView;

  #table: Table;
  #server: PagedServer;
  #homes = new WeakMap<object, () => RowList>();

  constructor(table: Table) {
    this.#table = table;
    this.#server = serverOf(table);
    this.view = new DrawnView(table, () => undefined);
  }

  /** A text box that joins late turns a filter that the server was already asked for into "contains". */
  keyOf(state: ListState): string {
    const { contains = [] } = this.#table.options;
    return JSON.stringify([state, contains.filter((name) => Object.hasOwn(state.filters, name))]);
  }

  async load(request: PageRequest): Promise<PageOfRows> {
    const state = withTieBreaker(request.state, this.#table.host);
    return { ...(await this.#server.load({ ...request, state })), isChecked: true };
  }

  isOutdated(): boolean {
    return this.#server.isOutdated?.() ?? false;
  }

  reset(): void {
    this.#server.reset();
  }

  edited(): void {
    this.#table.list.changed();
  }

  lastPage(position?: Position): number {
    return position?.pages ?? Infinity;
  }

  list(): RowList {
    return reading().ofData(this.#table, this.#table.shown?.page.rows ?? []);
  }

  async allRows(state: ListState, walk: Walk): Promise<unknown[]> {
    const rows = await walkPages(this.#largePages(state, walk), state, walk, this.#table.host.rowKey);
    const home = memo<void, RowList>(() => reading().ofData(this.#table, rows));
    for (const row of rows) if (row instanceof Object) this.#homes.set(row, home);
    return [...rows];
  }

  homeOf(row: unknown): RowList | undefined {
    return this.#homes.get(row as object)?.();
  }

  /** The table shows the error, and offers a retry. */
  failed(): void {}

  /** Gives the function that asks for a walk's pages. The first of them finds the largest size that the server gives. */
  #largePages(
    { pageSize }: ListState,
    { signal, total = Infinity }: Walk,
  ): (state: ListState) => Promise<PageOfRows> {
    const page = this.#table.shown?.page;
    const showsCap = page?.tellsEnd || page?.total !== undefined;
    const larger = WALK_SIZES.filter(
      (size) => showsCap && size > pageSize && (size < total || size <= USUAL_SIZE),
    );
    let sizes = [...larger, pageSize];

    const ask = async (state: ListState): Promise<PageOfRows> => {
      try {
        const got = await this.load(this.#table.requestFor({ ...state, pageSize: sizes[0] }, signal));
        sizes = [got.pageSize];
        return got;
      } catch (error) {
        // Servers refuse a size with many statuses, with an error in the reply, or by taking too long.
        sizes.shift();
        if (sizes.length === 0 || (error as { status?: number })?.status === TOO_MANY_REQUESTS) throw error;
        return ask(state);
      }
    };
    return ask;
  }
}

addPart('api', (table) => new ApiSource(table));
