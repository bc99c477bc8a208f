// A server component hands the table all the rows.
import type { ReactNode } from 'react';
import { products } from '../products';

export default function Page(): ReactNode {
  return (
    <x-table rows={products} sortable>
      <x-filter>
        <input type="search" name="q" aria-label="Search" />
      </x-filter>
      <table>
        <thead>
          <tr>
            <th data-field="name">Name</th>
            <th data-field="price">Price</th>
          </tr>
        </thead>
      </table>
      <x-pager summary />
    </x-table>
  );
}
