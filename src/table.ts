// The table, with every source and feature.
import { define } from './elements/define.js';
import { XTable } from './elements/table/table.js';
import './features/layout/layout.js';
import './features/look/kinds.js';
import './features/look/look.js';
import './features/more/more.js';
import './features/print.js';
import './features/reading.js';
import './features/row-links.js';
import './features/validation.js';
import './sources/api/source.js';
import './sources/file/source.js';
import './sources/html/source.js';
import './sources/markup/source.js';
import './sources/rows/source.js';
import './table/guesses.js';
import './table/spans.js';
// A sortable table makes headers of its own.
import './sortable-th.js';

define('x-table', XTable);

export { XTable };
export type { ListEventMap } from './list/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-table': XTable;
  }
}
