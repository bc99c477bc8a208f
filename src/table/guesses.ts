// All that is guessed of a table: about its header, its rows and the parts of its cells.
import { addGuesses } from '../columns/guesses.js';
import '../features/drawn-cells.js';
import { partGuesses } from '../guesses/cell-parts.js';
import { beginsWithNames } from '../guesses/names-or-data.js';
import { headerGuesses } from '../guesses/markup-header.js';
import { rowGuesses } from '../guesses/rows.js';

addGuesses({
  header: headerGuesses,
  rows: rowGuesses,
  parts: partGuesses,
  beginsWithNames,
});
