// Type-checked, never run: the other entries, and uses that must be rejected.
import { pageRange, paginate, readState } from 'x-pager/core';
import type { XFilter } from 'x-pager/filter';
import type { XPager } from 'x-pager/pager';
import { pagedList, renderPager } from 'x-pager/server';
import type { XSortableTh } from 'x-pager/sortable-th';
import type { XTable } from 'x-pager/table';

export const pager: XPager = document.createElement('x-pager');
export const header: XSortableTh = document.createElement('x-sortable-th');
export const table: XTable = document.createElement('x-table');
export const filter: XFilter = document.createElement('x-filter');
export const id: number = paginate([{ id: 1 }], readState('/?page=1')).rows[0]!.id;
export const markup: string = renderPager(await pagedList('/', { rows: [{ id: 1 }] }));

// @ts-expect-error: no such mode
pageRange({ page: 1, pages: 9, mode: 'sliding' });
// @ts-expect-error: not a number
pager.total = 'many';
// @ts-expect-error: not in this event's detail
document.addEventListener('sort-change', (event) => event.detail.page);
