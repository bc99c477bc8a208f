// A sheet that was saved with its frame: letters for headers, and a number before each row.
import { childAt, childrenOf } from '../columns/children.js';
import { isFigure } from '../columns/header-rows.js';
import { leadingRows, type Surroundings } from '../columns/row-rule.js';

const YEAR = /^(1[89]|2[01])\d\d$/;

const textOf = (cell?: Element): string => cell?.textContent.trim() ?? '';

/** The texts of a row, without its number. */
const valuesIn = (row: Element): string[] => childrenOf(row).slice(1).map(textOf);

const filledCount = (row: Element): number => valuesIn(row).filter(Boolean).length;

const isNumbered = ({ firstElementChild: cell }: Element): boolean =>
  cell?.localName === 'th' && /^\d+$/.test(textOf(cell));

/** An empty corner, then `A`, `B`, `C`, over rows that are numbered. A hidden column leaves a gap in the letters. */
function isSheet(around: Surroundings): boolean {
  const { outline, element } = around;
  if (element !== outline.containers[0].element) return false;
  const [corner, ...others] = outline.columns.map(({ header }) => textOf(header));
  const letters = others.filter(Boolean);
  const isLettered = letters[0] === 'A' && letters.every((text) => /^[A-Z]{1,2}$/.test(text));
  return !corner && isLettered && leadingRows(around).slice(0, 1).some(isNumbered);
}

/** `2021`, `2022`, `2023` name columns. A lone `2021` is a value. */
const areYearsInTurn = (figures: string[]): boolean =>
  figures.length > 1 &&
  figures.every((text, at) => YEAR.test(text) && (at === 0 || Math.abs(+text - +figures[at - 1]) === 1));

/** `Name`, `Age` are names. `Ann`, `50` are not, nor `Ann`, `Oslo` where Oslo is further down that column too. */
function holdsNames(row: Element, below: Element[]): boolean {
  const values = valuesIn(row);
  const figures = values.filter(isFigure);
  if (figures.length > 0 && !areYearsInTurn(figures)) return false;
  return !values.some((text, at) => text && below.some((other) => textOf(childAt(other, at + 1)) === text));
}

/** The row of names, with any title above it. */
export function findSheetNames(around: Surroundings): Element[] {
  if (!isSheet(around)) return [];
  const rows = leadingRows(around).filter(filledCount);
  // A title fills one cell.
  const firstOfSeveral = rows.findIndex((row) => filledCount(row) > 1);
  const at = Math.max(firstOfSeveral, 0);
  const top = rows.slice(0, at + 1);
  const hasOnlyTitlesAbove = top.slice(0, -1).every((row) => !valuesIn(row).some(isFigure));
  return rows.length > at + 1 && hasOnlyTitlesAbove && holdsNames(rows[at], rows.slice(at + 1)) ? top : [];
}

/** `<tr><th>7<td><td>`, which has nothing but its number. */
export function findBlankSheetRows(around: Surroundings): Element[] {
  if (!isSheet(around)) return [];
  const isBlank = (row: Element): boolean => !filledCount(row) && !row.querySelector('td :not(br)');
  return around.nodes.filter((row) => around.outline.isCandidate(row) && isBlank(row));
}
