// The shapes that a row of data may have, and how the values of each are reached.
import { memo } from '../../core/memo.js';
import { entryOf, getter, type Getter, keyGetter, textOf } from '../fields.js';

/**
 * - `keyed`: an object, an instance of a class or a Map. Its values have names.
 * - `list`: an array, a typed array or a Set. Its values have places.
 * - `single`: a text, a number or a date. It is its own one value.
 * - `blank`: null or undefined.
 */
export type Shape = 'keyed' | 'list' | 'single' | 'blank';

export function shapeOf(row: unknown): Shape {
  if (row === null || row === undefined) return 'blank';
  if (typeof row !== 'object') return 'single';
  // The usual case comes early, since a sort asks this of every row.
  if (row.constructor === Object) return 'keyed';
  if (Array.isArray(row) || row instanceof Set || ArrayBuffer.isView(row)) return 'list';
  return row instanceof Date ? 'single' : 'keyed';
}

/** The values of a `list` row. */
export const itemsOf = (row: unknown): readonly unknown[] =>
  Array.isArray(row) ? row : Array.from(row as Iterable<unknown>);

export function isPlainObject(row: unknown): boolean {
  const prototype: unknown = Object.getPrototypeOf(row);
  return prototype === Object.prototype || prototype === null;
}

/** The keys of the `keyed` rows, in the order in which they first occur. */
export interface Keys {
  /** Those that make the columns of a table with no headers. */
  shown: string[];
  /** Those that a header may name. They include the getters of every class. */
  all: string[];
}

export function keysOf(rows: readonly unknown[]): Keys {
  const shown = new Set<string>();
  const getters = new Set<string>();
  const gettersOf = memo((prototype: object) => {
    const names = getterNames(prototype);
    for (const name of names) getters.add(name);
    return names;
  });
  for (const row of rows) {
    if (shapeOf(row) !== 'keyed') continue;
    if (row instanceof Map) {
      for (const key of row.keys()) shown.add(textOf(key));
      continue;
    }
    let hasKeys = false;
    for (const key in row as object) {
      shown.add(key);
      hasKeys = true;
    }
    if (isPlainObject(row)) continue;

    const names = gettersOf(Object.getPrototypeOf(row) as object);
    // A class with only private fields shows its values through its getters.
    if (!hasKeys) for (const name of names) shown.add(name);
  }
  return { shown: [...shown], all: [...shown, ...getters] };
}

/** The getters of a class, and of the classes that it extends. */
function getterNames(prototype: object | null): string[] {
  const isRoot = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (isRoot) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, descriptor]) => descriptor.get)
    .map(([name]) => name);
  return [...getterNames(Object.getPrototypeOf(prototype) as object | null), ...own];
}

/** Whether a row keeps its values out of reach, as a promise, a function or a class with only methods does. */
export function isOpaque(row: unknown): boolean {
  if (typeof row === 'function') return true;
  if (shapeOf(row) !== 'keyed' || row instanceof Map || isPlainObject(row)) return false;
  return keysOf([row]).all.length === 0;
}

/** Reads a key, or a path such as `supplier.city`, from a `keyed` row. */
export function keyReader(key: string): Getter {
  // To `getter`, the empty field is the whole row.
  const read = key ? getter(key) : keyGetter(key);
  // A Map that lacks the entry `size` has no such value.
  return key.includes('.') ? read : (row) => (row instanceof Map ? entryOf(row, key) : read(row));
}
