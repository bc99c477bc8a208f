// The rows are markup, and are streamed. The table pages them in the browser.
import { setTimeout } from 'node:timers/promises';
import { type ReactNode, Suspense } from 'react';
import { ProductRows } from '../product-rows';
import { products } from '../products';

async function SlowRows(): Promise<ReactNode> {
  return <ProductRows rows={await setTimeout(100, products)} />;
}

export default function Page(): ReactNode {
  return (
    <x-table sortable>
      <x-filter>
        <input type="search" name="q" aria-label="Search" />
      </x-filter>
      <table>
        <thead>
          <tr>
            <th>Name</th>
            <th>Price</th>
          </tr>
        </thead>
        <tbody>
          <Suspense>
            <SlowRows />
          </Suspense>
        </tbody>
      </table>
      <x-pager summary />
    </x-table>
  );
}
