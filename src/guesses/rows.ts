// The guesses about rows of markup. Totals are found after the rules, since they add up the rows that are left.
import type { Row } from '../columns/grid.js';
import { holdsRows, type RowGuesses, type Surroundings } from '../columns/row-rule.js';
import { findMarkupTotals, mayHaveOtherTotals } from './markup-totals.js';
import { findBlankSheetRows, findSheetNames } from './spreadsheet.js';
import { findWayUp } from './way-up.js';
import { findEmptyBody, findNotes, findUnitNote, findWideRows } from './wide-rows.js';

/** `<tr><td>&nbsp;<td><br>`. In a table of one column, an empty cell is a blank value. */
function isEmptyRow(row: HTMLElement, { outline }: Surroundings): boolean {
  if (row.textContent.trim()) return false;
  if (!outline.isWide && (row as Row).cells.length > 0) return false;
  return !row.querySelector('[data-sort],[data-order],:scope>* :not(br,p)');
}

export const rowGuesses: RowGuesses = {
  notes: { find: findNotes, role: 'attached', guess: 'note' },
  rules: [
    { fits: isEmptyRow, role: 'spacer', guess: 'empty', applies: holdsRows },
    { find: findBlankSheetRows, role: 'spacer', guess: 'empty' },
    { find: findSheetNames, role: 'fixed', guess: 'header' },
    { find: findWayUp, role: 'top', guess: 'parent' },
    { find: findUnitNote, role: 'fixed', guess: 'note' },
    { find: findWideRows, role: 'section', guess: 'section' },
    { find: findEmptyBody, role: 'fixed', guess: 'note' },
  ],
  findTotals: findMarkupTotals,
  mayHaveOtherTotals,
};
