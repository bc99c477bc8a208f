import { define } from './elements/members.js';
import { XPager } from './elements/pager/pager.js';

define('x-pager', XPager);

export { XPager };
export type { ListEventMap } from './elements/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-pager': XPager;
  }
}
