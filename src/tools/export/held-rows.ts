// A file holds the rows of one moment, though the table goes on while it is made.
import { sameItems } from '../../core/equal.js';
import { Reading } from '../../elements/table/reading.js';
import type { XTable } from '../../elements/table/table.js';
import { onEnd } from '../shared/scope.js';
import { holdsData } from '../shared/table.js';

export type CellReader = Pick<Reading, 'readColumn' | 'readLines'>;

export interface HeldRows {
  reader: CellReader;
  /** Throws once the rows can no longer be read as they were. Another page, sort or filter is no such change. */
  check(): void;
  /** Does some work on rows, and throws if they were changed in place meanwhile. */
  around<Result>(rows: unknown[], work: Generator<void, Result>): Generator<void, Result>;
}

const changed = (): Error => new Error('The rows changed while they were read. Try again.');

/** Markup is edited where it is, so any edit ends the work. */
function holdMarkup(table: XTable): HeldRows {
  const { rowsVersion } = table;
  return {
    reader: table,
    check() {
      if (table.rowsVersion !== rowsVersion) throw changed();
    },
    around: (_, work) => work,
  };
}

/** A `reload()` says that a server's rows have changed. A quiet refresh does not, and the walk proves its own rows. */
function holdServer(table: XTable, signal: AbortSignal): HeldRows {
  const source = table.load ?? table.src;
  const look = (): { version: number; state: string } => ({
    version: table.rowsVersion,
    state: JSON.stringify(table.state),
  });
  let seen = look();
  let wasLoading = false;
  const watcher = { hostUpdated: (): unknown => (wasLoading ||= table.loading) };
  table.addController(watcher);
  onEnd(signal, () => table.removeController(watcher));

  return {
    reader: table,
    check() {
      if ((table.load ?? table.src) !== source) throw changed();
      const now = look();
      if (now.version === seen.version || table.loading) return;
      // Each page from a server has a version of its own.
      if (wasLoading && now.state === seen.state) throw changed();
      [seen, wasLoading] = [now, false];
    },
    around: (_, work) => work,
  };
}

/** Rows of data outlive their place in the table, so they are read on when it gets others. */
function holdData(table: XTable): HeldRows {
  const { sourceController: controller, rowsVersion } = table;
  const countRows = (): number => table.rows?.length ?? 0;
  const columnsNow = (): string => JSON.stringify(table.columns);
  const [count, columns] = [countRows(), columnsNow()];
  const valuesOf = (row: unknown): unknown[] => Object.values(row ?? {});

  return {
    reader: new Reading(controller, controller.source?.list()),
    check() {
      // A function in `cells` may look a row up in the page's own data, which no longer has them all.
      const mayLackRows = Object.keys(table.cells ?? {}).length > 0 && countRows() < count;
      if (mayLackRows || columnsNow() !== columns) throw changed();
    },
    *around(rows, work) {
      const before: unknown[][] = [];
      for (const row of rows) yield void before.push(valuesOf(row));
      const result = yield* work;
      if (table.rowsVersion === rowsVersion) return result;
      for (const [at, row] of rows.entries()) {
        if (!sameItems(before[at], valuesOf(row))) throw changed();
        yield;
      }
      return result;
    },
  };
}

/** It watches the table until the signal aborts. */
export async function holdRows(table: XTable, signal: AbortSignal): Promise<HeldRows> {
  await table.sourceController.settled();
  signal.throwIfAborted();
  if (!table.hasAllRows) return holdServer(table, signal);
  return holdsData(table) ? holdData(table) : holdMarkup(table);
}
