// A row's fields: how to name them, read them and write them as text.
// A field's name may come from a URL, so it must reach a row's data and nothing of the language itself.
import { textOf } from '../values/text-of.js';

export { textOf };

/** Gives one field of a row. */
export type Getter<Row = unknown> = (row: Row) => unknown;

/** Rows may refer to each other in a circle, which a path could follow for as long as a URL is. */
const MAX_PATH_STEPS = 16;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A Map's entry. The key `2024` also finds the number 2024. */
export function entryOf(holder: object, key: string): unknown {
  if (!(holder instanceof Map)) return undefined;
  if (holder.has(key)) return holder.get(key);
  for (const [ownKey, value] of holder)
    if (typeof ownKey !== 'string' && textOf(ownKey) === key) return value;
  return undefined;
}

/** An object's property, its class's getter, or a Map's entry. A text has its length, and a function nothing. */
function readKey(holder: unknown, key: string): unknown {
  if (typeof holder === 'string') return key === 'length' ? holder.length : undefined;
  if (!isObject(holder)) return undefined;
  if (holder instanceof Map && holder.has(key)) return holder.get(key);
  const value = holder[key];
  const isMethod = typeof value === 'function' && !Object.hasOwn(holder, key);
  return value === undefined || isMethod ? entryOf(holder, key) : value;
}

/** Reads one key. A name that every object inherits, such as `__proto__`, counts only where it is the row's own. */
export function keyGetter(key: string): Getter {
  if (!(key in Object.prototype)) return (holder) => readKey(holder, key);
  return (holder) =>
    isObject(holder) && !Object.hasOwn(holder, key) ? entryOf(holder, key) : readKey(holder, key);
}

/** `a.b` is a key of that name if the row has one, else a path. The empty field is the whole row. */
export function getter(field: string): Getter {
  if (field === '') return (row) => row;

  const byName = keyGetter(field);
  const path = field.split('.');
  if (path.length === 1 || path.length > MAX_PATH_STEPS) return byName;

  const steps = path.map(keyGetter);
  return (row) => byName(row) ?? steps.reduce((value, step) => step(value), row);
}

const MAX_SLUG_LENGTH = 99;

/** `Unit price ($)` gives `unit-price`, in any script. */
export function slug(text: string): string {
  const lower = text.normalize().toLowerCase();
  const words = lower.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.join('-').slice(0, MAX_SLUG_LENGTH);
}

/** Names for columns: each its given field or its slug, with a number on an empty or repeated one. */
export function uniqueFields(columns: { field?: string; label: string }[]): string[] {
  const taken = new Set(columns.map((column) => column.field));
  const nextCounts = new Map<string, number>();
  return columns.map(({ field, label }, index) => {
    if (field) return field;
    const base = slug(label) || `column-${index + 1}`;
    let name = base;
    let count = nextCounts.get(base) ?? 2;
    while (taken.has(name)) name = `${base}-${count++}`;
    nextCounts.set(base, count);
    taken.add(name);
    return name;
  });
}
