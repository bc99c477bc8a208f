// Finds the row of names, under any titles.
import { isSurelyData, isSurelyNames } from './figures.js';
import { isFilled, type Line, reachOf, usualWidth } from './lines.js';
import { isProse } from './separator.js';

/** Where a file's table begins, by the index of a line. */
export interface Head {
  /** The row of names, if there is one. */
  names?: Line;
  firstRow: number;
}

const filledIn = ({ cells }: Line): number => cells.filter(isFilled).length;

/** `Unit price` and `unit_price` both give `unitprice`. */
const squeeze = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');

/** Whether one of the names stands for one of a table's fields. */
export function namesAField(names: string[], fields: string[]): boolean {
  const wanted = new Set(fields.map((field) => squeeze(field) || field));
  return names.some((name) => wanted.has(squeeze(name) || name));
}

/** In a single column, a title has the shape of any other line. It takes a gap under it, and a second sign. */
function titlesOverOneColumn(lines: Line[], fields: string[]): number {
  const named = lines.findIndex(({ cells }) => namesAField(cells, fields));
  if (named >= 0) return named;
  const next = lines.findIndex((line, index) => index > 0 && line.followsEmptyRow);
  const isOnlyGap = next > 0 && !lines.slice(next + 1).some((line) => line.followsEmptyRow);
  if (!isOnlyGap || next > 3 || isSurelyData(lines[next], lines.slice(next + 1))) return 0;
  const isSentence = lines[0].cells[0].trim().split(' ', 3).length === 3;
  return isSentence || isSurelyNames(lines[next], lines.slice(next + 1)) ? next : 0;
}

/** How many lines stand above a table of several columns. */
function titlesOverColumns(lines: Line[], fields: string[]): number {
  const width = usualWidth(lines);
  const fullest = Math.max(...lines.filter(({ cells }) => cells.length === width).map(filledIn));
  const isFull = (line: Line): boolean => filledIn(line) >= fullest && reachOf(line) <= width;
  const isSpaced = lines.filter(isProse).length > lines.length / 2;
  const isSentence = (line: Line): boolean => isProse(line) && !isSpaced;

  const firstFull = lines.findIndex((line) => isFull(line) && !isSentence(line));
  if (firstFull <= 0) return 0;
  const [full, ...below] = lines.slice(firstFull);
  const isSetApart = full.followsEmptyRow && !below[0]?.followsEmptyRow;
  const isNames = isSurelyNames(full, below) || (isSetApart && !isSurelyData(full, below));

  function isTitle(line: Line): boolean {
    const [first] = line.cells;
    if (filledIn(line) === 1) return isFilled(first) || fullest > 2;
    // `Exported:,2026-03-01` and `# Made by R, version 4`
    const isNote = /^#\s*\S|:\s*$/.test(first) && line.cells.length !== width;
    if (isSentence(line) || isNote) return true;
    return isFilled(first) && isNames && !namesFields(line);
  }
  const namesFields = ({ cells }: Line): boolean =>
    namesAField(cells, fields) && !namesAField(full.cells, fields);

  const first = lines.findIndex((line, index) => index === firstFull || !isTitle(line));
  // `name,,` above figures is a row of names with two left out.
  const above = lines[first - 1];
  const isNamesAbove = above?.cells.length === width && isSurelyData(lines[first], lines.slice(first + 1));
  return isNamesAbove ? first - 1 : first;
}

/** `lines` are a file's first. `fields` are those of the table's own headers, if it has any. */
export function findHead(lines: Line[], fields: string[]): Head {
  const hasColumns = lines.some(({ cells }) => cells.length > 1);
  const titles = hasColumns ? titlesOverColumns(lines, fields) : titlesOverOneColumn(lines, fields);
  const [first, ...below] = lines.slice(titles);
  // Data that is taken for names is lost. So under headers that do not match them, names must prove themselves.
  const isNames =
    namesAField(first.cells, fields) ||
    (fields.length > 0 ? isSurelyNames(first, below) : !isSurelyData(first, below));
  return isNames ? { names: first, firstRow: titles + 1 } : { firstRow: titles };
}
