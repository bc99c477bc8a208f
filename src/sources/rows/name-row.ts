// Arrays of values may come under a first row of names. Data that is taken for names is lost, so doubt means data.
import { type GuessOption, guessesFor } from '../../columns/guesses.js';
import { placesOfFields } from '../../rows/records/text-rows.js';
import { textOf } from '../../rows/fields.js';
import { type Records, recordsOf } from '../../rows/records/records.js';
import type { Notation } from '../../values/numbers/digits.js';

type Cells = readonly unknown[];

/** A first row that is known to be names, and needs no guess. */
export class ColumnNames {
  /** `notation` is that of the rows under it, if they come from a file of text. */
  constructor(
    readonly names: Cells,
    readonly notation?: Notation,
  ) {}
}

/** How many rows are looked at for names. */
const SAMPLE_SIZE = 100;

const mayBeName = (cell: unknown): boolean => typeof cell === 'string' || typeof cell === 'number';

/** Parts a list into its names, if it begins with them, and its rows. `columns` are the fields of the headers. */
function splitNameRow(list: Cells, columns: string[], option: GuessOption): { names?: Cells; rows: Cells } {
  const start = list.findIndex((row) => row !== null && row !== undefined);
  const first = list[start];

  if (first instanceof ColumnNames) {
    // Under headers that use none of the names, the values go in order.
    const areUsed = columns.length === 0 || placesOfFields(first.names, columns).length > 0;
    return { names: areUsed ? first.names : undefined, rows: list.slice(start + 1) };
  }
  const guesses = guessesFor(option);
  if (!guesses || !Array.isArray(first) || first.length === 0) return { rows: list };
  if (columns.length === 0 && !first.every(mayBeName)) return { rows: list };

  const texts = list.slice(start, start + SAMPLE_SIZE).map((row) => ({
    cells: Array.isArray(row) ? Array.from(row, (cell) => textOf(cell)) : [],
  }));
  return guesses.beginsWithNames(texts, columns)
    ? { names: first, rows: list.slice(start + 1) }
    : { rows: list };
}

/** The records of a whole list, which may begin with a row of names. */
export function wholeListRecords(list: Cells, columns: string[], option: GuessOption): Records {
  const { rows, names } = splitNameRow(list, columns, option);
  const notation = list[0] instanceof ColumnNames ? list[0].notation : undefined;
  return Object.assign(recordsOf(rows, columns, names), { notation });
}
