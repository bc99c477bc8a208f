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

/** Whether a list begins with an array of names. `columns` are the fields of the headers. */
function beginsWithNames(rows: Cells, columns: string[], option: GuessOption): boolean {
  const [first] = rows;
  if (!Array.isArray(first) || first.length === 0) return false;
  if (columns.length === 0 && !first.every(mayBeName)) return false;
  const texts = rows.map((row) => ({ cells: Array.isArray(row) ? Array.from(row, textOf) : [] }));
  // A row that repeats the headers takes no guess.
  const repeatsHeaders = first.length > 1 && placesOfFields(first, columns).length === first.length;
  return guessesFor(option)?.beginsWithNames(texts, columns) ?? repeatsHeaders;
}

/** The records of a whole list, which may begin with a row of names. */
export function wholeListRecords(list: Cells, columns: string[], option: GuessOption): Records {
  const start = list.findIndex((row) => row !== null && row !== undefined);
  const first = list[start];
  if (first instanceof ColumnNames) {
    const { names, notation } = first;
    // Under headers that use none of the names, the values go in order.
    const areUsed = columns.length === 0 || placesOfFields(names, columns).length > 0;
    return { ...recordsOf(list.slice(start + 1), columns, areUsed ? names : undefined), notation };
  }
  const hasNames = beginsWithNames(list.slice(start, start + SAMPLE_SIZE), columns, option);
  return hasNames ? recordsOf(list.slice(start + 1), columns, first as Cells) : recordsOf(list, columns);
}
