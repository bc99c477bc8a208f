// A sheet that was saved with its frame: letters for headers, and a number before each row.
import { childrenOf } from '../columns/children.js';
import { leadingRows, type Surroundings } from '../columns/row-rule.js';
import { findHeaderRow } from './header-row.js';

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

/** The row of names, with any title above it. */
export function findSheetNames(around: Surroundings): Element[] {
  if (!isSheet(around)) return [];
  const rows = leadingRows(around).filter(filledCount);
  const { titles, hasNames, doubtful } = findHeaderRow(
    rows.map((row) => ({ cells: valuesIn(row) })),
    'sheet',
  );
  return hasNames && doubtful === undefined && rows.length > titles + 1 ? rows.slice(0, titles + 1) : [];
}

/** `<tr><th>7<td><td>`, which has nothing but its number. */
export function findBlankSheetRows(around: Surroundings): Element[] {
  if (!isSheet(around)) return [];
  const isBlank = (row: Element): boolean => !filledCount(row) && !row.querySelector('td :not(br)');
  return around.nodes.filter((row) => around.outline.isCandidate(row) && isBlank(row));
}
