// The rule for which row of a new page is a row that was drawn before, and so keeps its ticks and typed text:
// the same object always is; within one collection, so is one with the same `id`, or with no `id` the same content.
import { attempt } from '../../core/attempt.js';
import { memo } from '../../core/memo.js';
import { getter, textOf } from '../../rows/fields.js';
import type { CellOptions } from './cell-content.js';
import type { ShownRecord } from './drawn-row.js';

const idOf = getter('id');

/** JSON has no big integers, and shows nothing of a Map or Set. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** A value's content as text. One that refers to itself has no JSON. */
const fingerprint = (value: unknown): string =>
  `${typeof value} ${attempt(() => JSON.stringify(value, spellOut))} ${textOf(value)}`;

/** What a record is known by. The values of its columns count, since a class may keep them out of sight. */
export function recordKey({ row, records }: ShownRecord, { columns }: CellOptions): string {
  const id = idOf(row) ?? '';
  if (id !== '') return `id ${fingerprint(id)}`;
  return `row ${fingerprint(row)} ${fingerprint(columns.map(({ field }) => records.getter(field)(row)))}`;
}

/** Makes the function that takes an item by its key, where several may have one key and each is to be used once. */
export function poolOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): (key: unknown) => Item | undefined {
  const itemsWith = memo<unknown, Item[]>(() => []);
  for (const item of items) itemsWith(keyOf(item)).push(item);
  return (key) => itemsWith(key).shift();
}
