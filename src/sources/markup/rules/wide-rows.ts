// Rows that are one `<td>` across the table: the heading of a section, more about a row, or "nothing here".
import { childrenOf } from '../../../columns/children.js';
import type { Cell, Row } from '../../../columns/grid.js';
import type { Outline } from '../outline.js';
import { topRows, type Surroundings } from './rule.js';

const LONGEST_HEADING = 80;
/** `(In millions)`, `$ in thousands, except per share` */
const UNIT_NOTE = /^\(.*\)$|\bin (thousands|millions|billions)\b/i;

const isBlank = (cell: Element): boolean => !cell.firstElementChild && !cell.textContent.trim();

/** `<tr><td colspan="3">Fruit`. With a cell of its own beside it, as in `<td colspan="2">Bob<td>20`, it is data. */
function isWideRow(row: Element, { columnCount, columns }: Outline): boolean {
  const cell = row.firstElementChild as Cell | null;
  // Under a lone `<th colspan="2">`, a cell of that width is an ordinary one.
  const narrowest = Math.max(columnCount, columns.length === 1 ? columns[0].span + 1 : 2);
  const isAcross = cell?.localName === 'td' && cell.colSpan >= narrowest && cell.rowSpan === 1;
  return isAcross && childrenOf(row).slice(1).every(isBlank);
}

/** The rows of a container, and those of them that are wide. Where several rows are all wide, they are its data. */
function wideRowsIn({ nodes, outline, hasSpans }: Surroundings): { rows: Element[]; wide: Set<Element> } {
  const mayHoldSome = outline.kind === 'rows' && hasSpans;
  const rows = mayHoldSome ? nodes.filter(outline.isCandidate) : [];
  const wide = rows.filter((row) => isWideRow(row, outline));
  const shown = wide.filter((row) => !row.hidden);
  const areData = shown.length > 1 && wide.length === rows.length && outline.containers.length === 1;
  return { rows, wide: new Set(areData ? [] : wide) };
}

const isLongerThanHeading = (row: Element): boolean =>
  row.textContent.replace(/\s+/g, ' ').trim().length > LONGEST_HEADING ||
  !!row.querySelector('table,ul,ol,dl');

/**
 * A wide row under every row, as a shop puts a description under each product; or one that is too long for a heading.
 * In a body that opens with a wide row they are headings, and one after the last row alone is a footnote.
 */
export function findDescriptions(around: Surroundings): Element[] {
  const { rows, wide } = wideRowsIn(around);
  if (wide.size === 0 || wide.has(rows[0])) return [];
  const isUnderEveryRow = wide.size > 1 && rows.every((row, at) => wide.has(row) || wide.has(rows[at + 1]));
  return isUnderEveryRow
    ? [...wide]
    : [...wide].filter((row) => row !== rows.at(-1) && isLongerThanHeading(row));
}

/** `<tr><td colspan="3">Fruit`. With no rows under it, as "No orders yet" has none, it heads nothing and just stays. */
export const findWideRows = (around: Surroundings): Element[] => [...wideRowsIn(around).wide];

/** Where each body is an item, "No orders yet" is the only row of the only body. */
export function findEmptyBody({ element, outline }: Surroundings): Element[] {
  if (outline.kind !== 'bodies') return [];
  const [body, ...others] = childrenOf(element).filter(outline.isCandidate);
  const rows = others.length === 0 ? childrenOf(body) : [];
  return rows.length === 1 && isWideRow(rows[0], outline) ? [body] : [];
}

/** `<tr><td><td colspan="2">(In millions)`, right under the header. With a first cell such as `Ann`, it is data. */
export function findUnitNote(around: Surroundings): Element[] {
  const [first] = topRows(around) as Row[];
  const [note, ...others] = first ? [...first.cells].filter((cell) => cell.textContent.trim()) : [];
  const isOverColumns = note && others.length === 0 && note.cellIndex > 0 && note.colSpan > 1;
  return isOverColumns && UNIT_NOTE.test(note.textContent.trim()) ? [first] : [];
}
