import { isFiltered } from '../../core/is-filtered.js';
import type { XTable } from '../../elements/table/table.js';
import { onEnd } from '../shared/scope.js';
import { filterKey } from '../shared/table.js';
import {
  type Context,
  type Matches,
  type SelectableRows,
  selectedAmong,
  UNFILTERED,
} from './selectable-rows.js';

/** To count the selected rows that a filter hides is worth so many requests, for so many rows, and no more. */
const MOST_REQUESTS = 10;
const MOST_ROWS = 1000;

/** What is known under one filter. */
interface Known extends Matches {
  key: string;
  values: Set<string>;
  /** The items that have been seen, each by its first value. */
  items: Set<string>;
  /** The values that each page had, by its state. */
  pages: Map<string, string>;
  /** Stops the one attempt to get all the matches. */
  count?: AbortController;
  isCounting?: boolean;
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
export function serverRows(context: Context): SelectableRows {
  const { host, table, checkboxes, selected } = context;
  let latest: Known | undefined;
  /** The rows of data that were selected while on screen, as they last were. */
  const seenRows = new Map<string, unknown>();
  onEnd(context.signal, () => latest?.count?.abort());

  /** Another count shows that the server's rows have changed. */
  const currentKey = (): string => `${table.src} ${table.matchCount} ${filterKey(table)}`;
  const matches = (): Matches | undefined =>
    latest?.key === currentKey() && !latest.isCounting ? latest : undefined;
  const holdsAll = (values?: Pick<ReadonlySet<string>, 'has'>): boolean =>
    !!values && selected.countOutside(values) === 0;

  function startAfresh(values: Set<string>, isComplete: boolean): Known {
    latest?.count?.abort();
    return (latest = { key: currentKey(), values, isComplete, items: new Set(), pages: new Map() });
  }

  /** Whether the page on screen shows that the server has other rows by now, though as many as before. */
  function isOutdated({ values, items, pages, isComplete }: Known): boolean {
    const { pageRows, matchCount = Infinity, state } = table;
    const shown = [...checkboxes.valuesOfRows(pageRows)];
    const before = pages.get(JSON.stringify(state));
    if (before !== undefined) return before !== JSON.stringify(shown);
    if (isComplete) return shown.some((value) => !values.has(value));
    const firsts = pageRows.flatMap((row) => checkboxes.valuesOfRow(row)[0] || []);
    return items.size + new Set(firsts.filter((value) => !items.has(value))).size > matchCount;
  }

  function notePage(known: Known): void {
    const { pageRows, matchCount = Infinity, state } = table;
    const shown = [...checkboxes.valuesOfRows(pageRows)];
    if (selected.values.size === 0) seenRows.clear();
    known.pages.set(JSON.stringify(state), JSON.stringify(shown));
    for (const value of shown) known.values.add(value);
    for (const row of pageRows) {
      const [value] = checkboxes.valuesOfRow(row);
      if (value) known.items.add(value);
      if (checkboxes.field && selected.values.has(value)) seenRows.set(value, row);
    }
    known.isComplete ||= Math.max(pageRows.length, known.items.size) >= matchCount;
  }

  async function countMatches(known: Known): Promise<void> {
    const stop = (known.count = new AbortController());
    let requests = 0;
    function onProgress(count: number, total?: number): void {
      if (++requests >= MOST_REQUESTS && count !== total) stop.abort();
    }
    known.isCounting = true;
    try {
      known.values = checkboxes.valuesOfRows(await table.allRows({ signal: stop.signal, onProgress }));
      known.isComplete = true;
    } catch {
      // The count then says that some rows may be hidden.
    }
    known.isCounting = false;
    host.requestUpdate();
  }

  return {
    matches,
    update() {
      selected.toggle(selected.meet(checkboxes.find(table.pageRows)), true);
      // The rows on screen may still be those of another filter.
      if (table.loading || table.isUpdatePending || table.error) return;
      const known =
        latest?.key === currentKey() && !isOutdated(latest) ? latest : startAfresh(new Set(), false);
      notePage(known);
      if (host.allName || known.isComplete || known.count || (table.matchCount ?? 0) > MOST_ROWS) return;
      if (isFiltered(table.state) && !holdsAll(known.values)) void countMatches(known);
    },
    async matchingValues(signal) {
      const values = checkboxes.valuesOfRows(await table.allRows({ signal }));
      signal.throwIfAborted();
      return startAfresh(values, true).values;
    },
    // It asks the server for as little as will hold them: nothing, the matches, or the whole list.
    async selectedRows(signal) {
      if (selected.all) return selectedAmong(await table.allRows({ signal }), context);
      const { pageRows, loading } = table;
      if (!loading && holdsAll(checkboxes.valuesOfRows(pageRows))) return selectedAmong(pageRows, context);
      try {
        const scope = holdsAll(matches()?.values) ? {} : UNFILTERED;
        return selectedAmong(await table.allRows({ ...scope, signal }), context);
      } catch (error) {
        // A few rows that were picked from a list too long to walk need no walk.
        if (signal?.aborted || !holdsAll(seenRows)) throw error;
        return inOrder(selectedAmong([...seenRows.values()], context), table);
      }
    },
  };
}
