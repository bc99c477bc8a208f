import { define } from './elements/define.js';
import { XFilter } from './elements/filter/filter.js';

define('x-filter', XFilter);

export { XFilter };
export type { ListEventMap } from './list/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-filter': XFilter;
  }
}
