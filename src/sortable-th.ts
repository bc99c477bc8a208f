import { define } from './elements/define.js';
import { XSortableTh } from './elements/sortable-th/sortable-th.js';

define('x-sortable-th', XSortableTh);

export { XSortableTh };
export type { ListEventMap } from './list/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-sortable-th': XSortableTh;
  }
}
