import { isFiltered } from '../../core/is-filtered.js';
import { warn } from '../../core/warn.js';
import { everyRow, filterKey } from '../shared/table.js';
import {
  type Context,
  type Matches,
  type SelectableRows,
  selectedAmong,
  UNFILTERED,
} from './selectable-rows.js';

/** The reading of the matches under one key. */
interface Reading {
  key: string;
  done?: Promise<void>;
  matches?: Matches;
}

/** Rows that are all in the browser. They are read once for each version, and their matches once for each filter. */
export function localRows(context: Context): SelectableRows {
  const { host, table, checkboxes, selected, signal } = context;
  let list: { version: number; values: Set<string> } | undefined;
  let latest: Reading | undefined;
  /** Values may be set before the rows arrive. Until then, no row is gone. */
  let hasHadRows = false;

  const currentKey = (): string => `${table.rowsVersion} ${Boolean(table.error)} ${filterKey(table)}`;
  const matches = (): Matches | undefined => (latest?.key === currentKey() ? latest.matches : undefined);

  /** Values whose rows have gone leave the selection, and new rows bring their ticks. It is one change. */
  function takeList(rows: unknown[]): Set<string> {
    const boxes = checkboxes.find(rows);
    const values = checkboxes.valuesOfRows(rows);
    selected.defaults.clear();
    const ticked = selected.meet(boxes);
    selected.known = new Set(checkboxes.valuesOfBoxes(boxes));
    list = { version: table.rowsVersion, values };
    hasHadRows ||= rows.length > 0 && values.size > 0;
    const stays = (value: string): boolean => !hasHadRows || values.has(value) || selected.known.has(value);
    selected.replace([...selected.values, ...ticked].filter(stays));
    return values;
  }

  /** The table may move on meanwhile. Its update then starts another reading, and this one is dropped. */
  async function readRows(reading: Reading): Promise<void> {
    const all = list?.version === table.rowsVersion ? undefined : await everyRow(table);
    const matching = await (isFiltered(table.state) ? table.allRows({ sort: [] }) : undefined);
    if (latest !== reading || signal.aborted) return;
    if (currentKey() !== reading.key) return (latest = undefined);

    const values = all ? takeList(all) : list!.values;
    reading.matches = { values: matching ? checkboxes.valuesOfRows(matching) : values, isComplete: true };
    host.requestUpdate();
  }

  function read(): Promise<void> {
    const key = currentKey();
    if (latest?.key !== key) latest = { key };
    return (latest.done ??= readRows(latest).catch((error: Error) => {
      // The table shows its own errors.
      if (error !== table.error) warn(table, `<x-selection> could not read the rows. ${error.message}`);
    }));
  }

  function update(): void {
    // Data brings no ticks of its own, so until a row is selected there is nothing to learn.
    if (selected.values.size > 0 || !checkboxes.field || checkboxes.find([]).length > 0) void read();
  }

  return {
    matches,
    update,
    checkValues() {
      if (!list || selected.countOutside(list.values) === 0) return;
      // The rows are read again, since the same script may just have added some.
      list = latest = undefined;
      update();
    },
    async matchingValues() {
      await read();
      return matches()?.values ?? new Set();
    },
    selectedRows: async (stop) =>
      selectedAmong(await table.allRows({ ...UNFILTERED, signal: stop }), context),
  };
}
