// A sheet that was saved with its frame: letters for headers, and a number before each row.
import { childrenOf } from '../columns/grid.js';
import { type Body, type Finding, leadingRows } from '../columns/items.js';
import type { TextRow } from '../rows/records/text-rows.js';
import { beginsWithNames, hasRepeats, isFigure, judgeByFigures } from './names-or-data.js';

const textOf = (cell?: Element): string => cell?.textContent.trim() ?? '';

/** The texts of a row, without its number. */
const valuesIn = (row: Element): string[] => childrenOf(row).slice(1).map(textOf);

const isFilled = (row: Element): boolean => valuesIn(row).some(Boolean);

const isNumbered = ({ firstElementChild: cell }: Element): boolean =>
  cell?.localName === 'th' && /^\d+$/.test(textOf(cell));

/** An empty corner, then `A`, `B`, `C`, over rows that are numbered. A hidden column leaves a gap in the letters. */
function isSheet(body: Body): boolean {
  const { outline, element } = body;
  if (element !== outline.containers[0].element) return false;
  const [corner, ...others] = outline.columns.map(({ header }) => textOf(header));
  const letters = others.filter(Boolean);
  const isLettered = letters[0] === 'A' && letters.every((text) => /^[A-Z]{1,2}$/.test(text));
  return !corner && isLettered && leadingRows(body).slice(0, 1).some(isNumbered);
}

/** `<tr><th>7<td><td>`, which has nothing but its number. */
const isBlank = (row: Element): boolean => !isFilled(row) && !row.querySelector('td :not(br)');

/** Unless the figures show them to be names, none of the first row's words may come again in its column. */
const holdsNames = (rows: TextRow[]): boolean =>
  beginsWithNames(rows) && (!!judgeByFigures(rows) || !hasRepeats(rows));

/** The blank rows, and the row of names with any title above it. */
export function findInSheet(body: Body, rows: Element[]): Finding[] {
  if (!isSheet(body)) return [];
  const top = leadingRows(body).filter(isFilled);
  const texts = top.map((row) => ({ cells: valuesIn(row) }));
  // A title fills one cell, and not with a figure.
  const titles = Math.max(
    texts.findIndex(({ cells }) => cells.filter(Boolean).length > 1),
    0,
  );
  const areTitles = !texts.slice(0, titles).some(({ cells }) => cells.some(isFigure));
  const areNames = areTitles && top.length > titles + 1 && holdsNames(texts.slice(titles));
  return [
    [rows.filter(isBlank), 'spacer', 'empty'],
    [areNames ? top.slice(0, titles + 1) : [], 'fixed', 'header'],
  ];
}
