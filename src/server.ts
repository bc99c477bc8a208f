export type { Condition } from './core/conditions.js';
export { csvStream } from './server/csv.js';
export { type ListQuery, pagedList, type PagedListOptions, type ServerList } from './server/paged-list.js';
export { type QueryOptions, readQuery, type RowsQuery } from './server/query.js';
export { ariaSort, type RenderOptions, renderPager, renderSortLink } from './server/render.js';
export { readSelection, type SelectionOptions, type SubmittedSelection } from './server/selection.js';
export { type Tag, tag } from './server/tag.js';
