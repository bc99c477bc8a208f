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
  return columns.map(({ field, label }, index) => {
    if (field) return field;
    const base = slug(label) || `column-${index + 1}`;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
    taken.add(name);
    return name;
  });
}
