// Rows that are one `<td>` across the table: the heading of a section, more about a row, or "nothing here".
import { tidy } from '../columns/cell-text.js';
import { type Cell, childrenOf, type Row } from '../columns/grid.js';
import { type Body, type Outline, topRows } from '../columns/items.js';

/** `Fruit`, `Former Staff`, `Q2 2024` */
const TITLE = /^(?!.*(^| )\p{Ll})[\p{L}\p{M}\p{N}]{1,30}( [\p{L}\p{M}\p{N}]{1,30}){0,2}$/u;
/** `Note: late`, `Paid in cash.`, or anything too long for a heading. */
const SENTENCE = /: |：|[.!?。]$|^.{81}/;
/** `(In millions)`, `$ in thousands, except per share` */
const UNIT_NOTE = /^\(.*\)$|\bin (thousands|millions|billions)\b/i;

const isBlank = (cell: Element): boolean => !cell.firstElementChild && !cell.textContent.trim();

/** `<tr><td colspan="3">Fruit`. With a cell of its own beside it, as in `<td colspan="2">Bob<td>20`, it is data. */
export function isWideRow(row: Element, { columnCount, columns }: Outline): boolean {
  const cell = row.firstElementChild as Cell | null;
  // Under a lone `<th colspan="2">`, a cell of that width is an ordinary one.
  const narrowest = Math.max(columnCount, columns.length === 1 ? columns[0].span + 1 : 2);
  const isAcross = cell?.localName === 'td' && cell.colSpan >= narrowest && cell.rowSpan === 1;
  return isAcross && childrenOf(row).slice(1).every(isBlank);
}

const textOf = (row: Element): string => tidy(row.textContent);
const isProse = (row: Element): boolean =>
  SENTENCE.test(textOf(row)) || !!row.querySelector('table,ul,ol,dl');

/** With no heading over the first rows, it takes titles that all differ, and two rows or more in every section. */
function partSections(rows: Element[], wide: Set<Element>): boolean {
  const dividers = rows.slice(0, -1).filter((row) => wide.has(row));
  const isData = (row?: Element): boolean => !!row && !wide.has(row);
  const isAmidData = (at: number): boolean => [-2, -1, 1, 2].every((step) => isData(rows[at + step]));
  return (
    dividers.every((row) => (TITLE.test(textOf(row)) && !isProse(row)) || row.querySelector('hr')) &&
    new Set(dividers.map(textOf)).size === dividers.length &&
    rows.slice(0, -1).every((row, at) => !wide.has(row) || isAmidData(at))
  );
}

/**
 * The wide rows that say more about the row above. A section keeps a sort from crossing it, so in doubt a wide row is
 * a note. One after the last row is about them all, unless every row has its own.
 */
export function findNotes(rows: Row[], wide: Set<Element>): Element[] {
  if (wide.size === 0) return [];
  const start = rows.findIndex((row) => !row.hidden && row.querySelector('td') && textOf(row));
  const inner = rows.slice(start + 1, -1).filter((row) => wide.has(row));
  // Headings are alike: after `Region: North` comes `Region: South`, but after `Fruit`, `Note: ripe` is a note.
  if (wide.has(rows[start])) return isProse(rows[start]) ? [] : inner.filter(isProse);
  if (wide.size > 1 && rows.every((row, at) => wide.has(row) || wide.has(rows[at + 1]))) return [...wide];
  return partSections(rows.slice(start), wide) ? [] : inner;
}

/** Where each body is an item, "No orders yet" is the only row of the only body. */
export function findEmptyBody({ element, outline }: Body): Element[] {
  if (outline.kind !== 'bodies') return [];
  const [body, ...others] = childrenOf(element).filter(outline.isCandidate);
  const rows = others.length === 0 ? childrenOf(body) : [];
  return rows.length === 1 && isWideRow(rows[0], outline) ? [body] : [];
}

/** `<tr><td><td colspan="2">(In millions)`, right under the header. With a first cell such as `Ann`, it is data. */
export function findUnitNote(body: Body): Element[] {
  const [first] = topRows(body) as Row[];
  const [note, ...others] = first ? [...first.cells].filter((cell) => cell.textContent.trim()) : [];
  const isOverColumns = note && others.length === 0 && note.cellIndex > 0 && note.colSpan > 1;
  return isOverColumns && UNIT_NOTE.test(note.textContent.trim()) ? [first] : [];
}
