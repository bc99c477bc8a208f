/** An export puts an apostrophe before what a spreadsheet would run. A carriage return has become `\n` by now. */
const GUARDED_FORMULA = /^'+(?:[\t\n]|\s*[-=+@＝＋－＠])/;
/** `="007"` is how many programs keep a spreadsheet from dropping zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** A cell's text, without what was added to it for a spreadsheet's sake. */
export function plainText(cell: string): string {
  if (GUARDED_FORMULA.test(cell)) return cell.slice(1);
  return TEXT_FORMULA.exec(cell)?.[1] ?? cell;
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
