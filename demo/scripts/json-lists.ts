// Finds the lists in a JSON file, so that a visitor can choose among them.

interface List {
  path: string;
  items: unknown[];
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function listsUnder(value: unknown, keys: string[]): List[] {
  if (Array.isArray(value)) return [{ path: keys.join('.'), items: value }];
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsUnder(inner, [...keys, key]));
}

/** UTF-16 shows in its byte-order mark. */
function decode(bytes: ArrayBuffer): string {
  const [first] = new Uint8Array(bytes);
  return new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[first] ?? 'utf-8').decode(bytes);
}

/** The object that a file is. What is wrong with any other file is for the table to say. */
function objectIn(bytes: ArrayBuffer): Record<string, unknown> {
  try {
    const text = decode(bytes);
    return /^\s*\{/.test(text) ? (JSON.parse(text) as Record<string, unknown>) : {};
  } catch {
    return {};
  }
}

/** The paths of a file's lists, with the longest list of records first. There are none where the table needs no help. */
export function listsIn(bytes: ArrayBuffer): string[] {
  const file = objectIn(bytes);
  const lists = listsUnder(file, []);
  // { "columns": ["name"], "data": [["Oslo"]] } is one table.
  const holdsArrays = lists.filter(({ items }) => Array.isArray(items[0]));
  if (Array.isArray(file.columns) && typeof file.columns[0] === 'string' && holdsArrays.length === 1)
    return [];

  const holdsRecords = ({ items }: List): number => Number(isObject(items[0]));
  return lists
    .sort((a, b) => holdsRecords(b) - holdsRecords(a) || b.items.length - a.items.length)
    .map(({ path }) => path);
}
