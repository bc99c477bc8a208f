export { css, html } from 'lit';
export * from './core.js';
export type { ListEventMap } from './list/events.js';
export type { TableOptions } from './elements/table/options.js';
export type { Load } from './sources/server.js';
export { XTable } from './table.js';
export { XFilter } from './filter.js';
export { XPager } from './pager.js';
export { XSortableTh } from './sortable-th.js';
