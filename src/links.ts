// The script-tag bundle of the two link elements. It leaves out `paginate`, which brings the value readers.
export { html } from 'lit';
export { configure } from './core/configure.js';
export { dialects } from './core/dialects.js';
export { pageRange } from './core/page-range.js';
export { readState } from './core/read-state.js';
export { searchWords } from './core/search-words.js';
export { stateUrl } from './core/state-url.js';
export { XPager } from './pager.js';
export { XSortableTh } from './sortable-th.js';
