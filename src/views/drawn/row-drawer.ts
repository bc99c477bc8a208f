import { sameItems } from '../../core/equal.js';
import type { Records } from '../../rows/records/records.js';
import type { CellOptions } from './cell-content.js';
import { type Draft, DrawnRow, drafter, type RowData } from './drawn-row.js';
import { bodyFor, claimBody, placeRows } from './row-body.js';
import { DATA_BODY } from '../../core/tags.js';
import { Pool, recordKey } from './row-identity.js';

/** One page of data to draw. */
export interface Drawing {
  rows: readonly unknown[];
  records: Records;
  /** `records` are the whole list, not one page from a server. */
  isLocal: boolean;
  /** The options that say which records these are. */
  collection: unknown[];
  options: CellOptions;
  /** The rows were asked for again, or have other options. It is more than a turn of the page. */
  isAfresh: boolean;
}

/** A row that was drawn, with the data that it stands for now. */
interface KeptRow {
  drawn: DrawnRow;
  data: RowData;
}

function keyOf({ row, records }: RowData, { columns }: CellOptions): string {
  return recordKey(row, () => columns.map(({ field }) => records.getter(field)(row)));
}

/** Draws rows of data into a table. A row that the reader ticked or typed in is hidden, not dropped. */
export class RowDrawer {
  #drawn: DrawnRow[] = [];
  #collection: unknown[] = [];

  /** If a user's function throws, the page keeps the rows that it had. */
  draw(table: HTMLTableElement, drawing: Drawing): void {
    const { rows, records, isLocal, options, isAfresh } = drawing;
    const isSameCollection = sameItems(this.#collection, drawing.collection);
    const keptRows = isLocal ? this.#followRecords(drawing, isSameCollection) : this.#asTheyAre();
    const page = rows.map((row): RowData => ({ row, records, isLocal }));
    const matches = this.#match(page, keptRows, !isLocal && isSameCollection, options);

    const matched = new Set(matches);
    const mayReturn = ({ drawn }: KeptRow): boolean => drawn.isTouched && (isLocal || isSameCollection);
    const parked = keptRows.filter((kept) => !matched.has(kept) && mayReturn(kept));
    const draftOf = drafter(options);
    const shownDrafts = page.map(draftOf);
    const parkedDrafts = parked.map(({ data }) => draftOf(data));

    const shownRows = shownDrafts.map((draft, at) => matches[at]?.drawn ?? this.#createRow(draft));
    const parkedRows = parked.map(({ drawn }) => drawn);
    shownRows.forEach((row, at) => row.draw(shownDrafts[at], isAfresh));
    parkedRows.forEach((row, at) => row.draw(parkedDrafts[at], isAfresh));
    this.#commit(bodyFor(table), shownRows, parkedRows);
    this.#collection = drawing.collection;
  }

  /** The table has no data for now. Its body is the author's again, and rows that were touched wait there, hidden. */
  release(table: HTMLTableElement | null): void {
    const body = table?.querySelector<HTMLTableSectionElement>(`:scope>[${DATA_BODY}]`);
    if (!body) return;
    const touched = this.#drawn.filter((row) => row.isTouched);
    this.#commit(body, [], touched);
    body.removeAttribute(DATA_BODY);
  }

  /** The record of the drawn row that holds a node. */
  rowAround(node: Node): unknown {
    return this.#drawn.find((drawn) => drawn.node.contains(node))?.data.row;
  }

  /** The element of the row at one place on screen. */
  nodeAt(place: number): HTMLElement | undefined {
    return this.#drawn[place]?.node;
  }

  #createRow(draft: Draft): DrawnRow {
    const row = new DrawnRow(draft);
    // Some custom controls fire only one of the two.
    for (const type of ['input', 'change']) row.node.addEventListener(type, () => row.touch());
    return row;
  }

  #asTheyAre(): KeptRow[] {
    return this.#drawn.map((drawn) => ({ drawn, data: drawn.data }));
  }

  /** Finds each touched row in the whole list, which may have been read anew. One whose record has gone is dropped. */
  #followRecords({ records, options }: Drawing, isSameCollection: boolean): KeptRow[] {
    const dataOf = (row: unknown): RowData => ({ row, records, isLocal: true });
    let present: Set<unknown> | undefined;
    let byKey: Pool<string, unknown> | undefined;

    return this.#asTheyAre().flatMap(({ drawn, data }): KeptRow | [] => {
      if (!drawn.isTouched || data.records === records) return { drawn, data };
      present ??= new Set(records.rows);
      if (present.has(data.row)) return { drawn, data: dataOf(data.row) };
      if (!isSameCollection) return [];
      byKey ??= new Pool(records.rows, (row) => keyOf(dataOf(row), options));
      const twin = byKey.take(keyOf(data, options));
      return twin === undefined ? [] : { drawn, data: dataOf(twin) };
    });
  }

  /** For each row of the page, the row that showed it before. A server sends new objects, so those go `byKey`. */
  #match(
    page: RowData[],
    keptRows: KeptRow[],
    byKey: boolean,
    options: CellOptions,
  ): (KeptRow | undefined)[] {
    const identify = (data: RowData): unknown => (byKey ? keyOf(data, options) : data.row);
    const pool = new Pool(keptRows, ({ data }) => identify(data));
    return page.map((data) => pool.take(identify(data)));
  }

  #commit(body: HTMLTableSectionElement, shown: DrawnRow[], parked: DrawnRow[]): void {
    const all = [...shown, ...parked];
    const kept = new Set(all.map(({ node }) => node));
    for (const { node } of this.#drawn) if (!kept.has(node)) node.remove();
    claimBody(body, kept);
    for (const { node } of shown) node.hidden = false;
    for (const { node } of parked) {
      node.hidden = true;
      if (node.parentNode !== body) body.append(node);
    }
    placeRows(
      body,
      shown.map(({ node }) => node),
    );
    this.#drawn = all;
  }
}
