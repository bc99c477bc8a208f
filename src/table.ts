import './elements/events.js';
import { define } from './elements/members.js';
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
