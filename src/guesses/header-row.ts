// Which of a file's first rows names its columns, and which are titles above that. No DOM.
import { memo } from '../core/memo.js';
import type { TextRow } from '../rows/records/text-rows.js';
import { hasRepeats, isFigure, judgeByFields, judgeByFigures } from './names-or-data.js';

export interface HeaderRow {
  /** How many rows stand above the table. */
  titles: number;
  /** Whether the row after those is names. */
  hasNames: boolean;
  /** A row that is left out though it could be data. Whoever leaves it out must say so. */
  doubtful?: number;
}

const MOST_TITLES_OVER_ONE_COLUMN = 3;

export const isFilled = (cell: string): boolean => cell.trim() !== '';

export const isSplit = ({ cells }: TextRow): boolean => cells.length > 1;

/** `Smith, John`: a space follows each separator, as in a sentence. */
export const isProse = (row: TextRow): boolean =>
  isSplit(row) && row.cells.slice(1).every((cell) => cell.startsWith(' '));

/** How many cells a row has, without the empty ones at its end. */
export const reachOf = ({ cells }: TextRow): number => cells.findLastIndex(isFilled) + 1;

/** The number of cells that most rows have. Of two as common, the later counts, since titles come first. */
export function usualWidth(rows: TextRow[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}

const filledIn = ({ cells }: TextRow): number => cells.filter(isFilled).length;

/** `Exported:,2026-03-01` or `From:,1/1/2026,To:,3/31/2026`. Names may all end in a colon. */
function isLabelledValues({ cells }: TextRow): boolean {
  const filled = cells.filter(isFilled);
  const isLabel = (cell: string): boolean => /[:：]\s*$/.test(cell);
  return filled.length > 1 && filled.every((cell, at) => isLabel(cell) === (at % 2 === 0));
}

/** `City, People` above `Bern, 134000` */
export const hasNamesOverFigures = (rows: TextRow[]): boolean => judgeByFigures(rows) === 'names';

/** Whether there is a sign that the first row is names: the figures, the author's headers, or a gap above it. */
function beginsTable(rows: TextRow[], fields: string[]): boolean {
  if (rows.length === 0) return false;
  const verdict = judgeByFields(rows, fields) === 'names' ? 'names' : judgeByFigures(rows);
  return verdict ? verdict === 'names' : Boolean(rows[0].followsEmptyRow && !rows[1]?.followsEmptyRow);
}

/** In a single column, a title has the shape of any other row. It takes a gap under it, and a second sign. */
function titlesOverOneColumn(rows: TextRow[], fields: string[]): number {
  const top = rows.slice(0, MOST_TITLES_OVER_ONE_COLUMN + 1);
  const named = top.findIndex((row) => judgeByFields([row], fields));
  if (named >= 0) return named;

  const afterGap = top.findIndex((row, at) => at > 0 && row.followsEmptyRow);
  if (afterGap < 0 || !beginsTable(rows.slice(afterGap), fields)) return 0;
  const isSentence = rows[0].cells[0].trim().split(' ', 3).length === 3;
  return isSentence || hasNamesOverFigures(rows.slice(afterGap)) ? afterGap : 0;
}

function titlesOverColumns(rows: TextRow[], fields: string[]): number {
  const width = usualWidth(rows.filter(isSplit));
  const hasWidth = ({ cells }: TextRow): boolean => cells.length === width;
  const fullest = Math.max(...rows.filter(hasWidth).map(filledIn));
  const isSpaced = rows.filter(isProse).length > rows.length / 2;
  const beginsAt = memo((at: number): boolean => beginsTable(rows.slice(at), fields));

  /** `Orders, March 2026`, or a note. Either may be as wide as the table. */
  function isRemark(row: TextRow, at: number): boolean {
    const isWorded = (isProse(row) && !isSpaced) || row.cells[0]?.startsWith('# ') || isLabelledValues(row);
    const hasSeveralLabels =
      isLabelledValues(row) && (filledIn(row) > 2 || isLabelledValues(rows[at + 1] ?? row));
    return hasSeveralLabels || (isWorded && (!hasWidth(row) || beginsAt(at + 1)));
  }

  const firstFull = rows.findIndex(
    (row, at) => filledIn(row) >= fullest && reachOf(row) <= width && !isRemark(row, at),
  );

  function isTitle(row: TextRow, at: number): boolean {
    const filled = filledIn(row);
    // `,amount` is the names of two columns, with the first left out.
    if (filled <= 1) return fullest > 2 || reachOf(row) <= 1;
    if (isRemark(row, at) || isLabelledValues(row)) return true;
    const isOutdone = (other: TextRow, place: number): boolean =>
      place > at && place <= firstFull && filledIn(other) > filled && beginsAt(place);
    // `,,Q1,,Q2,` groups the names below it.
    const isSparse = filled <= fullest / 2 && reachOf(row) > filled;
    return (isSparse || rows.some(isOutdone)) && judgeByFields([row], fields) !== 'names';
  }

  return firstFull <= 0 ? 0 : rows.findIndex((row, at) => at === firstFull || !isTitle(row, at));
}

/** Most files have names, so it is enough that nothing shows the first row to be data. */
function holdsNames(rows: TextRow[], fields: string[]): boolean {
  const byFields = judgeByFields(rows, fields);
  if (byFields === 'names') return true;
  const byFigures = judgeByFigures(rows);
  if (byFigures) return byFigures === 'names' && !(fields.length > 0 && hasRepeats(rows));
  if (fields.length > 0) return byFields === 'chance';
  return rows.length > 1 || !rows[0].cells.some(isFigure);
}

/** A title with no gap under it, and with figures where the data has them, may be a row with blanks. */
function doubtfulAmong(rows: TextRow[], titles: number, fields: string[]): number | undefined {
  const table = rows.slice(titles);
  const couldBeData = (row: TextRow): boolean =>
    filledIn(row) > filledIn(table[0]) / 2 &&
    !isLabelledValues(row) &&
    judgeByFigures([row, ...table.slice(1)]) === 'data';
  const title = table[0].followsEmptyRow ? -1 : rows.slice(0, titles).findIndex(couldBeData);
  if (title >= 0) return title;
  return judgeByFields(table, fields) === 'chance' ? titles : undefined;
}

/** Finds the header among the first rows of a file. `fields` are those of the author's own headers. */
export function findHeaderRow(rows: TextRow[], fields: string[]): HeaderRow {
  if (rows.length === 0) return { titles: 0, hasNames: false };
  const hasNamesAt = (at: number): boolean => holdsNames(rows.slice(at), fields);
  const isWide = rows.some((row) => reachOf(row) > 1);
  const titles = isWide ? titlesOverColumns(rows, fields) : titlesOverOneColumn(rows, fields);

  if (hasNamesAt(titles)) return { titles, hasNames: true, doubtful: doubtfulAmong(rows, titles, fields) };
  if (titles === 0) return { titles: 0, hasNames: false };

  // Above data, a line as wide as the table is no title. It is data with blanks, or names with some left out.
  const width = usualWidth(rows.filter(isSplit));
  const start = rows.findIndex(
    (row, at) => at === titles || (row.cells.length === width && !isLabelledValues(row)),
  );
  const isSetApart = start === 0 || rows[start].followsEmptyRow;
  return { titles: start, hasNames: hasNamesAt(start), doubtful: isSetApart ? undefined : start - 1 };
}
