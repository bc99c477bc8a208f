import { define } from './elements/define.js';
import { XPager } from './elements/pager/pager.js';

define('x-pager', XPager);

export { XPager };
export type { ListEventMap } from './list/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-pager': XPager;
  }
}
