// Reads what a `cells` function draws by its styles and its parts. Without this, its markup alone tells its text.
import { addPart } from '../elements/table/parts.js';
import { cellReader } from '../sources/markup/cell-reader.js';

addPart('cells', (host, column) => {
  const { read, searched } = cellReader(host, column);
  return (cell) => ({ text: read(cell).text, searched: searched(cell) });
});
