// What has been read of each item, so that no cell is read twice, and an edit costs one row.
import { sameJson } from '../../../core/equal.js';
import type { Getter } from '../../../rows/getter.js';
import type { FieldChange } from '../../../rows/read-rows.js';
import type { Item } from '../../../columns/items.js';

const UNREAD = Symbol('unread');

interface Stored {
  read: Getter<Item>;
  values: unknown[];
}

/** One way to read the fields, such as by value, with its results. */
export class CellStore {
  #readerOf: (field: string) => Getter<Item>;
  #itemCount: number;
  #fields = new Map<string, Stored>();

  constructor(readerOf: (field: string) => Getter<Item>, itemCount: number) {
    this.#readerOf = readerOf;
    this.#itemCount = itemCount;
  }

  getter(field: string): Getter<Item> {
    const { read, values } = this.#stored(field);
    return (item) => {
      if (values[item.index] === UNREAD) values[item.index] = read(item);
      return values[item.index];
    };
  }

  /** Reads again all that was read of one item. */
  reread(item: Item): FieldChange[] {
    const changes: FieldChange[] = [];
    for (const [field, { read, values }] of this.#fields) {
      const before = values[item.index];
      if (before === UNREAD) continue;
      values[item.index] = read(item);
      if (!sameJson(before, values[item.index])) changes.push({ field, before });
    }
    return changes;
  }

  #stored(field: string): Stored {
    const stored = this.#fields.get(field) ?? {
      read: this.#readerOf(field),
      values: new Array(this.#itemCount).fill(UNREAD),
    };
    this.#fields.set(field, stored);
    return stored;
  }
}
