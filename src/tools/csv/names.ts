// The names of a file's columns.
import { isSurelyData, isSurelyNames } from './figures.js';
import type { Line } from './lines.js';

/** `Unit price` and `unit_price` both give `unitprice`. */
const squeeze = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '') || name;

/** Whether one of the names stands for one of a table's fields. */
export function namesAField(names: string[], fields: string[]): boolean {
  if (fields.length === 0) return false;
  const wanted = new Set(fields.map(squeeze));
  return names.some((name) => wanted.has(squeeze(name)));
}

/** Data that is taken for names is lost. So under headers that do not match them, names must prove themselves. */
export function beginsWithNames([first, ...below]: Line[], fields: string[]): boolean {
  if (fields.length === 0) return !isSurelyData(first, below);
  return namesAField(first.cells, fields) || isSurelyNames(first, below);
}

/** `Name`, `Name` and an empty name give `Name`, `Name 2` and `column-3`. */
export function uniqueNames(names: string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((given, index) => {
    const base = given || `column-${index + 1}`;
    let count = (counts.get(base) ?? 0) + 1;
    const numbered = (): string => (count > 1 ? `${base} ${count}` : base);
    while (numbered() !== given && taken.has(numbered())) count++;
    counts.set(base, count);
    taken.add(numbered());
    return numbered();
  });
}
