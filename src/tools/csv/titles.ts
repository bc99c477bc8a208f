// What stands above a file's table: its title, and notes such as the day of the export.
import { isSurelyData, isSurelyNames } from './figures.js';
import { isFilled, isProse, isSplit, type Line, reachOf, usualWidth } from './lines.js';
import { namesAField } from './names.js';

const MOST_TITLES_OVER_ONE_COLUMN = 3;

const filledIn = ({ cells }: Line): number => cells.filter(isFilled).length;

/** Whether the first line looks like names: it has words above figures, or the only gap is above it. */
function beginsTable([first, ...below]: Line[]): boolean {
  if (!first || isSurelyData(first, below)) return false;
  const isSetApart = first.followsEmptyRow && !below[0]?.followsEmptyRow;
  return isSetApart || isSurelyNames(first, below);
}

/** `Exported:,2026-03-01` */
function isLabelledValue(line: Line): boolean {
  const [label, value = ''] = line.cells.map((cell) => cell.trim());
  return filledIn(line) === 2 && label.endsWith(':') && !value.endsWith(':');
}

/** In a single column, a title has the shape of any other line. It takes a gap under it, and a second sign. */
function titlesOverOneColumn(lines: Line[], fields: string[]): number {
  const top = lines.slice(0, MOST_TITLES_OVER_ONE_COLUMN + 1);
  const named = top.findIndex(({ cells }) => namesAField(cells, fields));
  if (named >= 0) return named;

  const afterGap = top.findIndex((line, index) => index > 0 && line.followsEmptyRow);
  if (afterGap < 0 || !beginsTable(lines.slice(afterGap))) return 0;
  const isSentence = lines[0].cells[0].trim().split(' ', 3).length === 3;
  return isSentence || isSurelyNames(lines[afterGap], lines.slice(afterGap + 1)) ? afterGap : 0;
}

function titlesOverColumns(lines: Line[], fields: string[]): number {
  const width = usualWidth(lines.filter(isSplit));
  const hasWidth = ({ cells }: Line): boolean => cells.length === width;
  const fullest = Math.max(...lines.filter(hasWidth).map(filledIn));
  const isSpaced = lines.filter(isProse).length > lines.length / 2;

  /** `Orders, March 2026`, or a note. Either may be as wide as the table. */
  function isRemark(line: Line, index: number): boolean {
    const isSentence = isProse(line) && !isSpaced;
    const isComment = line.cells[0].startsWith('# ');
    const standsOut = (): boolean => !hasWidth(line) || beginsTable(lines.slice(index + 1));
    return (isSentence || isComment || isLabelledValue(line)) && standsOut();
  }

  const firstFull = lines.findIndex(
    (line, index) => filledIn(line) >= fullest && reachOf(line) <= width && !isRemark(line, index),
  );
  if (firstFull <= 0) return 0;
  const fullIsNames = beginsTable(lines.slice(firstFull)) || namesAField(lines[firstFull].cells, fields);

  function isTitle(line: Line, index: number): boolean {
    // `,amount` is the names of two columns, with the first left out.
    const startsFilled = isFilled(line.cells[0]);
    if (filledIn(line) === 1) return startsFilled || fullest > 2;
    if (isRemark(line, index) || isLabelledValue(line)) return true;
    const isUnlikeNames = filledIn(line) === 2 || line.cells.length < width;
    return startsFilled && isUnlikeNames && fullIsNames && !namesAField(line.cells, fields);
  }

  const titles = lines.findIndex((line, index) => index === firstFull || !isTitle(line, index));
  // `name,,` right above figures is a row of names with two left out.
  const lastIsNames =
    titles > 0 && hasWidth(lines[titles - 1]) && isSurelyData(lines[titles], lines.slice(titles + 1));
  return lastIsNames ? titles - 1 : titles;
}

/** How many of a file's first lines stand above its table. `fields` are those of the table's own headers. */
export function countTitles(lines: Line[], fields: string[]): number {
  const hasColumns = lines.some((line) => reachOf(line) > 1);
  return hasColumns ? titlesOverColumns(lines, fields) : titlesOverOneColumn(lines, fields);
}
