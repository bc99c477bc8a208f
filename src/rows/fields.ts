/** Gives one field of a row. */
export type Getter<Row = unknown> = (row: Row) => unknown;

type Loose = Record<string, unknown> | undefined;

/** `a.b` is a key of that name if the row has one, else a path. The empty field is the whole row. */
export function getter(field: string): Getter {
  const path = field.split('.');
  // Every object inherits `constructor` and the like. Those are not data.
  if (!path[1])
    return field
      ? field in {}
        ? (row) => Object.getOwnPropertyDescriptor(row ?? 0, field)?.value
        : (row) => (row as Loose)?.[field]
      : (row) => row;
  return (row) => (row as Loose)?.[field] ?? path.reduce((value, key) => (value as Loose)?.[key], row);
}

/** A value as text. Lists and objects give their own values, two levels deep. */
export function textOf(value: unknown, depth = 3): string {
  if (typeof value !== 'object' || !value) return typeof value === 'function' ? '' : String(value ?? '');
  if (value instanceof Date) return (value.toJSON() ?? '').replace('T00:00:00.000Z', '');
  return depth
    ? Object.values(value)
        .map((item) => textOf(item, depth - 1))
        .filter(Boolean)
        .join(', ')
    : '';
}

/** `Unit price ($)` gives `unit-price`, in any script. */
export const slug = (text: string): string =>
  (
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  )
    .join('-')
    .slice(0, 99);

/** Names for columns: each its given field or its slug, with a number on an empty or repeated one. */
export function uniqueFields(columns: { field?: string; label: string }[]): string[] {
  const taken = new Set(columns.map((column) => column.field));
  return columns.map(({ field, label }, index) => {
    if (field) return field;
    const base = slug(label) || `column-${index + 1}`;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
    taken.add(name);
    return name;
  });
}
