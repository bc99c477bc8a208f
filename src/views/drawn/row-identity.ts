// The rule for which row of a new page is a row that was drawn before, and so keeps its ticks and typed text:
// the same object always is; within one collection, so is one with the same `id`, or with no `id` the same content.
import { attempt } from '../../core/attempt.js';
import { getter, textOf } from '../../rows/fields.js';

const idOf = getter('id');

/** JSON has no big integers, and shows nothing of a Map or Set. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** A value's content as text. One that refers to itself has no JSON. */
const fingerprint = (value: unknown): string =>
  `${typeof value} ${attempt(() => JSON.stringify(value, spellOut))} ${textOf(value)}`;

/** What a record is known by. `values` are those of its columns, since a class may keep them out of sight. */
export function recordKey(row: unknown, values: () => unknown[]): string {
  const id = idOf(row) ?? '';
  return id === '' ? `row ${fingerprint(row)} ${fingerprint(values())}` : `id ${fingerprint(id)}`;
}

/** Things by key, where several may have one key and each is to be used once. */
export class Pool<Key, Item> {
  #items = new Map<Key, Item[]>();

  constructor(items: Iterable<Item>, keyOf: (item: Item) => Key) {
    for (const item of items) {
      const key = keyOf(item);
      if (!this.#items.has(key)) this.#items.set(key, []);
      this.#items.get(key)?.push(item);
    }
  }

  take(key: Key): Item | undefined {
    return this.#items.get(key)?.shift();
  }
}
