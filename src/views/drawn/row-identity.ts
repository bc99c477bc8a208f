// The rule for which row of a new page is a row that was drawn before, and so keeps its ticks and typed text:
// the same object always is; within one collection, so is one with the same id, or with no id the same content.
import { memo } from '../../core/memo.js';
import { fingerprint, idOf } from '../../rows/identity.js';
import type { CellOptions } from './cell-content.js';
import type { ShownRecord } from './drawn-row.js';

/** The values of a record's columns count, since a class may keep them out of sight. */
export const contentKey = ({ row, records }: ShownRecord, { columns }: CellOptions): string =>
  fingerprint(row) + fingerprint(columns.map(({ field }) => records.getter(field)(row)));

/** What a record is known by. */
export const recordKey = (record: ShownRecord, options: CellOptions): string =>
  idOf(record.row, options.rowKey) ?? contentKey(record, options);

/** Makes the function that takes an item by its key, where several may have one key and each is to be used once. */
export function poolOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): (key: unknown) => Item | undefined {
  const itemsWith = memo<unknown, Item[]>(() => []);
  for (const item of items) itemsWith(keyOf(item)).push(item);
  return (key) => itemsWith(key).shift();
}
