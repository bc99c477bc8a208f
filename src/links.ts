// The script-tag bundle of the two link elements. It leaves out `paginate` and `searchWords`, which are about rows.
export { css, html } from 'lit';
export { dialects } from './core/request-dialects.js';
export { configure } from './core/configure.js';
export { pageRange } from './core/page-range.js';
export { readState } from './core/read-state.js';
export { stateUrl } from './core/state-url.js';
export { joinRouter } from './list/join-router.js';
export { XPager } from './pager.js';
export { XSortableTh } from './sortable-th.js';
