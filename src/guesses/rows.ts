// The guesses about rows of markup. Totals are found after the others, since they add up the rows that are left.
import type { Row } from '../columns/grid.js';
import { type Body, type Finding, type RowGuesses, topRows } from '../columns/items.js';
import { findMarkupTotals, mayHaveOtherTotals } from './markup-totals.js';
import { findInSheet } from './spreadsheet.js';
import { findEmptyBody, findNotes, findUnitNote, isWideRow } from './wide-rows.js';

// How a file listing leads to the folder above.
/** `..`, `../`, `Parent Directory`, `[To Parent Directory]` */
const NAMES_PARENT = /^(\.\.[/\\]?|[^\p{L}\d]{0,3}(to )?parent (directory|folder)[/\]]?)$/iu;
/** `Up`, `Go up`, `Up to higher level directory`, or an arrow alone. */
const SAYS_UP = /\b(up|back|parent)\b|^[^\p{L}\d]*$/iu;
const PARENT_PATH = /^\.\.\/?(\?|$)/;

/** It takes a link, since `..` is also a missing value. `<a href="../">Home</a>` is a page among others. */
function leadsUp(link: Element): boolean {
  const text = link.textContent.trim();
  return NAMES_PARENT.test(text) || (PARENT_PATH.test(link.getAttribute('href')!) && SAYS_UP.test(text));
}

/** `<tr><td><a href="/">Parent Directory</a>`, as the first row of `<td>`. */
function findWayUp(body: Body): Element[] {
  const first = topRows(body).find((row) => row.querySelector('td'));
  return first && [...first.querySelectorAll('a[href]')].some(leadsUp) ? [first] : [];
}

/** `<tr><td>&nbsp;<td><br>`. In a table of one column, an empty cell is a blank value. */
function isEmptyRow(row: Row, columnCount: number): boolean {
  if (row.textContent.trim() || (columnCount < 2 && row.cells.length > 0)) return false;
  return !row.querySelector('[data-sort],[data-order],:scope>* :not(br,p)');
}

function find(body: Body): Finding[] {
  const { nodes, outline, layout } = body;
  const rows = (outline.kind === 'rows' ? nodes.filter(outline.isCandidate) : []) as Row[];
  const across = layout.size > 0 ? rows.filter((row) => isWideRow(row, outline)) : [];
  // Where several rows are all wide, they are the table's data.
  const areAll = across.length === rows.length && outline.containers.length === 1;
  const wide = areAll && across.filter((row) => !row.hidden).length > 1 ? [] : across;
  return [
    [findNotes(rows, new Set(wide)), 'attached', 'note'],
    [rows.filter((row) => isEmptyRow(row, outline.columnCount)), 'spacer', 'empty'],
    ...findInSheet(body, rows),
    [findWayUp(body), 'top', 'parent'],
    [findUnitNote(body), 'fixed', 'note'],
    // With no rows under it, as "No orders yet" has none, it heads nothing and just stays.
    [wide, 'section', 'section'],
    [findEmptyBody(body), 'fixed', 'note'],
  ];
}

export const rowGuesses: RowGuesses = { find, findTotals: findMarkupTotals, mayHaveOtherTotals };
