import { define } from './elements/members.js';
import { XFilter } from './elements/filter/filter.js';

define('x-filter', XFilter);

export { XFilter };
export type { ListEventMap } from './elements/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-filter': XFilter;
  }
}
