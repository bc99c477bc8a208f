// A script's small edits to a table of markup.
import { host, nextTask, timeEach } from './clock.js';

const ROUNDS = 15;

export interface EditTimes {
  cell: number[];
  sortedCell: number[];
  rowClass: number[];
}

/** The table is sorted by its last column, so that an edit there may move the row. */
export async function timeEdits(): Promise<EditTimes> {
  const body = host().querySelector('tbody')!;
  const timeEdit = (edit: (round: number) => unknown): Promise<number[]> =>
    timeEach(ROUNDS, (round) => (edit(round), nextTask()));

  const row = body.rows[2];
  const cell = await timeEdit((round) => (row.cells[0].textContent = `Edit ${round}`));
  const rowClass = await timeEdit(() => row.classList.toggle('marked'));
  const sortedCell = await timeEdit((round) => (row.cells[3].textContent = String(1e9 + round)));
  if (body.rows[0] !== row) throw new Error('The row with the largest number is not the first.');
  return { cell, sortedCell, rowClass };
}
