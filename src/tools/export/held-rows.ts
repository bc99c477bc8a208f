// A file holds the rows of one moment, though the table goes on while it is made.
import { sameItems } from '../../core/equal.js';
import { Reading } from '../../elements/table/reading.js';
import type { XTable } from '../../elements/table/table.js';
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

/** Markup is edited where it is, and a server's pages may be of two moments. So any change of those ends the work. */
function holdWhileSame(table: XTable): HeldRows {
  const source = table.load ?? table.src;
  let seen: { version: number; state: string } | undefined;
  return {
    reader: table,
    check() {
      const now = { version: table.rowsVersion, state: JSON.stringify(table.state) };
      seen ??= now;
      // Each page from a server has a version of its own.
      if (!table.hasAllRows && now.state !== seen.state && now.version !== seen.version) seen = now;
      if (now.version !== seen.version || (table.load ?? table.src) !== source) throw changed();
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

export async function holdRows(table: XTable): Promise<HeldRows> {
  if (!table.hasAllRows || !holdsData(table)) return holdWhileSame(table);
  await table.sourceController.settled();
  return holdData(table);
}
