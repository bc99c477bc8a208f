// Registers the table, with no source.
import { define } from './elements/define.js';
import { XTable } from './elements/table/table.js';
// A sortable table makes headers of its own.
import './sortable-th.js';

define('x-table', XTable);

export { XTable };

declare global {
  interface HTMLElementTagNameMap {
    'x-table': XTable;
  }
}
