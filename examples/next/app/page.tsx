// A server component draws one page of rows. The elements draw the links, and the router renders it again.
import { stringify } from 'node:querystring';
import type { ReactNode } from 'react';
import { ProductRows } from './product-rows';
import { listProducts } from './products';

export default async function Page({ searchParams }: PageProps<'/'>): Promise<ReactNode> {
  const { rows, total } = await listProducts(`/?${stringify(await searchParams)}`);
  return (
    <>
      <x-filter navigation="push">
        <input type="search" name="q" aria-label="Search" />
      </x-filter>
      <table>
        <thead>
          <tr>
            <th>
              <x-sortable-th field="name" navigation="push">
                Name
              </x-sortable-th>
            </th>
            <th>
              <x-sortable-th field="price" navigation="push">
                Price
              </x-sortable-th>
            </th>
          </tr>
        </thead>
        <tbody>
          <ProductRows rows={rows} />
        </tbody>
      </table>
      <x-pager total={total} navigation="push" summary />
    </>
  );
}
