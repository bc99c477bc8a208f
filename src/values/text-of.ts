import { attempt } from '../core/attempt.js';

/** How many lists and objects, one inside another, give their values. */
const MAX_DEPTH = 3;

/** `2024-03-01`, or `2024-03-01T18:00:00.000Z`. An invalid date has no text. */
function dateText(date: Date): string {
  const iso: string | null = date.toJSON();
  return iso?.replace('T00:00:00.000Z', '') ?? '';
}

/** What an object calls itself, as a URL, a Temporal date or a Decimal does. Undefined for a mere container. */
function ownText(value: object): string | undefined {
  const hasToString = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  if (!hasToString || Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
  const text = attempt(() => String(value));
  // An object from another frame has another copy of the default.
  return text?.startsWith('[object ') ? undefined : text;
}

/** The items of an array, a Set or a Map. Any other value has none. */
function listed(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return value instanceof Map || value instanceof Set ? [...value.values()] : undefined;
}

/** Tests a value, or each item of a list such as a row's tags. */
export function someItem(value: unknown, test: (item: unknown) => boolean, depth = 0): boolean {
  const items = typeof value === 'object' ? listed(value) : undefined;
  return items ? depth < MAX_DEPTH && items.some((item) => someItem(item, test, depth + 1)) : test(value);
}

/** A value, or each item of a list and of the lists in it. */
export function itemsIn(value: unknown): unknown[] {
  const items: unknown[] = [];
  someItem(value, (item) => {
    items.push(item);
    return false;
  });
  return items;
}

/** `parents` are the containers around this one. To meet one of them again is a cycle. */
function contentText(container: object, parents: object[]): string {
  if (parents.length >= MAX_DEPTH || parents.includes(container)) return '';
  parents.push(container);
  const texts = (listed(container) ?? Object.values(container)).map((item) => nestedText(item, parents));
  parents.pop();
  return texts.filter(Boolean).join(', ');
}

function nestedText(value: unknown, parents?: object[]): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null || typeof value === 'function') return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return dateText(value);
  return ownText(value) ?? contentText(value, parents ?? []);
}

/** A value as text. A list, Set, Map or plain object gives its values: `{ a: 1, b: ['x'] }` gives `1, x`. */
export const textOf = (value: unknown): string => nestedText(value);

/** A whole row as text, for a search. A row's own `toString` adds to its fields, and does not hide them. */
export function rowText(row: unknown): string {
  if (typeof row !== 'object' || row === null || row instanceof Date) return textOf(row);
  const fields = contentText(row, []);
  const own = ownText(row);
  return own ? `${own}, ${fields}` : fields;
}
