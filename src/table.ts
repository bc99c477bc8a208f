import { define } from './elements/define.js';
import { XTable } from './elements/table/table.js';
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
