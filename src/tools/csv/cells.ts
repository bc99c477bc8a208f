/** An export puts an apostrophe before what a spreadsheet would run. A carriage return has become `\n` by now. */
const GUARDED_FORMULA = /^'+(?:[\t\n]|\s*[-=+@＝＋－＠])/;
/** `="007"` is how many programs keep a spreadsheet from dropping zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** A cell's text, without what was added to it for a spreadsheet's sake. */
export function plainText(cell: string): string {
  if (GUARDED_FORMULA.test(cell)) return cell.slice(1);
  return TEXT_FORMULA.exec(cell)?.[1] ?? cell;
}
