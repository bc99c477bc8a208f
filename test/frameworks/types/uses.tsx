// Type-checked, never run. Each line after an expect-error comment must be rejected.
import { createRef } from 'react';
import type { XPager, XTable } from 'x-pager';
import 'x-pager/react';

export const right = [
  <x-pager
    total={390}
    page-size="25"
    mode="fixed"
    first-last
    summary="rows pages"
    className="wide"
    key="a"
  />,
  <x-pager pageSize={25} pageSizes={[10, 25]} labels={{ next: 'Older' }} ref={createRef<XPager>()} />,
  <x-pager total={undefined} onpage-change={(event) => event.detail.page.toFixed()} />,
  <x-sortable-th field="name" initial-direction="desc" compare={(a: number, b: number) => a - b}>
    Name
  </x-sortable-th>,
  <x-table rows={[{ name: 'a' }]} ref={createRef<XTable>()} onrows-load={(event) => event.detail.total} />,
  <x-table load={async ({ page }, { signal }) => ({ rows: [page, signal.aborted], total: 2 })} />,
  <x-filter for="cities" onbefore-navigate={(event) => event.detail.url.search} />,
];

export const wrong = [
  // @ts-expect-error: no such mode
  <x-pager mode="sliding" />,
  // @ts-expect-error: not a number
  <x-pager page-size="many" />,
  // @ts-expect-error: an attribute holds no array
  <x-table default-sort={[{ field: 'name', direction: 'asc' }]} />,
  // @ts-expect-error: a misspelt option
  <x-pager totl={390} />,
  // @ts-expect-error: an option of another element
  <x-filter field="name" />,
  // @ts-expect-error: it can only be read
  <x-table loading />,
  // @ts-expect-error: not in this event's detail
  <x-pager onpage-change={(event) => event.detail.sort} />,
  // @ts-expect-error: not an array
  <x-table rows="cities" />,
  // @ts-expect-error: no such label
  <x-pager labels={{ older: 'Older' }} />,
];
