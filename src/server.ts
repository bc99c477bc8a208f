export type { Condition } from './core/conditions.js';
export { type ListQuery, pagedList, type PagedListOptions, type ServerList } from './server/paged-list.js';
export { ariaSort, type RenderOptions, renderPager, renderSortLink } from './server/render.js';
export { type Tag, tag } from './server/tag.js';
