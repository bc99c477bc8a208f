import { isFiltered } from '../../core/is-filtered.js';
import type { XTable } from '../../elements/table/table.js';
import {
  type SelectableRows,
  type RowsContext,
  filterKey,
  type Matches,
  selectedAmong,
  UNFILTERED,
  valuesOf,
} from './selectable-rows.js';

/** To count the selected rows that a filter hides is worth so many requests, for so many rows, and no more. */
const MOST_REQUESTS = 10;
const MOST_ROWS = 1000;

/** What is known under one filter. */
interface Known extends Matches {
  key: string;
  values: Set<string>;
  /** The items that have been seen, each by its first value. */
  items?: Set<string>;
  /** The one attempt to get all the matches. */
  count?: { stop: AbortController; hasEnded: boolean };
}

/** Orders rows by the list's sort, as far as the browser can tell how a server would. */
function inOrder(rows: unknown[], table: XTable): unknown[] {
  const sorted = [...rows];
  for (const { field, direction } of [...table.state.sort].reverse()) {
    const { compare } = table.readColumn(field);
    const sign = direction === 'asc' ? 1 : -1;
    sorted.sort((a, b) => sign * compare(table.readCell(a, field).value, table.readCell(b, field).value));
  }
  return sorted;
}

/** Rows that a server pages. What is known of them grows with each page that is seen. */
export class ServerRows implements SelectableRows {
  #context: RowsContext;
  #known?: Known;
  /** The rows of data that were selected while on screen, as they last were. */
  #seenRows = new Map<string, unknown>();

  constructor(context: RowsContext) {
    this.#context = context;
  }

  get matches(): Matches | undefined {
    const isCounting = this.#known?.count?.hasEnded === false;
    return this.#known?.key === this.#key && !isCounting ? this.#known : undefined;
  }

  update(): void {
    const { table, checkboxes, selected } = this.#context;
    selected.toggle(selected.meet(checkboxes.find(table.pageRows)), true);
    // The rows on screen may still be those of another filter.
    if (table.loading || table.isUpdatePending || table.error) return;
    const known = this.#notePage();
    if (!known.isComplete && !known.count && this.#mayHideSome(known)) void this.#countMatches(known);
  }

  async matchingValues(signal: AbortSignal): Promise<ReadonlySet<string>> {
    const values = valuesOf(await this.#context.table.allRows({ signal }), this.#context);
    signal.throwIfAborted();
    this.stop();
    this.#known = { key: this.#key, values, isComplete: true };
    return values;
  }

  /** It asks the server for as little as will hold them: nothing, the matches, or the whole list. */
  async selectedRows(signal?: AbortSignal): Promise<unknown[]> {
    const { table, selected } = this.#context;
    const holdsAll = (values?: ReadonlySet<string>): boolean => !!values && !selected.outside(values).length;
    const { pageRows, loading } = table;
    if (!loading && holdsAll(valuesOf(pageRows, this.#context)))
      return selectedAmong(pageRows, this.#context);
    try {
      const scope = holdsAll(this.matches?.values) ? {} : UNFILTERED;
      return selectedAmong(await table.allRows({ ...scope, signal }), this.#context);
    } catch (error) {
      // A few rows that were picked from a list too long to walk need no walk.
      if (signal?.aborted || !holdsAll(new Set(this.#seenRows.keys()))) throw error;
      return inOrder(selectedAmong([...this.#seenRows.values()], this.#context), table);
    }
  }

  stop(): void {
    this.#known?.count?.stop.abort();
  }

  /** Another count shows that the server's rows have changed. */
  get #key(): string {
    const { table } = this.#context;
    return `${table.src} ${table.matchCount} ${filterKey(table)}`;
  }

  #notePage(): Known {
    const { table, checkboxes, selected } = this.#context;
    if (this.#known?.key !== this.#key) {
      this.stop();
      this.#known = { key: this.#key, values: new Set(), isComplete: false };
    }
    const known = this.#known;
    const { pageRows, matchCount = Infinity } = table;
    if (selected.values.size === 0) this.#seenRows.clear();
    const items = (known.items ??= new Set());
    for (const value of valuesOf(pageRows, this.#context)) known.values.add(value);
    for (const row of pageRows) {
      const [value] = checkboxes.valuesOfRow(row);
      if (value) items.add(value);
      if (checkboxes.field && selected.values.has(value)) this.#seenRows.set(value, row);
    }
    known.isComplete ||= Math.max(pageRows.length, items.size) >= matchCount;
    return known;
  }

  #mayHideSome({ values }: Known): boolean {
    const { table, selected } = this.#context;
    const isFew = (table.matchCount ?? 0) <= MOST_ROWS;
    return isFew && isFiltered(table.state) && selected.outside(values).length > 0;
  }

  async #countMatches(known: Known): Promise<void> {
    const { host, table } = this.#context;
    const stop = new AbortController();
    let requests = 0;
    function onProgress(count: number, total?: number): void {
      if (++requests >= MOST_REQUESTS && count !== total) stop.abort();
    }
    known.count = { stop, hasEnded: false };
    try {
      known.values = valuesOf(await table.allRows({ signal: stop.signal, onProgress }), this.#context);
      known.isComplete = true;
    } catch {
      // The count then says that some rows may be hidden.
    }
    known.count.hasEnded = true;
    host.requestUpdate();
  }
}
