// A field's name may come from a URL, so it must reach a row's data and nothing of the language itself.

/** Gives one field of a row. */
export type Getter<Row = unknown> = (row: Row) => unknown;

/** Rows may refer to each other in a circle, which a path could follow for as long as a URL is. */
const MAX_PATH_STEPS = 16;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A Map's entry. The key `2024` also finds the number 2024. */
function entryOf(holder: object, key: string): unknown {
  if (!(holder instanceof Map)) return undefined;
  if (holder.has(key)) return holder.get(key);
  return String(Number(key)) === key ? holder.get(Number(key)) : undefined;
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
function keyGetter(key: string): Getter {
  if (!(key in Object.prototype)) return (holder) => readKey(holder, key);
  return (holder) =>
    isObject(holder) && !Object.hasOwn(holder, key) ? entryOf(holder, key) : readKey(holder, key);
}

function follow(row: unknown, steps: Getter[]): unknown {
  let value = row;
  for (const step of steps) value = step(value);
  return value;
}

/** `a.b` is a key of that name if the row has one, else a path. The empty field is the whole row. */
export function getter(field: string): Getter {
  if (field === '') return (row) => row;

  const byName = keyGetter(field);
  const path = field.split('.');
  if (path.length === 1 || path.length > MAX_PATH_STEPS) return byName;

  const steps = path.map(keyGetter);
  return (row) => byName(row) ?? follow(row, steps);
}
