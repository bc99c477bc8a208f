// Which of a table's first rows names its columns, and which are titles above that. No DOM.
import { isFilled, isProse, isSplit, reachOf, type TextRow, usualWidth } from '../rows/records/text-rows.js';
import { memo } from '../core/memo.js';
import { isFigure, judgeByFields, judgeByFigures, recurs } from './names-or-data.js';

/**
 * How much it takes for a row to be names.
 * - `file`: most files have names, so it is enough that nothing shows the row to be data.
 * - `list`: in an array or in markup, the row must also be free of figures.
 * - `sheet`: under a spreadsheet's letters, none of its words may come again in the column either.
 */
type Origin = 'file' | 'list' | 'sheet';

export interface HeaderRow {
  /** How many rows stand above the table. */
  titles: number;
  /** Whether the row after those is names. */
  hasNames: boolean;
  /** A row that is left out though it could be data. Whoever leaves it out must say so. */
  doubtful?: number;
}

const MOST_TITLES_OVER_ONE_COLUMN = 3;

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

/** Data that is taken for names is out of sight under the author's headers, so there names must prove themselves. */
export function beginsWithNames(rows: TextRow[], origin: Origin, fields: string[] = []): boolean {
  const { cells } = rows[0];
  const byFields = judgeByFields(rows, fields);
  if (byFields === 'names' || (fields.length > 0 && origin !== 'file')) return byFields === 'names';

  const byFigures = judgeByFigures(rows);
  const hasRepeats = cells.some((_, at) => recurs(rows, at));
  if (byFigures) return byFigures === 'names' && !(fields.length > 0 && hasRepeats);
  if (fields.length > 0) return byFields === 'chance';
  if (origin === 'file' && rows.length > 1) return true;
  return !cells.some(isFigure) && !(origin === 'sheet' && hasRepeats);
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

/** Finds the header among the first rows of a file or a sheet. `fields` are those of the author's own headers. */
export function findHeaderRow(rows: TextRow[], origin: 'file' | 'sheet', fields: string[] = []): HeaderRow {
  if (rows.length === 0) return { titles: 0, hasNames: false };
  const hasNamesAt = (at: number): boolean => beginsWithNames(rows.slice(at), origin, fields);
  if (origin === 'sheet' && filledIn(rows[0]) > 1 && hasNamesAt(0)) return { titles: 0, hasNames: true };

  let titles = 0;
  if (rows.some((row) => reachOf(row) > 1)) titles = titlesOverColumns(rows, fields);
  else if (origin === 'file') titles = titlesOverOneColumn(rows, fields);

  if (hasNamesAt(titles)) return { titles, hasNames: true, doubtful: doubtfulAmong(rows, titles, fields) };
  if (titles === 0 || origin === 'sheet') return { titles: 0, hasNames: false };

  // Above data, a line as wide as the table is no title. It is data with blanks, or names with some left out.
  const width = usualWidth(rows.filter(isSplit));
  const start = rows.findIndex(
    (row, at) => at === titles || (row.cells.length === width && !isLabelledValues(row)),
  );
  const isSetApart = start === 0 || rows[start].followsEmptyRow;
  return { titles: start, hasNames: hasNamesAt(start), doubtful: isSetApart ? undefined : start - 1 };
}
