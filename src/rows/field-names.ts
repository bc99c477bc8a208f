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
