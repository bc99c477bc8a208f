import './elements/events.js';
import { define } from './elements/members.js';
import { XSortableTh } from './elements/sortable-th/sortable-th.js';

define('x-sortable-th', XSortableTh);

export { XSortableTh };

declare global {
  interface HTMLElementTagNameMap {
    'x-sortable-th': XSortableTh;
  }
}
