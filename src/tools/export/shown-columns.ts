// Which of a table's columns go into the file: those that a reader sees, without those of controls.
import { type Column, headsCheckboxes } from '../../columns/column.js';
import { columnsIn } from '../../columns/header.js';
import type { XTable } from '../../elements/table/table.js';

/** A box to type in is not among them, since it shows a value. */
const CONTROLS =
  'a,button,input:is([type=checkbox],[type=radio],[type=button],[type=submit],[type=image]),[role=button],[role=checkbox],[role=switch]';
const NO_PLACE = /^(#?$|javascript:)/;
const COMMANDS =
  /^([^\p{L}\p{N}]*(edit|delete|remove|view|show|details|more|actions?|copy|download|archive|restore|approve|reject))*[^\p{L}\p{N}]*$/iu;
/** So many cells of a column tell what it holds. */
const SAMPLE_SIZE = 50;

/** A column, its place among the table's, and some of its cells as they are in the page. */
export interface ShownColumn {
  column: Column;
  place: number;
  cells: Element[];
}

export interface ExportedRows {
  rows: unknown[];
  /** The rows under no search or filter. It is empty where they are not at hand. */
  wholeList: unknown[];
}

const isUndisplayed = (element: Element): boolean => getComputedStyle(element).display === 'none';

/** The author's word, by `data-export` on the header, which no guess overrules. */
function isAskedFor({ header }: Column): boolean | undefined {
  const asked = header.dataset.export;
  return asked === undefined ? undefined : asked.toLowerCase() !== 'false';
}

/** Cells from the rows that have one for each column, so not from a heading or a total. */
function cellsOf({ header }: Column, index: number, columnCount: number): Element[] {
  const cells: Element[] = [];
  for (const body of header.closest('table')!.tBodies) {
    for (let row = body.firstElementChild; row && cells.length < SAMPLE_SIZE; row = row.nextElementSibling) {
      if (row.childElementCount === columnCount && !row.contains(header)) cells.push(row.children[index]);
    }
  }
  return cells;
}

/** The columns that are neither hidden nor hold the selection. */
export function shownColumns(table: XTable): ShownColumn[] {
  const all = table.items ? [] : columnsIn(table, table);
  return all.flatMap((column, place) => {
    const { header } = column;
    const cells = cellsOf(column, place, all.length);
    // Rows that are stacked as cards hide a header, and still show its cells.
    const isHidden = column.isHidden || [header, ...cells].every(isUndisplayed);
    return (isAskedFor(column) ?? !(isHidden || headsCheckboxes(header))) ? { column, place, cells } : [];
  });
}

/** Whether a node has a word outside its controls. */
function hasOwnWords(node: Node): boolean {
  if (node instanceof Element) return !node.matches(CONTROLS) && [...node.childNodes].some(hasOwnWords);
  return node instanceof Text && /[\p{L}\p{N}]/u.test(node.data);
}

/** `Ann` in every row links to the same Ann, where `Bearbeiten` links to another record each time. */
function linksToOnePlace(cells: Element[]): boolean {
  const [first, ...others] = cells.map((cell) => cell.querySelector('a')?.getAttribute('href') ?? '');
  return others.length > 0 && !NO_PLACE.test(first) && others.every((href) => href === first);
}

/** A command in any language is known by being the same in every row of the whole list, and not only of those that match. */
function repeatsCommand(table: XTable, field: string, wholeList: unknown[]): boolean {
  let label: string | undefined;
  const isSame = (row: unknown): boolean => {
    const { text } = table.readCell(row, field);
    return !text || text === (label ??= text);
  };
  return wholeList.length > 1 && wholeList.every(isSame);
}

/** Whether rows of data show a field's own text, as a link to a film that is called Copy does. */
function showsOwnText(table: XTable, field: string, [row]: unknown[]): boolean {
  if (row === undefined || row instanceof Node) return false;
  const { value, text } = table.readCell(row, field);
  return value === text;
}

/** Whether a column holds only checkboxes, buttons or links such as "Edit". `texts` are those of the rows to save. */
export function holdsControls(
  table: XTable,
  { column, cells }: ShownColumn,
  texts: string[],
  { rows, wholeList }: ExportedRows,
): boolean {
  if (isAskedFor(column) || showsOwnText(table, column.field, rows)) return false;
  const withControls = cells.filter((cell) => cell.querySelector(CONTROLS));
  // An icon alone, or a control of the page's own making, under a header that has no name.
  if (withControls.length === 0) return !column.label && texts.every((text) => !text);
  if (cells.some(hasOwnWords)) return false;
  if (texts.every((text) => COMMANDS.test(text))) return true;
  return !linksToOnePlace(withControls) && repeatsCommand(table, column.field, wholeList);
}
