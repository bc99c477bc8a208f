// The place where the guesses register. With none there, the author's own marks say what everything is.
import { changed, shared } from '../core/shared.js';
import type { HeaderGuesses } from './column.js';
import type { Part, PartGuesses } from './parts.js';
import type { RowGuesses } from './items.js';
import type { TextRow } from '../rows/records/text-rows.js';

export interface Guesses {
  header: HeaderGuesses;
  rows: RowGuesses;
  /** For one reading of a table. Of cells that are drawn outside the page, `drawnColumn` gives others of their column. */
  parts(
    host: Element,
    partsOf: (cell: Element) => Part[],
    drawnColumn?: () => Iterable<Element>,
  ): PartGuesses;
  /** Whether the first of some arrays holds the names of the others' values. `fields` are the table's own. */
  beginsWithNames(rows: TextRow[], fields: string[]): boolean;
}

export interface GuessOption {
  guess?: 'none';
}

const scope = shared as typeof shared & { guesses?: Guesses };

export function addGuesses(guesses: Guesses): void {
  scope.guesses ??= guesses;
  changed();
}

export const guessesFor = ({ guess }: GuessOption): Guesses | undefined =>
  guess === 'none' ? undefined : scope.guesses;
