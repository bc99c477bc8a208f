import './elements/events.js';
import { define } from './elements/members.js';
import { XFilter } from './elements/filter/filter.js';

define('x-filter', XFilter);

export { XFilter };

declare global {
  interface HTMLElementTagNameMap {
    'x-filter': XFilter;
  }
}
