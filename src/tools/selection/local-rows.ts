import { isFiltered } from '../../core/is-filtered.js';
import { warn } from '../../core/warn.js';
import {
  type SelectableRows,
  type RowsContext,
  filterKey,
  type Matches,
  selectedAmong,
  UNFILTERED,
  valuesOf,
} from './selectable-rows.js';

/** Rows that are all in the browser. They are read once for each version, and their matches once for each filter. */
export class LocalRows implements SelectableRows {
  #context: RowsContext;
  #list?: { version: number; values: Set<string> };
  #matches?: { key: string; matches: Matches };
  #reading?: { key: string; done: Promise<void> };
  /** Values may be set before the rows arrive. Until then, no row is gone. */
  #hasHadRows = false;

  constructor(context: RowsContext) {
    this.#context = context;
  }

  get matches(): Matches | undefined {
    return this.#matches?.key === this.#key ? this.#matches.matches : undefined;
  }

  update(): void {
    const { selected, checkboxes } = this.#context;
    // Data brings no ticks of its own, so until a row is selected there is nothing to learn.
    const isNeeded = selected.values.size > 0 || !checkboxes.field || checkboxes.find([]).length > 0;
    if (isNeeded) void this.#read();
  }

  /** The rows are read again, since the same script may just have added some. */
  checkValues(): void {
    if (!this.#list || this.#context.selected.outside(this.#list.values).length === 0) return;
    this.#list = this.#matches = this.#reading = undefined;
    this.update();
  }

  async matchingValues(): Promise<ReadonlySet<string>> {
    await this.#read();
    return this.matches?.values ?? new Set();
  }

  async selectedRows(signal?: AbortSignal): Promise<unknown[]> {
    const { table } = this.#context;
    return selectedAmong(await table.allRows({ ...UNFILTERED, signal }), this.#context);
  }

  stop(): void {
    this.#reading = undefined;
  }

  get #key(): string {
    const { table } = this.#context;
    return `${table.rowsVersion} ${Boolean(table.error)} ${filterKey(table)}`;
  }

  #read(): Promise<void> {
    const { table } = this.#context;
    const key = this.#key;
    if (this.#reading?.key === key) return this.#reading.done;
    const done = this.#readRows(key).catch((error: Error) => {
      // The table shows its own errors.
      if (error !== table.error) warn(table, `<x-selection> could not read the rows. ${error.message}`);
    });
    this.#reading = { key, done };
    return done;
  }

  /** The table may move on meanwhile. Its update then starts another reading, and this one is dropped. */
  async #readRows(key: string): Promise<void> {
    const { host, table } = this.#context;
    const isKnown = this.#list?.version === table.rowsVersion;
    const all = isKnown ? undefined : await table.allRows({ ...UNFILTERED, sort: [] });
    const matching = await (isFiltered(table.state) ? table.allRows({ sort: [] }) : undefined);
    if (this.#reading?.key !== key || !(all ?? this.#list)) return;
    if (this.#key !== key) return this.stop();

    if (all) this.#takeList(all);
    const values = matching ? valuesOf(matching, this.#context) : this.#list!.values;
    this.#matches = { key, matches: { values, isComplete: true } };
    host.requestUpdate();
  }

  /** Values whose rows have gone leave the selection, and new rows bring their ticks. It is one change. */
  #takeList(rows: unknown[]): void {
    const { table, checkboxes, selected } = this.#context;
    const boxes = checkboxes.find(rows);
    const values = valuesOf(rows, this.#context);
    selected.defaults.clear();
    const ticked = selected.meet(boxes);
    selected.known = new Set(checkboxes.valuesOfBoxes(boxes));
    this.#list = { version: table.rowsVersion, values };
    this.#hasHadRows ||= rows.length > 0 && values.size > 0;
    const stays = (value: string): boolean =>
      !this.#hasHadRows || values.has(value) || selected.known.has(value);
    selected.replace([...selected.values, ...ticked].filter(stays));
  }
}
