// Types for the global that the script tag sets. It holds no code, and registers no element.
import type * as Library from './index.js';

declare global {
  /** What `x-pager.min.js` sets. `x-pager.links.min.js` leaves out what is about rows. */
  var XPager: typeof Library;
}
