// The rows are markup. The table pages them in the browser.
import type { ReactNode } from 'react';
import { ProductRows } from '../product-rows';
import { products } from '../products';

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
          <ProductRows rows={products} />
        </tbody>
      </table>
      <x-pager summary />
    </x-table>
  );
}
