import './elements/events.js';
import { define } from './elements/members.js';
import { XPager } from './elements/pager/pager.js';

define('x-pager', XPager);

export { XPager };

declare global {
  interface HTMLElementTagNameMap {
    'x-pager': XPager;
  }
}
