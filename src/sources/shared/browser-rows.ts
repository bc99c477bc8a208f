// What the sources whose rows are in the browser do alike.
import type { ListState, Position } from '../../core/types.js';
import type { RowList, Walk } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import { isAlphabetical } from '../../values/collate.js';

/** So many rows are put in order at a time. */
const PART = 2000;
/** Milliseconds of work after which the page gets a turn. */
const TIME_SLICE = 25;

export abstract class BrowserRows {
  readonly isLocal = true;
  protected readonly table: Table;

  constructor(table: Table) {
    this.table = table;
    // A page's first collator takes about a frame to make and try, so that is done before the first sort asks.
    setTimeout(isAlphabetical, 0, table.localize.lang);
  }

  abstract list(): RowList | undefined;

  keyOf(state: ListState): string {
    return JSON.stringify(state);
  }

  lastPage(position?: Position): number {
    return position?.pages ?? Infinity;
  }

  /** A long sort is done in slices, so that the page stays alive. */
  async allRows(state: ListState, { signal, onProgress }: Walk): Promise<unknown[]> {
    const list = this.list();
    if (!list) return [];
    const pageSize = state.sort.length > 0 ? PART : Number.MAX_SAFE_INTEGER;
    const parts: unknown[][] = [];
    let rested = performance.now();
    for (let page = 1; ; page++) {
      const { rows, to, total, hasNext } = list.page({ ...state, page, pageSize });
      parts.push(rows);
      onProgress?.(to, total);
      if (!hasNext) return ([] as unknown[]).concat(...parts);
      if (performance.now() - rested < TIME_SLICE) continue;
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      rested = performance.now();
    }
  }
}
