import { sameItems } from '../../core/equal.js';
import { memo } from '../../core/memo.js';
import { textOf } from '../../rows/fields.js';
import type { Records } from '../../rows/records/records.js';
import { placeChildren } from '../children.js';
import type { CellOptions } from './cell-content.js';
import { DrawnRow, drafter, type ShownRecord } from './drawn-row.js';
import { bodyFor, claimBody } from './row-body.js';
import { DATA_BODY } from '../../core/tags.js';
import { contentKey, poolOf, recordKey } from './row-identity.js';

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

/** A record to draw, with the row that showed it before. */
interface Entry extends ShownRecord {
  drawn?: DrawnRow;
}

/** Finds each touched row in the whole list, which may have been read anew. One whose record has gone is dropped. */
function followRecords(entries: Entry[], { records, options }: Drawing, isSameCollection: boolean): Entry[] {
  const present = memo<void, Set<unknown>>(() => new Set(records.rows));
  const twins = memo<void, (key: string) => unknown>(() =>
    poolOf(records.rows, (row) => recordKey({ row, records }, options)),
  );
  return entries.flatMap((entry) => {
    if (!entry.drawn?.isTouched || entry.records === records) return entry;
    if (present().has(entry.row)) return { ...entry, records };
    const row = isSameCollection ? twins()(recordKey(entry, options)) : undefined;
    return row === undefined ? [] : { ...entry, row, records };
  });
}

/**
 * A record that has come as a new object keeps its row, and so the focus and any selected text. In another collection
 * it must have the same content, and what the reader ticked or typed is not carried over.
 */
function matchByKeys(page: Entry[], before: Entry[], drawing: Drawing, isSameCollection: boolean): void {
  const taken = new Set(page.map(({ drawn }) => drawn));
  const spare = before.filter(
    ({ drawn, records }) =>
      records !== drawing.records && !taken.has(drawn) && (isSameCollection || !drawn!.isTouched),
  );
  if (spare.length === 0) return;
  const keyOf = (entry: Entry): string => (isSameCollection ? recordKey : contentKey)(entry, drawing.options);
  const take = poolOf(spare, keyOf);
  for (const entry of page) entry.drawn ??= take(keyOf(entry))?.drawn;
}

/** Draws rows of data into a table. A row that the reader ticked or typed in is hidden, not dropped. */
export class RowDrawer {
  #drawn: DrawnRow[] = [];
  #collection: unknown[] = [];
  #body?: HTMLTableSectionElement;

  /** Whether the body that was drawn into has been taken away, or patched to be the author's again. */
  isUndoneIn(host: Element): boolean {
    return !!this.#body && !(host.contains(this.#body) && this.#body.hasAttribute(DATA_BODY));
  }

  /** If a user's function throws, the page keeps the rows that it had. */
  draw(table: HTMLTableElement, drawing: Drawing): void {
    const { rows, records, isLocal, options, isAfresh } = drawing;
    const isSameCollection = sameItems(this.#collection, drawing.collection);
    // A morph that has taken the mark off the body has also rewritten the rows that it left there.
    const patched = this.#body?.hasAttribute(DATA_BODY) ? undefined : this.#body;
    const before = this.#drawn
      .filter(({ node }) => node.parentNode !== patched)
      .map((drawn): Entry => ({ ...drawn.data, drawn }));
    const kept = isLocal ? followRecords(before, drawing, isSameCollection) : before;

    const take = poolOf(kept, ({ row }) => row);
    const page = rows.map((row): Entry => ({ row, records, drawn: take(row)?.drawn }));
    matchByKeys(page, kept, drawing, isSameCollection);
    const matched = new Set(page.map(({ drawn }) => drawn));
    const mayReturn = isLocal || isSameCollection;
    const entries = page.concat(
      kept.filter(({ drawn }) => mayReturn && drawn?.isTouched && !matched.has(drawn)),
    );

    const drawnRows = entries.map(drafter(options)).map((draft, at) => {
      const { row, drawn = new DrawnRow(draft) } = entries[at];
      // In the browser, any new reading of the rows may give other values.
      drawn.draw(draft, isLocal ? records : textOf(row), isAfresh);
      return drawn;
    });
    this.#commit(bodyFor(table), drawnRows, page.length);
    this.#collection = drawing.collection;
  }

  /** The table has no data for now. Its body is the author's again, and rows that were touched wait there, hidden. */
  release(table: HTMLTableElement | null): void {
    const body = table?.querySelector<HTMLTableSectionElement>(`:scope>[${DATA_BODY}]`);
    if (!body) return;
    const touched = this.#drawn.filter((row) => row.isTouched);
    this.#commit(body, touched, 0);
    body.removeAttribute(DATA_BODY);
    this.#body = undefined;
  }

  /** The record of the drawn row that holds a node. */
  rowAround(node: Node): unknown {
    return this.#drawn.find((drawn) => drawn.node.contains(node))?.data.row;
  }

  /** The element of the row at one place on screen. */
  nodeAt(place: number): HTMLElement | undefined {
    return this.#drawn[place]?.node;
  }

  /** The rows that are shown go first, in order. */
  #commit(body: HTMLTableSectionElement, rows: DrawnRow[], shownCount: number): void {
    const kept = new Set(rows.map(({ node }) => node));
    for (const { node } of this.#drawn) if (!kept.has(node)) node.remove();
    claimBody(body, kept);
    rows.forEach(({ node }, at) => (node.hidden = at >= shownCount));
    placeChildren(body, [...kept]);
    this.#body = body;
    this.#drawn = rows;
  }
}
