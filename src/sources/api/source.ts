// A JSON API, or a `load` function, as a source.
import { memo } from '../../core/memo.js';
import type { ListState, Position } from '../../core/types.js';
import { addPart, reading } from '../../elements/table/parts.js';
import type { PageRequest, PageResult, RemoteSource, RowList, Walk } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import { DrawnView } from '../../views/drawn/view.js';
import { inTime } from '../shared/http/http.js';
import { type PageOfRows, walkPages } from '../shared/pages.js';
import { jsonApi } from './json-api.js';
import { type PagedServer, pagedServer } from './paging/page-finder.js';

/** A walk asks for pages of this size at least, where a total will show if the server caps them. */
const WALK_SIZE = 100;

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

  async load(request: PageRequest): Promise<PageResult> {
    return { ...(await this.#server.load(request)), isChecked: true };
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
    const hasTotal = (this.#table.shown?.page.total ?? this.#table.host.total) !== undefined;
    const pageSize = Math.max(state.pageSize, hasTotal ? WALK_SIZE : 0);
    const ask = (asked: ListState): Promise<PageOfRows> =>
      this.#server.load(this.#table.requestFor(asked, walk.signal));
    const rows = await walkPages(ask, { ...state, pageSize }, walk);
    const home = memo<void, RowList>(() => reading().ofData(this.#table, rows));
    for (const row of rows) if (row instanceof Object) this.#homes.set(row, home);
    return [...rows];
  }

  homeOf(row: unknown): RowList | undefined {
    return this.#homes.get(row as object)?.();
  }

  /** The table shows the error, and offers a retry. */
  failed(): void {}
}

addPart('api', (table) => new ApiSource(table));
