// A field's name may come from a URL, so it must reach a row's data and nothing of the language itself.

/** Gives one field of a row. */
export type Getter<Row = unknown> = (row: Row) => unknown;

/** Rows may refer to each other in a circle, which a path could follow for as long as a URL is. */
const MAX_PATH_STEPS = 16;

/** The language's prototypes that have getters, such as a Set's `size` and a RegExp's `source`. */
const BUILT_IN_PROTOTYPES: object[] = [
  Map.prototype,
  Set.prototype,
  RegExp.prototype,
  ArrayBuffer.prototype,
  DataView.prototype,
  Object.getPrototypeOf(Uint8Array.prototype),
];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A Map's entry. The key `2024` also finds the number 2024. */
function entryOf(holder: object, key: string): unknown {
  if (!(holder instanceof Map)) return undefined;
  if (holder.has(key)) return holder.get(key);
  return String(Number(key)) === key ? holder.get(Number(key)) : undefined;
}

/** An object's property, its class's getter, or a Map's entry. Texts, numbers and functions have no fields. */
function readKey(holder: unknown, key: string): unknown {
  if (!isObject(holder)) return undefined;
  const value = holder[key];
  const isMethod = typeof value === 'function' && !Object.hasOwn(holder, key);
  return value === undefined || isMethod ? entryOf(holder, key) : value;
}

/** Whether an object has a key only from the language: `__proto__` on any object, or `size` on a Set. */
function isBuiltIn(holder: object, key: string): boolean {
  if (Object.hasOwn(holder, key)) return false;
  if (key in Object.prototype) return true;
  let owner: object | null = holder;
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return owner !== null && BUILT_IN_PROTOTYPES.includes(owner);
}

/** Reads one key. Only the few names that the language also uses pay for the check of where they come from. */
function keyGetter(key: string): Getter {
  const mayBeBuiltIn = BUILT_IN_PROTOTYPES.some((prototype) => key in prototype);
  if (!mayBeBuiltIn) return (holder) => readKey(holder, key);
  return (holder) =>
    isObject(holder) && isBuiltIn(holder, key) ? entryOf(holder, key) : readKey(holder, key);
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
